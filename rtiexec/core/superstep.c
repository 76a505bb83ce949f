#include "core/superstep.h"

#include "core/bounds.h"
#include "core/journal.h"
#include "core/queue.h"

static struct stepper *stepper_of(struct list *link)
{
    return CONTAINER_OF(link, struct stepper, link);
}

static void adopt(struct federation *federation, const struct enable_steps_frame *call)
{
    struct supersteps *supersteps = &federation->supersteps;
    *supersteps =
        (struct supersteps){.grid = grid_make(federation->time_type, call->size),
                            .technique = call->technique,
                            .cap = call->cap ? call->cap : RTI_DEFAULT_STEP_CAP,
                            .dense = call->dense > 0 ? call->dense : RTI_DEFAULT_STEP_DENSE};
    list_init(&supersteps->steppers);
}

static bool disagree(const struct member *caller, const char *setting, const char *given,
                     const char *settled)
{
    const struct stepper *first = stepper_of(caller->federation->supersteps.steppers.next);
    peer_refuse(caller->peer, RTI_STEPPING_MISMATCH,
                "%s %s disagrees with the federation's: federate '%.300s' steps with %s", setting,
                given, first->member->identity->name, settled);
    return false;
}

static rti_time_string digits_of(double number)
{
    return rti_time_format(rti_float_time(number));
}

bool superstep_agree(const struct member *caller, const struct enable_steps_frame *call)
{
    const struct supersteps *settled = &caller->federation->supersteps;
    rti_time_type type = caller->timeline.type;
    if (settled->count == 0) {
        adopt(caller->federation, call);
        return true;
    }
    if (call->size != settled->grid.size)
        return disagree(caller, "the step size", key_format(type, call->size).text,
                        key_format(type, settled->grid.size).text);
    if (call->technique && call->technique != settled->technique)
        return disagree(caller, "the technique", technique_name(call->technique),
                        technique_name(settled->technique));
    if (call->cap && call->cap != settled->cap)
        return disagree(caller, "the cap", digits_of(call->cap).text, digits_of(settled->cap).text);
    if (call->dense > 0 && call->dense != settled->dense)
        return disagree(caller, "the dense coverage", digits_of(call->dense).text,
                        digits_of(settled->dense).text);
    return true;
}

void superstep_enter(struct stepper *stepper)
{
    struct supersteps *supersteps = &stepper->member->federation->supersteps;
    list_append(&supersteps->steppers, &stepper->link);
    supersteps->count++;
}

void superstep_leave(struct stepper *stepper)
{
    struct supersteps *supersteps = &stepper->member->federation->supersteps;
    list_remove(&stepper->link);
    supersteps->count--;
    supersteps->parked -= stepper->is_parked;
}

/* Unless a message comes first. A latecomer is spared the idle steps of earlier super-steps. */
static uint64_t next_stop(const struct supersteps *supersteps, const struct stepper *stepper)
{
    uint64_t for_all =
        supersteps->is_classic ? key_max(stepper->step, supersteps->start) + 1 : supersteps->end;
    return key_min(future_first(&stepper->future), for_all);
}

/* A parked member may be woken at its very next step, so the others can count on no more. */
void superstep_place(struct stepper *stepper)
{
    struct member *member = stepper->member;
    struct supersteps *supersteps = &member->federation->supersteps;
    stepper->is_parked = stepper->step >= supersteps->end;
    supersteps->parked += stepper->is_parked;
    member->timeline.target = stepper->is_parked
                                  ? stepper->next_time
                                  : grid_time(&supersteps->grid, next_stop(supersteps, stepper));
    bounds_refresh(member);
}

/* The sums are whole numbers, so that the order of joining cannot change a result. */
struct poll {
    uint64_t first_step;
    uint64_t lengths;
    uint64_t steps;
    uint64_t busy_steps;
    bool has_work;
};

static struct poll take_poll(const struct supersteps *supersteps)
{
    struct poll poll = {.first_step = NO_STEP};
    LIST_EACH (link, &supersteps->steppers) {
        const struct stepper *stepper = stepper_of(link);
        poll.first_step = key_min(poll.first_step, stepper->step);
        poll.lengths += stepper->proposal.length;
        poll.steps += stepper->proposal.steps;
        poll.busy_steps += stepper->proposal.busy_steps;
        poll.has_work |= stepper->future.count > 0 || queue_earliest(stepper->member) != KEY_NEVER;
    }
    return poll;
}

void superstep_turn_over(struct federation *federation)
{
    struct supersteps *supersteps = &federation->supersteps;
    if (supersteps->count == 0 || supersteps->parked < supersteps->count)
        return;
    struct poll poll = take_poll(supersteps);
    uint64_t length = key_min(poll.lengths / supersteps->count, supersteps->cap);
    double coverage = (double)poll.busy_steps / (double)poll.steps;
    supersteps->start = poll.first_step;
    supersteps->end = key_min(poll.first_step + length, supersteps->grid.last);
    supersteps->is_classic = supersteps->technique == RTI_STEP_ADAPTIVE
                                 ? coverage >= supersteps->dense
                                 : supersteps->technique == RTI_STEP_CLASSIC;
    supersteps->is_idle = !poll.has_work;
    journal_superstep(federation, coverage);

    supersteps->parked = 0;
    LIST_EACH (link, &supersteps->steppers)
        superstep_place(stepper_of(link));
}
