/* A second federate in the lead's process, which publishes the model's committed entities. It
 * regulates at the committed time, so that subscribers get the same messages in timestamp order
 * under every method. */
#ifndef LEAD_HERALD_H
#define LEAD_HERALD_H

#include "base/clock.h"
#include "base/map.h"
#include "sim/engine/output.h"
#include "sim/federate/port.h"

/* Zeroed, it is closed, and its functions do nothing. */
struct herald {
    struct port port;
    struct map entities; /* by name */
    struct map classes;  /* those that it publishes, by handle */
    double now;          /* the timestamp of what it sends */
    instant next_advance;
    uint64_t pauses; /* since the last message went out */

    rti_attribute_value *values; /* room for those of one update */
    size_t capacity;
};

bool herald_open(struct herald *herald, const struct plan *plan, struct error *error);

/* Publishes or withdraws as the record says. Records come in the order of time. */
void herald_tell(struct herald *herald, const struct output_record *record);

/* Now and then, answers what others have asked and advances. No record will be before `committed`.
 */
void herald_attend(struct herald *herald, double committed);

/* Answers all that rtiexec has sent so far. */
void herald_catch_up(struct herald *herald);

void herald_close(struct herald *herald);

#endif
