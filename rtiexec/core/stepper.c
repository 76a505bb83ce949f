#include "core/stepper.h"

#include "core/journal.h"
#include "core/superstep.h"

#include <inttypes.h>
#include <stdlib.h>

static void move_to(struct stepper *stepper, time_key time)
{
    const struct grid *grid = &stepper->member->federation->supersteps.grid;
    stepper->step = grid_step_at(grid, time);
    stepper->next_time = grid_time(grid, stepper->step + 1);
}

static bool may_enable(const struct member *member, const struct enable_steps_frame *call)
{
    const struct timeline *timeline = &member->timeline;
    return !member->stepper && timeline->constrained && !timeline->request && !member->newcomer &&
           call->size > 0 && call->size <= key_final(timeline->type) &&
           call->technique <= RTI_STEP_PIGGY_BACKED && call->dense >= 0 && call->dense <= 1;
}

void stepper_enable(struct member *member, const struct enable_steps_frame *call)
{
    if (!may_enable(member, call)) {
        peer_violation(member->peer, "a start of stepping that the federate may not make");
        return;
    }
    if (!superstep_agree(member, call))
        return;
    struct stepper *stepper = calloc(1, sizeof *stepper);
    if (!stepper) {
        peer_refuse_for_memory(member->peer);
        return;
    }
    stepper->member = member;
    member->stepper = stepper;
    move_to(stepper, member->timeline.time);
    superstep_enter(stepper);
    journal_stepping(member);
    peer_reply(member->peer, (struct reply_frame){.number = member->federation->supersteps.cap});
}

void stepper_disable(struct member *member)
{
    if (!member->stepper || member->timeline.request) {
        peer_violation(member->peer, "an end of stepping that the federate may not make");
        return;
    }
    journal_role(member, "unstep", false);
    stepper_leave(member);
}

void stepper_leave(struct member *member)
{
    struct stepper *stepper = member->stepper;
    if (!stepper)
        return;
    superstep_leave(stepper);
    future_free(&stepper->future);
    free(stepper);
    member->stepper = NULL;
}

static bool merge_step(struct member *member, uint64_t step)
{
    struct stepper *stepper = member->stepper;
    uint64_t limit = member->federation->core->limits.future_steps;
    if (step <= stepper->step || step > member->federation->supersteps.grid.last)
        peer_violation(member->peer, "a step that the federate may not list");
    else if (!future_add(&stepper->future, step))
        peer_dismiss_for_memory(member->peer);
    else if (stepper->future.count > limit)
        peer_dismiss(member->peer, RTI_LIMIT_EXCEEDED,
                     "the federate has listed over %" PRIu64 " future steps (limits.future_steps)",
                     limit);
    return !member->peer->closing;
}

bool stepper_accept(struct member *member, const struct ready_frame *ready)
{
    struct stepper *stepper = member->stepper;
    if (!stepper || member->timeline.request || stepper->next_time == KEY_NEVER ||
        ready->length == 0 || ready->steps == 0 || ready->busy_steps > ready->steps ||
        ready->work.size % sizeof(wire_u64) != 0) {
        peer_violation(member->peer, "a 'ready' that the federate may not say");
        return false;
    }
    stepper->proposal = (struct proposal){ready->length, ready->steps, ready->busy_steps};
    for (struct wire_reader reader = wire_read(ready->work); reader.left > 0;)
        if (!merge_step(member, wire_get_u64(&reader)))
            return false;
    return true;
}

unsigned stepper_arrive(struct member *member)
{
    struct stepper *stepper = member->stepper;
    const struct supersteps *supersteps = &member->federation->supersteps;
    move_to(stepper, member->timeline.time);
    bool is_listed = future_first(&stepper->future) == stepper->step;
    if (is_listed)
        future_remove_first(&stepper->future);
    return (is_listed ? STEP_LISTED : 0) | (stepper->step == supersteps->end ? STEP_BOUNDARY : 0) |
           (supersteps->is_classic ? STEP_CLASSIC : 0) | (supersteps->is_idle ? STEP_IDLE : 0);
}
