#include "core/pace.h"

#include "core/bounds.h"
#include "core/grant.h"
#include "core/hold.h"
#include "core/horizon.h"
#include "core/journal.h"
#include "core/keeper.h"
#include "core/lag.h"

#include <float.h>

static struct member *member_of(struct list *link)
{
    return CONTAINER_OF(link, struct member, link);
}

/* One that sleeps until its next message is in effect as far as its GALT. */
static time_key time_within_reach(const struct member *member)
{
    if (!member->timeline.request)
        return member->timeline.time;
    return key_max(member->timeline.time, key_min(member->timeline.target, bounds_galt(member)));
}

/* The latest time that has been granted. But a member with only one role can run far ahead of those
 * with both, and then it is they who count. */
static time_key latest_grant(const struct federation *federation)
{
    const struct pace_clock *clock = &federation->pace.clock;
    time_key latest = 0;
    time_key of_both_roles = 0;
    bool any_has_both = false;
    LIST_EACH (link, &federation->members) {
        const struct member *member = member_of(link);
        if (pace_clock_is_end(clock, member->timeline.time))
            continue;
        latest = key_max(latest, member->timeline.time);
        if (member->timeline.regulating && member->timeline.constrained) {
            any_has_both = true;
            of_both_roles = key_max(of_both_roles, time_within_reach(member));
        }
    }
    return any_has_both ? key_min(latest, of_both_roles) : latest;
}

static time_key time_of_free_federation(const struct federation *federation)
{
    time_key last = keeper_last_position(federation);
    return last != KEY_NEVER ? last : latest_grant(federation);
}

time_key pace_time(const struct federation *federation)
{
    if (!pace_is_on(federation))
        return time_of_free_federation(federation);
    return pace_clock_time(&federation->pace.clock, federation->core->now);
}

struct frame pace_describe(const struct federation *federation)
{
    const struct pace_clock *clock = &federation->pace.clock;
    return *FRAME(PACED, .paced = {.state = (wire_u8)clock->state,
                                   .ratio = clock->ratio,
                                   .time_type = (wire_u8)clock->type,
                                   .time = pace_time(federation)});
}

static rti_status check_amount(const struct federation *federation, rti_time amount,
                               struct error *error)
{
    time_key key;
    if (amount.type != federation->time_type)
        return error_set(error, RTI_INVALID_LOGICAL_TIME,
                         "federation '%s' uses %s, and a step has to be of that type",
                         federation->name, time_type_name(federation->time_type));
    if (!key_from_time(amount, &key) || key == 0)
        return error_set(error, RTI_INVALID_LOGICAL_TIME,
                         "a step must be a finite time above 0, not %s",
                         rti_time_format(amount).text);
    return RTI_OK;
}

static rti_status check_order(const struct federation *federation, struct pace_order order,
                              struct error *error)
{
    if (order.action < PACE_SET_RATIO || order.action > PACE_STEP)
        return error_set(error, RTI_INVALID_ARGUMENT, "this rtiexec knows no such change of pace");
    if (order.action == PACE_SET_RATIO && !(order.ratio > 0 && order.ratio <= DBL_MAX))
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "the ratio must be a finite number above 0, not %s; it is logical time "
                         "per second, and there are other calls to pause or run free",
                         rti_time_format(rti_float_time(order.ratio)).text);
    return order.action == PACE_STEP ? check_amount(federation, order.amount, error) : RTI_OK;
}

static bool changes_nothing(const struct pace_clock *clock, struct pace_order order)
{
    switch (order.action) {
    case PACE_SET_RATIO:
        return order.ratio == clock->ratio;
    case PACE_CLEAR_RATIO:
        return clock->ratio == 0;
    case PACE_PAUSE:
        return clock->state == RTI_PACE_PAUSED;
    case PACE_RESUME:
        return clock->state != RTI_PACE_PAUSED;
    default:
        return false;
    }
}

/* Without this, an order would have no effect until the federation had caught up. */
static bool should_drop_backlog(const struct federation *federation)
{
    const struct pace *pace = &federation->pace;
    return pace->clock.state == RTI_PACE_RUNNING && pace->held.count == 0 &&
           (pace->is_late || lag_is_overdue(federation));
}

