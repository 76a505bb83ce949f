/* The steps of a federation: step n is at n times the size. With float time that is one rounded
 * product, so no error adds up. */
#ifndef BASE_GRID_H
#define BASE_GRID_H

#include <rti/stepping.h>

#include "base/time_key.h"

struct grid {
    rti_time_type type;
    time_key size;
    uint64_t last; /* the number of the last step */
};

/* `size` is above zero, and at most the final time. */
struct grid grid_make(rti_time_type type, time_key size);

/* KEY_NEVER beyond the last step. */
time_key grid_time(const struct grid *grid, uint64_t step);

/* The last step at or before `time`. */
uint64_t grid_step_at(const struct grid *grid, time_key time);

/* The time of the first step at or after `time`, or KEY_NEVER. */
time_key grid_round_up(const struct grid *grid, time_key time);

/* The step that `time` names, if any. A float may miss it by rounding, as 0.3 misses 3 × 0.1. */
bool grid_find(const struct grid *grid, time_key time, uint64_t *step);

/* "adaptive", "classic" or "piggy-backed". */
const char *technique_name(rti_step_technique technique);

#endif
