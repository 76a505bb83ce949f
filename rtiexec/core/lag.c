/* A late grant is charged to the member whose step released it, less that member's *excuse*: how
 * late others had made its own last grant. So each delay goes to the one that was last to be ready,
 * and a member that is stuck is charged with the requests that are overdue behind it. */
#include "core/lag.h"

#include "core/bounds.h"
#include "core/journal.h"
#include "core/paths.h"
#include "core/stepper.h"

#define WATCH_INTERVAL (50 * MILLISECOND)

/* Between two namings in one federation, so that a lag that comes and goes makes no flood. */
#define QUIET_TIME (10 * SECOND)

/* A member that holds itself back and has said nothing for this long is busy, and not waiting. */
#define LONGEST_SILENCE (250 * MILLISECOND)

static struct member *member_of(struct list *link)
{
    return CONTAINER_OF(link, struct member, link);
}

static double least(double a, double b)
{
    return a < b ? a : b;
}

static double greatest(double a, double b)
{
    return a > b ? a : b;
}

static double seconds_of(uint64_t nanoseconds)
{
    return (double)nanoseconds / SECOND;
}

static double tolerance(const struct federation *federation)
{
    return seconds_of(federation->core->limits.lag_ms * MILLISECOND);
}

static double lateness_of(const struct federation *federation, time_key time)
{
    return pace_clock_lateness(&federation->pace.clock, time, federation->core->now);
}

static bool is_judged_by_grants(const struct member *member)
{
    return member->lag.has_begun && !member->lag.reports;
}

/* One step can release several grants, of which the latest counts. */
static void charge(struct member *mover, double lateness)
{
    struct lag *lag = &mover->lag;
    instant now = mover->federation->core->now;
    lag->own = greatest(lateness - lag->excuse, lag->noted_at == now ? lag->own : 0);
    lag->noted_at = now;
}

static void settle(struct lag *lag, double lateness)
{
    lag->own = least(lag->own, lateness);
    lag->excuse = lateness - lag->own;
    lag->has_begun = true;
}

/* One that asks for its own time again is polling, while it waits for another. */
void lag_note_grant(struct member *member, time_key time, uint32_t mover_id)
{
    double lateness = lateness_of(member->federation, time);
    struct member *mover = map_get(&member->federation->members_by_id, mover_id);
    if (mover && is_judged_by_grants(mover) && (mover != member || time > member->timeline.time))
        charge(mover, lateness);
    if (!member->lag.reports)
        settle(&member->lag, lateness);
}

void lag_note_start(struct member *member)
{
    if (!member->lag.reports)
        settle(&member->lag, lateness_of(member->federation, member->timeline.time));
}

void lag_note_punctual(struct member *member)
{
    if (!member->lag.reports)
        settle(&member->lag, 0);
}

/* Of what its lateness has gained or lost, the member gets the share for which it was busy. */
void lag_note_progress(struct member *member, uint64_t waited)
{
    struct lag *lag = &member->lag;
    instant now = member->federation->core->now;
    double lateness = lateness_of(member->federation, member->keeper.work);
    if (lag->reports && waited < now - lag->noted_at) {
        double busy_share = 1 - (double)waited / (double)(now - lag->noted_at);
        lag->own = greatest(0, lag->own + (lateness - lag->own - lag->excuse) * busy_share);
    }
    settle(lag, lateness);
    lag->reports = true;
    lag->noted_at = now;
}

void lag_forgive_all(struct federation *federation)
{
    LIST_EACH (link, &federation->members) {
        struct member *member = member_of(link);
        struct lag *lag = &member->lag;
        lag->own = 0;
        lag->excuse =
            lateness_of(federation, lag->reports ? member->keeper.work : member->timeline.time);
        lag->has_begun |= bounds_binds(member) || member->last_request;
        lag->is_named = false;
    }
    federation->pace.next_watch = federation->core->now + WATCH_INTERVAL;
}

/* For how long its pending request has been due. */
static double overdue_by(const struct member *member)
{
    return member->timeline.request ? lateness_of(member->federation, bounds_grant_time(member))
                                    : 0;
}

static double longest_overdue(const struct federation *federation)
{
    double longest = 0;
    LIST_EACH (link, &federation->members) {
        const struct lag *lag = &member_of(link)->lag;
        longest = greatest(longest, lag->reports ? lag->own + lag->excuse : 0);
        longest = greatest(longest, overdue_by(member_of(link)));
    }
    return longest;
}

