#include "client/session/linking.h"

#include "client/session/promising.h"
#include "client/session/timekeeping.h"

static rti_status append_link(struct session *session, const rti_link *link, struct buffer *list)
{
    time_key delay;
    if (!link->sender)
        return error_set(&session->error, RTI_INVALID_ARGUMENT,
                         "a link's sender is NULL; give a federate's name");
    if (timekeeping_check_interval(session, "delay", link->delay, &delay))
        return session->error.status;
    size_t size = wire_size_text(link->sender) + sizeof(wire_u64);
    uint8_t *at = buffer_reserve(list, size);
    if (!at)
        return error_no_memory(&session->error);
    wire_put_u64(wire_put_text(at, link->sender), delay);
    buffer_commit(list, size);
    return RTI_OK;
}

rti_status linking_declare(struct session *session, const rti_link *links, size_t count,
                           struct call *call)
{
    if (count > 0 && !links)
        return error_set(&session->error, RTI_INVALID_ARGUMENT,
                         "the links are NULL, but their count is %zu", count);
    struct buffer list = {0};
    rti_status status = RTI_OK;
    for (size_t i = 0; i < count && status == RTI_OK; i++)
        status = append_link(session, &links[i], &list);
    rti_bytes bytes = {buffer_data(&list), buffer_size(&list)};
    if (status == RTI_OK)
        status = session_call(session, FRAME(DECLARE_LINKS, .declare_links = {bytes}), call);
    buffer_free(&list);
    return status;
}

static struct outlet *find_outlet(const struct membership *membership, uint32_t receiver)
{
    LIST_EACH (link, &membership->outlets)
        if (outlet_of(link)->receiver == receiver)
            return outlet_of(link);
    return NULL;
}

bool linking_receive_link(struct session *session, const struct link_frame *link)
{
    struct membership *membership = session->membership;
    struct outlet *outlet = find_outlet(membership, link->receiver);
    bool is_new = !outlet;
    if (is_new)
        outlet = outlet_new(&membership->outlets, link->receiver, link->name, link->delay);
    if (!outlet || !outlet_widen(outlet, &membership->catalog, link->interactions, link->objects) ||
        session_put(session,
                    FRAME(HEED, .heed = {link->receiver, link->interactions, link->objects})))
        return false;
    if (is_new)
        promising_restate(session);
    return true;
}

void linking_receive_unlink(struct membership *membership, uint32_t receiver)
{
    struct outlet *outlet = find_outlet(membership, receiver);
    if (outlet)
        outlet_free(outlet);
}

static const struct outlet *find_later(const struct membership *membership, struct topic topic,
                                       time_key time)
{
    return outlets_find_later(&membership->outlets, &membership->timeline, &membership->catalog,
                              topic, time);
}

rti_status linking_check_send(struct session *session, struct topic topic, time_key time)
{
    const struct timeline *timeline = &session->membership->timeline;
    const struct outlet *outlet = find_later(session->membership, topic, time);
    if (!outlet)
        return RTI_OK;
    rti_time_type type = timeline->type;
    time_key earliest = outlet_earliest_send(outlet, timeline);
    const char *from = timeline->request ? "the requested time" : "the federate's time";
    if (earliest == outlet->promise)
        from = "the message that lowered the promise";
    return error_set(&session->error, RTI_INVALID_LOGICAL_TIME,
                     "timestamp %s is before %s, the earliest for '%s', whose link has a delay of "
                     "%s from %s",
                     key_format(type, time).text, key_format(type, earliest).text,
                     outlet->receiver_name, key_format(type, outlet->delay).text, from);
}

rti_status linking_check_retraction(struct session *session, struct topic topic, time_key time)
{
    const struct timeline *timeline = &session->membership->timeline;
    const struct outlet *outlet = find_later(session->membership, topic, time - 1);
    if (!outlet)
        return RTI_OK;
    return error_set(&session->error, RTI_MESSAGE_CAN_NO_LONGER_BE_RETRACTED,
                     "the message's timestamp %s is not after %s, the earliest that the federate "
                     "may now send on its link to '%s'",
                     key_format(timeline->type, time).text,
                     key_format(timeline->type, outlet_earliest_send(outlet, timeline)).text,
                     outlet->receiver_name);
}
