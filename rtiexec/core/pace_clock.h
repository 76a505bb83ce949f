/* The paced time of a federation: a straight line through one point of logical and wall time. Each
 * deadline comes from that point and not from the grant before, so errors do not add up. */
#ifndef CORE_PACE_CLOCK_H
#define CORE_PACE_CLOCK_H

#include "base/clock.h"
#include "base/time_key.h"

#include <rti/realtime.h>

/* With only its type set, it is free. */
struct pace_clock {
    rti_time_type type;
    rti_pace_state state;
    double ratio; /* 0 for none */
    bool has_started;

    /* A long double holds a time of either type, and keeps the fraction of an integer one. */
    long double origin;
    instant since;
    long double slack; /* how far beyond the origin a time counts as reached */
};

time_key pace_clock_time(const struct pace_clock *clock, instant now);

/* When the paced time reaches `time`: 0 if it had when it was last changed, and INSTANT_NEVER if it
 * stands still. */
instant pace_clock_deadline(const struct pace_clock *clock, time_key time);

/* For how many seconds `time` has been due; 0 if it is not, or the clock does not run. */
double pace_clock_lateness(const struct pace_clock *clock, time_key time, instant now);

/* Whether it is the final time or the one before, which stand for "when all is over". */
bool pace_clock_is_end(const struct pace_clock *clock, time_key time);

/* None of these three makes the paced time jump. */
void pace_clock_set_ratio(struct pace_clock *clock, double ratio, instant now);
void pace_clock_set_paused(struct pace_clock *clock, bool is_paused, instant now);
void pace_clock_start(struct pace_clock *clock, instant now);

void pace_clock_move_to(struct pace_clock *clock, time_key time, instant now);

/* It must be paused. */
void pace_clock_step(struct pace_clock *clock, time_key amount);

/* Back to time 0, to be started again. */
void pace_clock_rewind(struct pace_clock *clock);

#endif
