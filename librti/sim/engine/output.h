/* What LPs print and publish, as records that wait for their turn. */
#ifndef ENGINE_OUTPUT_H
#define ENGINE_OUTPUT_H

#include <rti/sim/lp.h>
#include <rti/types.h>

#include "sim/engine/event.h"

/* The fields of each:
 *   print     the text
 *   publish   the class, the entity's number, and then a name and a value for each attribute
 *   withdraw  the class and the entity's number
 *   fault     the message
 * A name includes its NUL. */
enum output_kind { OUTPUT_PRINT, OUTPUT_PUBLISH, OUTPUT_WITHDRAW, OUTPUT_FAULT };

struct output_record {
    struct stamp cause;
    uint32_t lp;
    uint32_t kind;
    uint64_t size; /* of `fields`: each is its size, and its bytes padded to 8 */
    uint64_t fields[];
};

static inline rti_bytes output_fields(const struct output_record *record)
{
    return (rti_bytes){record->fields, record->size};
}

/* For a fault in an event that may be undone. If it is not, the lead ends the run there: so of
 * several faults the first counts, and not one that follows from it. */
void output_add_fault(rti_lp *lp, const char *message);

/* Takes the first of the fields. False if there is none. */
bool output_next_field(rti_bytes *fields, rti_bytes *field);

#endif
