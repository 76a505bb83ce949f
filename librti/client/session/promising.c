#include "client/session/promising.h"

#include "client/session/timekeeping.h"

static rti_status state(struct session *session, time_key earliest)
{
    struct membership *membership = session->membership;
    if (session_put(session, FRAME(PROMISE, .promise = {earliest, membership->messages_taken,
                                                        membership->notices_taken})))
        return session->error.status;
    promise_raise(&membership->timeline, &membership->outlets, earliest, KEY_NEVER);
    return RTI_OK;
}

rti_status promising_promise(struct session *session, rti_time earliest)
{
    const struct timeline *timeline = &session->membership->timeline;
    time_key key;
    if (timekeeping_need_regulation(session) ||
        timekeeping_check_time(session, "promised time", earliest, &key))
        return session->error.status;
    if (key < timeline->promise)
        return error_set(&session->error, RTI_INVALID_LOGICAL_TIME,
                         "time %s is before %s, which the federate has promised; only a message "
                         "that it takes lowers a promise, to its timestamp plus the lookahead",
                         rti_time_format(earliest).text,
                         key_format(timeline->type, timeline->promise).text);
    return state(session, key);
}

/* A message lowers the promise less on a link with a delay, so PROMISE cannot restore it there. */
static rti_status restate_on_links(struct session *session)
{
    const struct membership *membership = session->membership;
    LIST_EACH (link, &membership->outlets) {
        const struct outlet *outlet = outlet_of(link);
        if (outlet->promise > membership->timeline.promise &&
            session_put(session,
                        FRAME(LINK_PROMISE, .link_promise = {outlet->receiver, outlet->promise,
                                                             membership->messages_taken,
                                                             membership->notices_taken})))
            return session->error.status;
    }
    return RTI_OK;
}

void promising_restate(struct session *session)
{
    time_key promise = session->membership->timeline.promise;
    if (promise > 0 && (state(session, promise) || restate_on_links(session)))
        session_end(session, RTI_OUT_OF_MEMORY, "memory ran out");
}

void promising_take(struct session *session, const struct item *item, bool is_shown)
{
    struct membership *membership = session->membership;
    if (!item->counts)
        return;
    membership->messages_taken += item->event.kind != RTI_EVENT_RETRACTED;
    if (is_shown && membership->timeline.constrained)
        promise_lower(&membership->timeline, &membership->outlets, item->time);
    else
        promising_restate(session);
}
