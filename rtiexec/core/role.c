#include "core/role.h"

#include "core/bounds.h"
#include "core/hold.h"
#include "core/horizon.h"
#include "core/journal.h"
#include "core/lag.h"
#include "core/paths.h"
#include "core/queue.h"
#include "core/retraction.h"

/* How far a constrained member has got. No message may be sent before `safe`. */
struct frontier {
    time_key time;
    time_key safe;
};

static void extend(struct frontier *frontier, time_key time, bool closed)
{
    frontier->time = key_max(frontier->time, time);
    frontier->safe = key_max(frontier->safe, closed ? key_after(time) : time);
}

static struct frontier frontier_of_others(struct member *newcomer)
{
    struct frontier frontier = {0};
    paths_mark_downstream(newcomer);
    LIST_EACH (link, &newcomer->federation->members) {
        const struct member *member = CONTAINER_OF(link, struct member, link);
        if (member == newcomer || !member->timeline.constrained || !member->is_downstream)
            continue;
        extend(&frontier, member->timeline.time, member->timeline.closed);
        extend(&frontier, member->horizon, false);
        if (member->delivered_before)
            extend(&frontier, member->delivered_before - 1, true);
        if (member->newcomer == NEWCOMER_STARTING)
            extend(&frontier, member->start, false);
    }
    return frontier;
}

static void admit(struct member *member)
{
    struct timeline *timeline = &member->timeline;
    struct frontier frontier = frontier_of_others(member);
    member->start = timeline->time;
    timeline->floor = timeline_reach(timeline, timeline->time, timeline->closed);
    if (timeline->floor < frontier.safe) {
        member->start = key_max(timeline->time, frontier.time);
        timeline->floor = key_max(timeline_reach(timeline, member->start, false), frontier.safe);
    }
    member->newcomer = NEWCOMER_STARTING;
    bounds_refresh(member);
    /* GALTs have fallen, and with them the time at which a flush is granted. */
    hold_reconsider_all(member->federation);
}

void role_admit_newcomers(struct federation *federation)
{
    list_remove(&federation->recalling);
    federation->horizon_came_late = false;
    /* A start that still waits is found afresh, as it may rest on a horizon that is back now. */
    LIST_EACH (link, &federation->newcomers)
        CONTAINER_OF(link, struct member, of_newcomers)->newcomer = NEWCOMER_RECALLING;
    LIST_EACH (link, &federation->newcomers)
        admit(CONTAINER_OF(link, struct member, of_newcomers));
}

static void start_recall(struct federation *federation)
{
    struct core *core = federation->core;
    federation->recall_deadline = core->now + core->limits.recall_ms * MILLISECOND;
    list_append(&core->recalling, &federation->recalling);
    LIST_EACH (link, &federation->members)
        horizon_recall(CONTAINER_OF(link, struct member, link));
}

static bool expect(struct member *member, bool allowed)
{
    if (!allowed)
        peer_violation(member->peer, "a change of time role that the federate may not make");
    return allowed;
}

void role_regulate(struct member *member, time_key lookahead)
{
    struct timeline *timeline = &member->timeline;
    if (!expect(member, !timeline->regulating && !member->newcomer && !timeline->request &&
                            !member->stepper && lookahead <= key_final(timeline->type)))
        return;
    timeline->lookahead = lookahead;
    member->newcomer = NEWCOMER_RECALLING;
    list_append(&member->federation->newcomers, &member->of_newcomers);
    bounds_refresh(member);
    if (list_is_empty(&member->federation->recalling))
        start_recall(member->federation);
}

static void start_regulating(struct member *member)
{
    struct timeline *timeline = &member->timeline;
    queue_deliver_before(member, member->start, RTI_ORDER_TIMESTAMP);
    timeline_start_regulating(timeline, member->start, timeline->floor);
    member->newcomer = NEWCOMER_NONE;
    list_remove(&member->of_newcomers);
    lag_note_start(member);
    journal_role(member, "regulate", true);
    peer_send(member->peer, FRAME(REGULATING, .regulating = {timeline->time, timeline->floor}));
}

static void start_constraint(struct member *member, time_key galt)
{
    struct timeline *timeline = &member->timeline;
    /* It closed its time alone, so another may still send there. */
    timeline->closed = timeline->closed && galt > timeline->time;
    timeline->constrained = true;
    member->wants_constraint = false;
    journal_role(member, "constrain", false);
    peer_send(member->peer, FRAME(CONSTRAINED, .constrained = {timeline->time, timeline->closed}));
}

void role_serve(struct member *member, time_key galt)
{
    if (member->newcomer == NEWCOMER_STARTING)
        start_regulating(member);
    else
        start_constraint(member, galt);
}

void role_unregulate(struct member *member)
{
    if (!expect(member, member->timeline.regulating))
        return;
    member->timeline.regulating = false;
    promise_end(&member->timeline, &member->outlets);
    retraction_expire(member, KEY_NEVER);
    journal_role(member, "unregulate", false);
    bounds_refresh(member);
}

void role_constrain(struct member *member)
{
    const struct timeline *timeline = &member->timeline;
    if (!expect(member, !timeline->constrained && !member->wants_constraint && !timeline->request))
        return;
    member->wants_constraint = true;
    bounds_refresh(member);
}

void role_unconstrain(struct member *member)
{
    if (!expect(member, member->timeline.constrained && !member->stepper))
        return;
    member->timeline.constrained = false;
    journal_role(member, "unconstrain", false);
    retraction_notices_taken(member, member->notices_sent);
    queue_deliver_before(member, KEY_NEVER, RTI_ORDER_RECEIVE);
    bounds_refresh(member);
}

void role_set_lookahead(struct member *member, time_key lookahead)
{
    struct timeline *timeline = &member->timeline;
    bool shrinks = lookahead < timeline->lookahead;
    bool breaks_promise = shrinks && promise_stands(timeline, &member->outlets);
    if (!expect(member, timeline->regulating && !timeline->request && !breaks_promise &&
                            lookahead <= key_final(timeline->type)))
        return;
    /* An untaken notice will now lower the promise further. The library states it again. */
    if (shrinks)
        promise_end(timeline, &member->outlets);
    timeline_set_lookahead(timeline, lookahead);
    retraction_expire(member, timeline->floor);
    journal_role(member, "lookahead", true);
    bounds_refresh(member);
}
