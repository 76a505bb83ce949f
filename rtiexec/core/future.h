/* The future steps at which one federate has work. Zeroed, it is empty. */
#ifndef CORE_FUTURE_H
#define CORE_FUTURE_H

#include "base/map.h"

#define NO_STEP UINT64_MAX

struct future {
    uint64_t *steps; /* a binary heap */
    size_t count;
    size_t capacity;
    struct map listed; /* the same steps, so that listing one again takes no room */
};

/* Costs O(log n). False if memory ran out. */
bool future_add(struct future *future, uint64_t step);

static inline uint64_t future_first(const struct future *future)
{
    return future->count > 0 ? future->steps[0] : NO_STEP;
}

/* There must be one. */
void future_remove_first(struct future *future);

void future_free(struct future *future);

#endif
