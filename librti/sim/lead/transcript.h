/* Puts the output records of all federates into the order of their events. Each federate's are in
 * that order already. */
#ifndef LEAD_TRANSCRIPT_H
#define LEAD_TRANSCRIPT_H

#include "base/buffer.h"
#include "sim/engine/output.h"

/* Zeroed, it may be freed. */
struct transcript {
    struct buffer *streams; /* by federate; each may end in a part of a record */
    uint32_t count;
    struct buffer *lender; /* whose first record is out */
};

bool transcript_init(struct transcript *transcript, uint32_t federates);

/* The next record of an event before that time, valid until the next call; or NULL. No stream may
 * grow until the answer has been NULL. */
const struct output_record *transcript_next(struct transcript *transcript, double before);

void transcript_free(struct transcript *transcript);

#endif
