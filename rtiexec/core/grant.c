#include "core/grant.h"

#include "core/bounds.h"
#include "core/gvt.h"
#include "core/hold.h"
#include "core/horizon.h"
#include "core/journal.h"
#include "core/lag.h"
#include "core/pace.h"
#include "core/promise.h"
#include "core/queue.h"
#include "core/retraction.h"
#include "core/role.h"
#include "core/superstep.h"

static void note_request(struct member *member, enum request_kind kind, time_key target)
{
    member->timeline.request = kind;
    member->timeline.target = target;
    member->requested_at = member->federation->core->now;
    member->last_request = (uint8_t)kind;
    promise_note_request(member);
}

static bool comes_in_a_request_frame(unsigned kind)
{
    return (kind >= REQUEST_ADVANCE && kind <= REQUEST_FLUSH) || kind == REQUEST_FLUSH_NEXT;
}

static bool begin_request(struct member *member, unsigned kind, time_key target)
{
    const struct timeline *timeline = &member->timeline;
    if (timeline->request || member->wants_constraint || member->newcomer || member->stepper ||
        !comes_in_a_request_frame(kind) || target < timeline->time ||
        target > key_final(timeline->type)) {
        peer_violation(member->peer, "a time request that the federate may not make");
        return false;
    }
    note_request(member, kind, target);
    return true;
}

static void end_request(struct member *member, time_key time)
{
    timeline_grant(&member->timeline, time);
    member->delivered_before = 0;
    member->ceiling = KEY_NEVER;
    member->hold = HOLD_NONE;
    retraction_expire(member, member->timeline.floor);
}

static void send_grant(struct member *member, time_key galt)
{
    time_key time = member->timeline.time;
    time_key lits = key_min(galt, queue_earliest_of_all(member));
    if (member->stepper)
        peer_send(member->peer, FRAME(STEP, .step = {time, galt, lits, stepper_arrive(member)}));
    else
        peer_send(member->peer,
                  FRAME(GRANT, .grant = {time, member->horizon, member->returns, galt, lits}));
}

static void grant(struct member *member, time_key time, time_key galt, uint32_t held_by)
{
    time_key step = key_subtract(member->timeline.type, time, member->timeline.time);
    journal_advance(member, time, held_by, false);
    end_request(member, time);
    if (member->timeline.constrained && !member->stepper)
        horizon_give(member, step, galt);
    send_grant(member, galt);
}

static void flush(struct member *member, time_key safe, uint32_t held_by)
{
    time_key time = bounds_grant_time_within(member, safe);
    queue_deliver_before(member, KEY_NEVER, RTI_ORDER_TIMESTAMP);
    journal_advance(member, time, held_by, false);
    end_request(member, time);
    bounds_refresh(member);
    send_grant(member, bounds_galt(member));
    gvt_follow(member->federation);
}

/* A request ends a loan, so a flush that would wait has brought something already. */
static bool flushes_at_once(const struct member *member, unsigned kind)
{
    return request_is_flush(kind) && (kind == REQUEST_FLUSH || !list_is_empty(&member->lent));
}

/* The horizon that allows this grant may be from before the pace was last changed. */
static void note_grant_below_horizon(struct member *member, time_key time)
{
    if (!member->keeper.is_one) {
        pace_follow(member->federation, time);
        pace_note_arrival(member->federation, time, true);
    }
    lag_note_grant(member, time, member->id);
}

/* A flush that waits for the pace keeps the GALT that it met. That of later on could stay ahead of
 * the paced time for ever. */
static void flush_at_pace(struct member *member, time_key galt, time_key earliest_lent)
{
    if (earliest_lent == KEY_NEVER) {
        member->ceiling = galt;
        bounds_refresh(member);
        return;
    }
    time_key safe = key_min(earliest_lent, galt);
    note_grant_below_horizon(member, bounds_grant_time_within(member, safe));
    flush(member, safe, 0);
}

