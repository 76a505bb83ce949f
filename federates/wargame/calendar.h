/* When there is war, and at which steps a side is active.
 *
 * Both follow from the parameters and the salt alone. So a sender can aim a message at a step at
 * which its target is active anyway, and messages add nothing to the coverage. */
#ifndef WARGAME_CALENDAR_H
#define WARGAME_CALENDAR_H

#include <stdbool.h>
#include <stdint.h>

/* Beyond this, not every whole number is a double. Steps count from 1. */
#define LAST_STEP (INT64_C(1) << 53)

enum phase_kind { PEACE, WAR, PHASE_KINDS };

struct phase {
    int64_t steps;
    double coverage;
};

/* The phases take turns, from peace on. One of them may have no steps. */
struct calendar {
    struct phase phases[PHASE_KINDS];
    uint64_t salt;
};

bool calendar_is_war(const struct calendar *calendar, int64_t step);

/* The time of the side's first active step at or after `step`; INFINITY if it has none. Each step
 * is active with the chance of its phase's coverage, independently of all others. The cost does not
 * depend on how far off the answer is. */
double calendar_next_active(const struct calendar *calendar, uint32_t side, int64_t step);

#endif
