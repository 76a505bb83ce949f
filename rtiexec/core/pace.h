/* Real time: the orders that change a federation's pace, and what moves its clock. hold.c keeps the
 * grants back, and lag.c finds who cannot keep up. */
#ifndef CORE_PACE_H
#define CORE_PACE_H

#include "core/member.h"

static inline bool pace_is_on(const struct federation *federation)
{
    return federation->pace.clock.state != RTI_PACE_FREE;
}

struct pace_order {
    enum pace_action action;
    double ratio;    /* for PACE_SET_RATIO */
    rti_time amount; /* for PACE_STEP */
};

/* Carries the order out at the core's time, with the grants that follow; or changes nothing.
 * `giver` is the member that it came from, or 0. */
rti_status pace_obey(struct federation *federation, struct pace_order order, uint32_t giver,
                     struct error *error);

/* The paced time; in a free federation, where it would start. */
time_key pace_time(const struct federation *federation);

/* The frame that tells the pace, without laggards. */
struct frame pace_describe(const struct federation *federation);

/* Something waits for the paced time, so the clock starts if it has yet to. */
void pace_demand(struct federation *federation);

/* A member has got to `time` by leave that it had before the last order, such as a horizon. The
 * paced time moves there if it is earlier. */
void pace_follow(struct federation *federation, time_key time);

/* A member has got to `time`, which is due. It was late unless it had to wait for the clock. */
void pace_note_arrival(struct federation *federation, time_key time, bool is_late);

void pace_welcome(struct member *member);

/* The member is no longer in the federation's list. */
void pace_leave(struct member *member);

/* When pace_tick() next has something to do. */
instant pace_deadline(const struct federation *federation);
void pace_tick(struct federation *federation);

#endif