void grant_request(struct member *member, const struct request_frame *frame)
{
    bool flushes = flushes_at_once(member, frame->kind);
    time_key galt = flushes ? bounds_galt(member) : KEY_NEVER;
    if (!begin_request(member, frame->kind, frame->target))
        return;
    retraction_notices_taken(member, frame->notices_taken);
    /* The library asks only for what lies beyond its horizon, so all that it was lent is due. */
    time_key earliest_lent = queue_earliest_lent(member);
    member->delivered_before = queue_confirm_before(member, KEY_NEVER);
    horizon_end(member);
    if (flushes && pace_is_on(member->federation))
        flush_at_pace(member, galt, earliest_lent);
    else if (flushes)
        flush(member, key_min(earliest_lent, galt), 0);
    else
        bounds_refresh(member);
}

void grant_request_step(struct member *member, const struct ready_frame *ready)
{
    if (!stepper_accept(member, ready))
        return;
    note_request(member, REQUEST_STEP, member->stepper->next_time);
    retraction_notices_taken(member, ready->notices_taken);
    superstep_place(member->stepper);
}

void grant_accept_local(struct member *member, const struct advanced_frame *frame)
{
    if (frame->granted >= member->horizon || frame->granted < member->timeline.time ||
        frame->granted > frame->target) {
        peer_violation(member->peer, "a grant that lies outside the federate's horizon");
        return;
    }
    if (!begin_request(member, frame->kind, frame->target))
        return;
    if (pace_is_on(member->federation))
        note_grant_below_horizon(member, frame->granted);
    queue_confirm_before(member, key_after(frame->granted));
    journal_advance(member, frame->granted, 0, true);
    end_request(member, frame->granted);
    bounds_refresh(member);
}

static void serve_request(struct member *member, time_key galt, uint32_t held_by)
{
    if (galt < bounds_needed_for_grant(member)) {
        member->delivered_before = queue_deliver_before(member, galt, RTI_ORDER_TIMESTAMP);
        member->hold = HOLD_NONE;
        return;
    }
    if (request_is_flush(member->timeline.request)) {
        flush(member, galt, held_by);
        return;
    }
    time_key time = bounds_grant_time(member);
    queue_deliver_before(member, key_after(time), RTI_ORDER_TIMESTAMP);
    grant(member, time, galt, held_by);
}

static void serve_at_pace(struct member *member, time_key galt, uint32_t mover)
{
    if (!hold_admits(member, galt))
        return;
    time_key time = bounds_grant_time_within(member, galt);
    bool was_held = member->hold != HOLD_NONE;
    if (time > member->timeline.time)
        pace_note_arrival(member->federation, time, !was_held);
    lag_note_grant(member, time, was_held ? 0 : mover);
    serve_request(member, galt, member->id == mover ? 0 : mover);
    bounds_refresh_alone(member);
}

void grant_all_due(struct federation *federation, uint32_t mover)
{
    if (federation->core->stopping)
        return;
    if (list_is_empty(&federation->recalling) ? federation->horizon_came_late
                                              : federation->horizon_holders == 0)
        role_admit_newcomers(federation);
    superstep_turn_over(federation);
    time_key galt;
    for (struct member *member; (member = bounds_next_due(federation, &galt));) {
        if (member->timeline.request && pace_is_on(federation)) {
            serve_at_pace(member, galt, mover);
        } else if (member->timeline.request) {
            serve_request(member, galt, member->id == mover ? 0 : mover);
            bounds_refresh_alone(member);
        } else {
            role_serve(member, galt);
            bounds_refresh(member);
        }
    }
}

void grant_answer_query(struct member *member, bool counting_messages)
{
    time_key time = bounds_galt(member);
    if (counting_messages)
        time = key_min(time, queue_earliest_of_all(member));
    peer_reply(member->peer, (struct reply_frame){.number = time});
}
