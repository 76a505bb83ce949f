#include "client/session/timekeeping.h"

#include "client/session/promising.h"
#include "client/session/retracting.h"

static rti_status check_key(struct session *session, rti_status refusal, const char *what,
                            rti_time time, time_key *key)
{
    rti_time_type type = session->membership->timeline.type;
    if (time.type != type)
        return error_set(&session->error, refusal, "the federation uses %s: make the %s with %s",
                         time_type_name(type), what,
                         type == RTI_TIME_FLOAT ? "rti_float_time()" : "rti_integer_time()");
    if (!key_from_time(time, key))
        return error_set(&session->error, refusal,
                         "%s %s is not between 0 and the final time, rti_final_time()", what,
                         rti_time_format(time).text);
    return RTI_OK;
}

rti_status timekeeping_check_time(struct session *session, const char *what, rti_time time,
                                  time_key *key)
{
    return check_key(session, RTI_INVALID_LOGICAL_TIME, what, time, key);
}

rti_status timekeeping_check_interval(struct session *session, const char *what, rti_time interval,
                                      time_key *key)
{
    return check_key(session, RTI_INVALID_LOOKAHEAD, what, interval, key);
}

static rti_status need_no_advance(struct session *session)
{
    const struct timeline *timeline = &session->membership->timeline;
    if (!timeline->request)
        return RTI_OK;
    if (timeline->request == REQUEST_STEP)
        return error_set(&session->error, RTI_IN_TIME_ADVANCING_STATE,
                         "the federate waits for its next step; take the grant first");
    return error_set(&session->error, RTI_IN_TIME_ADVANCING_STATE,
                     "the request '%s %s' is pending; take its grant first",
                     request_name(timeline->request),
                     key_format(timeline->type, timeline->target).text);
}

static rti_status need_no_pending_regulation(struct session *session)
{
    if (!session->membership->wants_regulation)
        return RTI_OK;
    return error_set(&session->error, RTI_REQUEST_FOR_TIME_REGULATION_PENDING,
                     "regulation has been asked for; take RTI_EVENT_REGULATING first");
}

static rti_status need_no_pending_constraint(struct session *session)
{
    if (!session->membership->wants_constraint)
        return RTI_OK;
    return error_set(&session->error, RTI_REQUEST_FOR_TIME_CONSTRAINED_PENDING,
                     "constraint has been asked for; take RTI_EVENT_CONSTRAINED first");
}

rti_status timekeeping_need_rest(struct session *session)
{
    if (need_no_advance(session) || need_no_pending_regulation(session) ||
        need_no_pending_constraint(session))
        return session->error.status;
    return RTI_OK;
}

rti_status timekeeping_need_known_time(struct session *session)
{
    return session->membership->timeline.request == REQUEST_STEP ? need_no_advance(session)
                                                                 : RTI_OK;
}

static rti_status need_no_stepping(struct session *session, const char *action)
{
    if (!session->membership->stepping.is_on)
        return RTI_OK;
    return error_set(&session->error, RTI_STEPPING_IS_ENABLED,
                     "a federate that steps cannot %s; call rti_disable_stepping() first", action);
}

rti_status timekeeping_need_regulation(struct session *session)
{
    if (session->membership->timeline.regulating)
        return RTI_OK;
    return error_set(&session->error, RTI_TIME_REGULATION_IS_NOT_ENABLED,
                     "the federate does not regulate time");
}

rti_status timekeeping_regulate(struct session *session, rti_time lookahead)
{
    struct membership *membership = session->membership;
    if (membership->timeline.regulating)
        return error_set(
            &session->error, RTI_TIME_REGULATION_ALREADY_ENABLED,
            "the federate regulates already; rti_set_lookahead() changes its lookahead");
    time_key key;
    if (need_no_stepping(session, "start to regulate") || need_no_pending_regulation(session) ||
        need_no_advance(session) ||
        timekeeping_check_interval(session, "lookahead", lookahead, &key) ||
        session_put(session, FRAME(REGULATE, .regulate = {key})))
        return session->error.status;
    membership->timeline.lookahead = key;
    membership->wants_regulation = true;
    return RTI_OK;
}

