#include "core/horizon.h"

#include "core/pace.h"
#include "core/queue.h"

/* A horizon is at most 2^6 steps away. A new regulator may have to start that far ahead. */
enum { STEP_DOUBLINGS = 6 };

static time_key furthest_horizon(const struct timeline *timeline, time_key step)
{
    for (int i = 0; i < STEP_DOUBLINGS; i++)
        step = key_add(timeline->type, step, step);
    return key_min(key_add(timeline->type, timeline->time, step), key_final(timeline->type));
}

void horizon_give(struct member *member, time_key step, time_key galt)
{
    const struct timeline *timeline = &member->timeline;
    struct federation *federation = member->federation;
    if (galt == KEY_NEVER || !list_is_empty(&federation->newcomers))
        return;
    time_key next_stop =
        key_min(queue_earliest(member), key_add(timeline->type, timeline->time, step));
    time_key horizon =
        key_min(key_min(galt, member->earliest_notice), furthest_horizon(timeline, step));
    if (pace_is_on(federation))
        horizon = key_min(horizon, pace_time(federation));
    if (next_stop >= horizon)
        return;
    member->horizon = queue_lend_before(member, horizon);
    federation->horizon_holders += member->horizon != 0;
}

void horizon_recall(struct member *member)
{
    if (!member->horizon || member->recalled)
        return;
    member->recalled = true;
    peer_send(member->peer, BARE_FRAME(RECALL));
}

void horizon_take_back(struct member *member)
{
    member->returns++;
    horizon_end(member);
    queue_take_back(member);
}

void horizon_end(struct member *member)
{
    struct federation *federation = member->federation;
    federation->horizon_holders -= member->horizon != 0;
    if (member->recalled && !list_is_empty(&federation->newcomers))
        federation->horizon_came_late = true;
    member->horizon = 0;
    member->recalled = false;
}
