/* Goes through the changes of all federates in order, to find the first after which a condition
 * holds. */
#ifndef STOP_REPLAY_H
#define STOP_REPLAY_H

#include "base/buffer.h"
#include "sim/stop/partial.h"

/* Zeroed, it may be freed. */
struct replay {
    const struct condition *condition;
    uint32_t federates;
    struct buffer *changes; /* by federate */
    struct partial *totals; /* by term */
    double *extremes;       /* by term, then by federate */
};

/* False if memory ran out. */
bool replay_init(struct replay *replay, const struct condition *condition, uint32_t federates);

/* Starts afresh: each federate has to give its base again. */
void replay_reset(struct replay *replay);
void replay_add_base(struct replay *replay, uint32_t federate, const struct partial *base);

bool replay_holds(const struct replay *replay);

/* Takes the changes before that time, and ends at the first place at which the condition holds.
 * Returns whether there is one. */
bool replay_find(struct replay *replay, double before, struct stamp *place);

void replay_free(struct replay *replay);

#endif
