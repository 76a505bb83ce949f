/* A member that advances in steps. Its "ready" is a request for the next message, rounded up to a
 * step, with its first listed step as the target. So bounds.c finds who is woken when, and the heap
 * of waiters over the members' lists is the federation's future-time list. */
#ifndef CORE_STEPPER_H
#define CORE_STEPPER_H

#include "core/future.h"
#include "core/member.h"

/* What a member's history says of the next super-step. */
struct proposal {
    uint32_t length;
    uint32_t steps;
    uint32_t busy_steps;
};

struct stepper {
    struct member *member;
    struct list link;
    struct future future;
    uint64_t step;      /* the last one at or before its time */
    time_key next_time; /* of the step after that */
    bool is_parked;     /* it is ready at or beyond the boundary, and waits for the others */
    struct proposal proposal;
};

void stepper_enable(struct member *member, const struct enable_steps_frame *call);
void stepper_disable(struct member *member);

/* Does nothing for a member that does not step. */
void stepper_leave(struct member *member);

/* Takes the list and the proposal. False, with the member dismissed, if it cannot. */
bool stepper_accept(struct member *member, const struct ready_frame *ready);

/* The member has been granted a step. Returns its step_flags. */
unsigned stepper_arrive(struct member *member);

/* The time of the step at which a message for `time` wakes the member. */
static inline time_key stepper_waking(const struct member *member, time_key time)
{
    return key_max(member->stepper->next_time,
                   grid_round_up(&member->federation->supersteps.grid, time));
}

#endif
