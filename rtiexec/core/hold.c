#include "core/hold.h"

#include "core/bounds.h"
#include "core/lag.h"
#include "core/pace.h"
#include "core/queue.h"

/* A member that ran ahead before there was a pace may still ask for the time that it has. */
static bool is_due(const struct member *member, time_key time)
{
    const struct federation *federation = member->federation;
    return time <= member->timeline.time ||
           pace_clock_deadline(&federation->pace.clock, time) <= federation->core->now;
}

static bool goes_to_a_fixed_time(const struct member *member)
{
    return member->timeline.request == REQUEST_ADVANCE ||
           member->timeline.request == REQUEST_ADVANCE_AVAILABLE;
}

static void deliver_what_is_due(struct member *member, time_key galt)
{
    time_key limit = key_min(galt, member->timeline.target);
    for (time_key time; (time = queue_earliest(member)) < limit && is_due(member, time);)
        member->delivered_before =
            queue_deliver_before(member, key_after(time), RTI_ORDER_TIMESTAMP);
}

/* Of the next thing that the member is to get. */
static time_key next_time(const struct member *member, time_key galt)
{
    time_key time = bounds_grant_time_within(member, galt);
    return goes_to_a_fixed_time(member) ? key_min(time, queue_earliest(member)) : time;
}

static void hold(struct member *member, time_key time)
{
    struct federation *federation = member->federation;
    bounds_suspend(member);
    heap_set(&federation->pace.held, &member->held, time);
    if (federation->pace.clock.state == RTI_PACE_PAUSED)
        member->hold = HOLD_PAUSE;
    else if (member->hold == HOLD_NONE)
        member->hold = HOLD_PACE;
    pace_demand(federation);
    lag_note_punctual(member);
}

bool hold_admits(struct member *member, time_key galt)
{
    if (goes_to_a_fixed_time(member))
        deliver_what_is_due(member, galt);
    bool is_safe = galt >= bounds_needed_for_grant(member);
    time_key time = next_time(member, galt);
    heap_remove(&member->federation->pace.held, &member->held);
    if (time != member->held.key)
        member->hold = HOLD_NONE;
    if (is_safe && is_due(member, time))
        return true;
    bounds_refresh_alone(member);
    if (is_safe || (time < galt && time == queue_earliest(member)))
        hold(member, time);
    else
        member->hold = HOLD_NONE;
    return false;
}

void hold_withdraw(struct member *member)
{
    heap_remove(&member->federation->pace.held, &member->held);
}

instant hold_deadline(const struct federation *federation)
{
    const struct pace *pace = &federation->pace;
    if (pace->held.count == 0)
        return INSTANT_NEVER;
    return pace_clock_deadline(&pace->clock, heap_least_key(&pace->held));
}

static void release_first(struct heap *held)
{
    struct member *member = CONTAINER_OF(heap_first(held), struct member, held);
    heap_remove(held, &member->held);
    bounds_refresh_alone(member);
}

bool hold_release_due(struct federation *federation)
{
    size_t before = federation->pace.held.count;
    while (hold_deadline(federation) <= federation->core->now)
        release_first(&federation->pace.held);
    return federation->pace.held.count < before;
}

void hold_reconsider_all(struct federation *federation)
{
    while (federation->pace.held.count > 0)
        release_first(&federation->pace.held);
}