/* The last condition holds only by the rounding of a deadline. */
static void find_point_of_change(struct federation *federation)
{
    struct pace *pace = &federation->pace;
    time_key restart = pace_is_on(federation) ? keeper_last_lagging_position(federation)
                                              : time_of_free_federation(federation);
    if (restart != KEY_NEVER)
        pace->reached = restart;
    if (restart != KEY_NEVER || should_drop_backlog(federation) ||
        pace->reached > pace_time(federation))
        pace_clock_move_to(&pace->clock, pace->reached, federation->core->now);
    pace->is_late = false;
}

static void change_clock(struct pace_clock *clock, struct pace_order order, instant now)
{
    time_key amount;
    if (order.action == PACE_SET_RATIO || order.action == PACE_CLEAR_RATIO)
        pace_clock_set_ratio(clock, order.action == PACE_SET_RATIO ? order.ratio : 0, now);
    else
        pace_clock_set_paused(clock, order.action != PACE_RESUME, now);
    if (order.action == PACE_STEP && key_from_time(order.amount, &amount))
        pace_clock_step(clock, amount);
}

static void tell_members(struct federation *federation)
{
    struct frame news = pace_describe(federation);
    LIST_EACH (link, &federation->members) {
        struct member *member = member_of(link);
        peer_send(member->peer, &news);
        if (pace_is_on(federation) && member->horizon > news.paced.time)
            horizon_recall(member);
    }
}

/* To whoever watches the federates, a pause looks like a hang. */
static void tell_operator(const struct federation *federation, bool was_paused)
{
    bool is_paused = federation->pace.clock.state == RTI_PACE_PAUSED;
    if (is_paused != was_paused)
        core_notify(federation->core, "federation '%s' is %s", federation->name,
                    is_paused ? "paused, until 'rti pace resume'" : "resumed");
}

rti_status pace_obey(struct federation *federation, struct pace_order order, uint32_t giver,
                     struct error *error)
{
    struct pace *pace = &federation->pace;
    if (check_order(federation, order, error))
        return error->status;
    if (changes_nothing(&pace->clock, order))
        return RTI_OK;
    bool was_paused = pace->clock.state == RTI_PACE_PAUSED;
    find_point_of_change(federation);
    change_clock(&pace->clock, order, federation->core->now);
    list_remove(&pace->link);
    if (pace_is_on(federation))
        list_append(&federation->core->paced, &pace->link);

    journal_pace(federation, giver, order.action, pace_time(federation));
    tell_members(federation);
    tell_operator(federation, was_paused);
    lag_forgive_all(federation);
    hold_reconsider_all(federation);
    grant_all_due(federation, 0);
    return RTI_OK;
}

void pace_demand(struct federation *federation)
{
    if (federation->pace.clock.state != RTI_PACE_STARTING)
        return;
    pace_clock_start(&federation->pace.clock, federation->core->now);
    journal_pace_start(federation, pace_time(federation));
    lag_forgive_all(federation);
}

void pace_follow(struct federation *federation, time_key time)
{
    struct pace_clock *clock = &federation->pace.clock;
    if (!pace_clock_is_end(clock, time) && pace_clock_deadline(clock, time) > federation->core->now)
        pace_clock_move_to(clock, time, federation->core->now);
}

void pace_note_arrival(struct federation *federation, time_key time, bool is_late)
{
    struct pace *pace = &federation->pace;
    if (time <= pace->reached || pace_clock_is_end(&pace->clock, time))
        return;
    pace->reached = time;
    pace->is_late = is_late;
}

void pace_welcome(struct member *member)
{
    if (!pace_is_on(member->federation))
        return;
    struct frame news = pace_describe(member->federation);
    peer_send(member->peer, &news);
}

/* Those who join an empty federation begin at time 0. */
void pace_leave(struct member *member)
{
    struct pace *pace = &member->federation->pace;
    hold_withdraw(member);
    if (list_is_empty(&member->federation->members)) {
        pace_clock_rewind(&pace->clock);
        pace->reached = 0;
    }
}

instant pace_deadline(const struct federation *federation)
{
    return key_min(hold_deadline(federation), lag_deadline(federation));
}

void pace_tick(struct federation *federation)
{
    if (hold_release_due(federation))
        grant_all_due(federation, 0);
    if (lag_deadline(federation) <= federation->core->now)
        lag_watch(federation);
}