bool lag_is_beyond_tolerance(const struct member *member)
{
    return member->lag.own > tolerance(member->federation);
}

bool lag_is_overdue(const struct federation *federation)
{
    return longest_overdue(federation) > tolerance(federation);
}

/* The members downstream of the holder must be marked. */
static bool holds_back(const struct member *holder, const struct member *waiter)
{
    if (waiter->stepper && waiter->stepper->is_parked)
        return holder->stepper != NULL;
    return bounds_binds(holder) && waiter->is_downstream &&
           holder->bound.key < bounds_needed_for_grant(waiter);
}

static double longest_overdue_behind(struct member *holder)
{
    double longest = 0;
    paths_mark_downstream(holder);
    LIST_EACH (link, &holder->federation->members) {
        const struct member *waiter = member_of(link);
        if (waiter->timeline.request && holds_back(holder, waiter))
            longest = greatest(longest, overdue_by(waiter));
    }
    return longest;
}

/* Its work may be for a time far ahead, so silence counts only as far as somebody is late. */
static double lag_by_reports(const struct member *member, double overdue)
{
    const struct lag *lag = &member->lag;
    uint64_t silence = member->federation->core->now - lag->noted_at;
    if (silence <= LONGEST_SILENCE)
        return lag->own;
    double lateness = least(overdue, lateness_of(member->federation, member->keeper.work));
    return greatest(lag->own, least(lateness, lag->own + seconds_of(silence)));
}

/* With the work that it is doing now. `overdue` is the longest in the federation. */
static double present_lag(struct member *member, double overdue)
{
    const struct lag *lag = &member->lag;
    if (lag->reports)
        return lag_by_reports(member, overdue);
    if (member->timeline.request)
        return least(lag->own, overdue_by(member));
    if (!lag->has_begun || overdue - lag->excuse <= tolerance(member->federation))
        return lag->own;
    return greatest(lag->own, longest_overdue_behind(member) - lag->excuse);
}

/* Beside a far worse member, one that is mostly excused is its victim. */
static bool is_laggard(const struct member *member, double worst)
{
    const struct lag *lag = &member->lag;
    return lag->found > tolerance(member->federation) &&
           (lag->found >= lag->excuse || 2 * lag->found >= worst);
}

struct member *lag_survey(struct federation *federation)
{
    double overdue = longest_overdue(federation);
    struct member *worst = NULL;
    LIST_EACH (link, &federation->members) {
        struct member *member = member_of(link);
        member->lag.found = present_lag(member, overdue);
        if (!worst || member->lag.found > worst->lag.found)
            worst = member;
    }
    double worst_lag = worst ? worst->lag.found : 0;
    LIST_EACH (link, &federation->members)
        if (!is_laggard(member_of(link), worst_lag))
            member_of(link)->lag.found = 0;
    return worst_lag > tolerance(federation) ? worst : NULL;
}

instant lag_deadline(const struct federation *federation)
{
    const struct pace *pace = &federation->pace;
    return pace->clock.state == RTI_PACE_RUNNING ? pace->next_watch : INSTANT_NEVER;
}

static void name(struct member *laggard)
{
    struct federation *federation = laggard->federation;
    laggard->lag.is_named = true;
    laggard->lag.own = laggard->lag.found; /* it has not caught up if its waiters merely leave */
    federation->pace.quiet_until = federation->core->now + QUIET_TIME;
    journal_lag(laggard, laggard->lag.found);
    core_notify(federation->core,
                "federate '%s' cannot keep up with ratio %g in federation '%s': it lags by %.3f s",
                laggard->identity->name, federation->pace.clock.ratio, federation->name,
                laggard->lag.found);
}

/* Half of the tolerance lies between the two messages. */
static void note_if_caught_up(struct member *member)
{
    struct federation *federation = member->federation;
    struct lag *lag = &member->lag;
    if (!lag->is_named || lag->found > 0 || lag->own + lag->excuse > tolerance(federation) / 2)
        return;
    lag->is_named = false;
    journal_lag(member, 0);
    core_notify(federation->core, "federate '%s' has caught up in federation '%s'",
                member->identity->name, federation->name);
}

void lag_watch(struct federation *federation)
{
    instant now = federation->core->now;
    struct member *worst = lag_survey(federation);
    LIST_EACH (link, &federation->members)
        note_if_caught_up(member_of(link));
    if (worst && !worst->lag.is_named && now >= federation->pace.quiet_until)
        name(worst);
    federation->pace.next_watch = now + WATCH_INTERVAL;
}