rti_status timekeeping_unregulate(struct session *session)
{
    if (timekeeping_need_regulation(session) || session_put(session, BARE_FRAME(UNREGULATE)))
        return session->error.status;
    session->membership->timeline.regulating = false;
    promise_end(&session->membership->timeline, &session->membership->outlets);
    retracting_expire(session->membership, KEY_NEVER);
    return RTI_OK;
}

rti_status timekeeping_constrain(struct session *session)
{
    if (session->membership->timeline.constrained)
        return error_set(&session->error, RTI_TIME_CONSTRAINED_ALREADY_ENABLED,
                         "the federate is constrained already");
    if (need_no_pending_constraint(session) || need_no_advance(session) ||
        session_put(session, BARE_FRAME(CONSTRAIN)))
        return session->error.status;
    session->membership->wants_constraint = true;
    return RTI_OK;
}

rti_status timekeeping_unconstrain(struct session *session)
{
    if (!session->membership->timeline.constrained)
        return error_set(&session->error, RTI_TIME_CONSTRAINED_IS_NOT_ENABLED,
                         "the federate is not constrained");
    if (need_no_stepping(session, "end its constraint") ||
        session_put(session, BARE_FRAME(UNCONSTRAIN)))
        return session->error.status;
    session->membership->timeline.constrained = false;
    session->stirred = true;
    return RTI_OK;
}

/* The others rely on the lookahead with which the federate reacts below its promise. */
static rti_status need_promise_kept(struct session *session, time_key lookahead)
{
    const struct timeline *timeline = &session->membership->timeline;
    if (lookahead >= timeline->lookahead ||
        !promise_stands(timeline, &session->membership->outlets))
        return RTI_OK;
    return error_set(&session->error, RTI_INVALID_LOOKAHEAD,
                     "the lookahead cannot shrink while a promise rests on it; advance until the "
                     "time plus %s reaches the promise, %s",
                     key_format(timeline->type, timeline->lookahead).text,
                     key_format(timeline->type, timeline->promise).text);
}

rti_status timekeeping_set_lookahead(struct session *session, rti_time lookahead)
{
    struct membership *membership = session->membership;
    time_key key;
    if (timekeeping_need_regulation(session) || need_no_advance(session) ||
        timekeeping_check_interval(session, "lookahead", lookahead, &key) ||
        need_promise_kept(session, key) ||
        session_put(session, FRAME(SET_LOOKAHEAD, .set_lookahead = {key})))
        return session->error.status;
    timeline_set_lookahead(&membership->timeline, key);
    retracting_expire(membership, membership->timeline.floor);
    promising_restate(session);
    return RTI_OK;
}

rti_status timekeeping_set_asynchronous(struct session *session, bool on)
{
    if (session->membership->asynchronous == on)
        return error_set(&session->error,
                         on ? RTI_ASYNCHRONOUS_DELIVERY_ALREADY_ENABLED
                            : RTI_ASYNCHRONOUS_DELIVERY_ALREADY_DISABLED,
                         "asynchronous delivery is %s already", on ? "enabled" : "disabled");
    session->membership->asynchronous = on;
    session->stirred = true;
    return RTI_OK;
}

static time_key earliest_lent(const struct inbox *inbox)
{
    return list_is_empty(&inbox->lent) ? KEY_NEVER : item_of(inbox->lent.next)->time;
}

static void release_lent_before(struct inbox *inbox, time_key limit)
{
    while (earliest_lent(inbox) < limit)
        list_append(&inbox->arrived, list_pop(&inbox->lent));
}

