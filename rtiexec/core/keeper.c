#include "core/keeper.h"

#include "core/lag.h"
#include "core/pace.h"

/* One that is idle has an old position, but it is not the last: its work begins later. */
static time_key last_position(const struct federation *federation, bool of_laggards)
{
    const struct keeper *last = NULL;
    LIST_EACH (link, &federation->members) {
        const struct member *member = CONTAINER_OF(link, struct member, link);
        const struct keeper *keeper = &member->keeper;
        if (keeper->is_one && !pace_clock_is_end(&federation->pace.clock, keeper->work) &&
            (!of_laggards || lag_is_beyond_tolerance(member)) &&
            (!last || keeper->work < last->work))
            last = keeper;
    }
    return last ? last->position : KEY_NEVER;
}

time_key keeper_last_position(const struct federation *federation)
{
    return last_position(federation, false);
}

time_key keeper_last_lagging_position(const struct federation *federation)
{
    return last_position(federation, true);
}

/* A position can be beyond the paced time only by leave from before the last order. */
void keeper_advance(struct member *member, time_key time, time_key allowed)
{
    struct federation *federation = member->federation;
    struct keeper *keeper = &member->keeper;
    *keeper = (struct keeper){true, time, key_max(keeper->position, key_min(time, allowed))};
    if (!pace_clock_is_end(&federation->pace.clock, keeper->position))
        federation->pace.furthest = key_max(federation->pace.furthest, keeper->position);
    if (pace_is_on(federation) && federation->pace.furthest > pace_time(federation))
        pace_follow(federation, keeper_last_position(federation));
}