static rti_status grant_locally(struct session *session, enum request_kind kind, time_key target,
                                time_key time)
{
    struct inbox *inbox = &session->inbox;
    struct item *grant = item_new(inbox, RTI_EVENT_GRANT, 0);
    if (!grant)
        return error_no_memory(&session->error);
    if (session_put(session, FRAME(ADVANCED, .advanced = {(wire_u8)kind, target, time}))) {
        item_free(inbox, grant);
        return session->error.status;
    }
    release_lent_before(inbox, key_after(time));
    grant->time = time;
    grant->galt = session->membership->horizon;
    grant->lits = key_min(grant->galt, earliest_lent(inbox));
    list_append(&inbox->arrived, &grant->link);
    return RTI_OK;
}

static rti_status ask_host(struct session *session, enum request_kind kind, time_key target)
{
    struct membership *membership = session->membership;
    if (session_put(session,
                    FRAME(REQUEST, .request = {(wire_u8)kind, target, membership->notices_taken})))
        return session->error.status;
    release_lent_before(&session->inbox, KEY_NEVER);
    membership->horizon = 0;
    return RTI_OK;
}

void timekeeping_note_request(struct session *session, enum request_kind kind, time_key target)
{
    session->membership->timeline.request = kind;
    session->membership->timeline.target = target;
    session->membership->messages_taken = 0;
    session->stirred = true;
}

rti_status timekeeping_request(struct session *session, enum request_kind kind, rti_time time)
{
    const struct timeline *timeline = &session->membership->timeline;
    time_key target;
    if (need_no_stepping(session, "make a standard request") || timekeeping_need_rest(session) ||
        timekeeping_check_time(session, "time", time, &target))
        return session->error.status;
    if (target < timeline->time)
        return error_set(&session->error, RTI_LOGICAL_TIME_ALREADY_PASSED,
                         "time %s is before the federate's time, %s", rti_time_format(time).text,
                         key_format(timeline->type, timeline->time).text);

    time_key stop =
        request_is_next(kind) ? key_min(target, earliest_lent(&session->inbox)) : target;
    bool is_safe = !request_is_flush(kind) && stop < session->membership->horizon;
    if (is_safe ? grant_locally(session, kind, target, stop) : ask_host(session, kind, target))
        return session->error.status;
    timekeeping_note_request(session, kind, target);
    return RTI_OK;
}

static time_key earliest_counted(const struct list *items)
{
    time_key earliest = KEY_NEVER;
    LIST_EACH (link, items)
        if (item_of(link)->counts && !item_of(link)->is_void)
            earliest = key_min(earliest, item_of(link)->time);
    return earliest;
}

time_key timekeeping_earliest_untaken(const struct session *session)
{
    if (!session->membership->timeline.constrained)
        return KEY_NEVER;
    return key_min(earliest_counted(&session->inbox.arrived),
                   earliest_counted(&session->inbox.held));
}

void timekeeping_accept_horizon(struct session *session, const struct grant_frame *grant)
{
    /* rtiexec takes back a loan that crossed a return, when that return reaches it. */
    if (grant->returns == session->membership->returns)
        session->membership->horizon = grant->horizon;
    else
        inbox_drop(&session->inbox, &session->inbox.lent);
}

void timekeeping_drop_horizon(struct session *session)
{
    session->membership->horizon = 0;
    session->membership->returns++;
    inbox_drop(&session->inbox, &session->inbox.lent);
}

void timekeeping_take(struct membership *membership, const struct item *item)
{
    struct timeline *timeline = &membership->timeline;
    if (item->event.kind == RTI_EVENT_GRANT) {
        timeline_grant(timeline, item->time);
        retracting_expire(membership, timeline->floor);
    } else if (item->event.kind == RTI_EVENT_REGULATING) {
        timeline_start_regulating(timeline, item->time, item->floor);
        membership->wants_regulation = false;
    } else if (item->event.kind == RTI_EVENT_CONSTRAINED) {
        timeline->constrained = true;
        timeline->closed = item->closed;
        membership->wants_constraint = false;
    } else if (item->event.kind == RTI_EVENT_RETRACTED) {
        membership->notices_taken++;
    }
}
