/* The time services. Their rules are in session/timekeeping.c. */
#include <rti/time_management.h>

#include "client/link.h"
#include "client/service.h"
#include "client/session/linking.h"
#include "client/session/order.h"
#include "client/session/promising.h"
#include "client/session/retracting.h"
#include "client/session/timekeeping.h"
#include "client/waiting.h"

rti_status rti_enable_regulation(rti_federate *federate, rti_time lookahead)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, timekeeping_regulate(&federate->session, lookahead));
}

rti_status rti_disable_regulation(rti_federate *federate)
{
    return SERVE(federate, NEEDS_MEMBERSHIP,
                 service_confirm(federate, timekeeping_unregulate(&federate->session)));
}

rti_status rti_enable_constraint(rti_federate *federate)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, timekeeping_constrain(&federate->session));
}

rti_status rti_disable_constraint(rti_federate *federate)
{
    return SERVE(federate, NEEDS_MEMBERSHIP,
                 service_confirm(federate, timekeeping_unconstrain(&federate->session)));
}

rti_status rti_set_lookahead(rti_federate *federate, rti_time lookahead)
{
    return SERVE(federate, NEEDS_MEMBERSHIP,
                 timekeeping_set_lookahead(&federate->session, lookahead));
}

rti_status rti_enable_async_delivery(rti_federate *federate)
{
    return SERVE(federate, NEEDS_MEMBERSHIP,
                 timekeeping_set_asynchronous(&federate->session, true));
}

rti_status rti_disable_async_delivery(rti_federate *federate)
{
    return SERVE(federate, NEEDS_MEMBERSHIP,
                 timekeeping_set_asynchronous(&federate->session, false));
}

/* A grant from rtiexec comes after all that it has sent. So must one from below the horizon, or
 * messages in receive order would lag by many steps. */
static rti_status make_request(rti_federate *federate, enum request_kind kind, rti_time time)
{
    if (federate->session.membership->horizon && link_glance(federate, SIZE_MAX) &&
        service_check(federate, NEEDS_MEMBERSHIP))
        return federate->session.error.status;
    return timekeeping_request(&federate->session, kind, time);
}

static rti_status request(rti_federate *federate, enum request_kind kind, rti_time time)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, make_request(federate, kind, time));
}

rti_status rti_request_advance(rti_federate *federate, rti_time time)
{
    return request(federate, REQUEST_ADVANCE, time);
}

rti_status rti_request_advance_available(rti_federate *federate, rti_time time)
{
    return request(federate, REQUEST_ADVANCE_AVAILABLE, time);
}

rti_status rti_request_next(rti_federate *federate, rti_time time)
{
    return request(federate, REQUEST_NEXT, time);
}

rti_status rti_request_next_available(rti_federate *federate, rti_time time)
{
    return request(federate, REQUEST_NEXT_AVAILABLE, time);
}

rti_status rti_request_flush(rti_federate *federate, rti_time time)
{
    return request(federate, REQUEST_FLUSH, time);
}

rti_status rti_request_flush_next(rti_federate *federate, rti_time time)
{
    return request(federate, REQUEST_FLUSH_NEXT, time);
}

static rti_status tell(rti_federate *federate, time_key key, rti_time *time)
{
    *time = key_to_time(federate->session.membership->timeline.type, key);
    return RTI_OK;
}

rti_status waiting_await_grant(rti_federate *federate, double timeout, rti_time *granted)
{
    rti_status status = waiting_await(federate, NULL, timeout);
    if (status == RTI_OK && granted)
        tell(federate, federate->session.membership->timeline.time, granted);
    return status;
}

rti_status rti_await_grant(rti_federate *federate, double timeout, rti_time *granted)
{
    return SERVE(federate, NEEDS_NOTHING, waiting_await_grant(federate, timeout, granted));
}

rti_status rti_regulate(rti_federate *federate, rti_time lookahead)
{
    return REQUEST_AND_AWAIT(federate, timekeeping_regulate(&federate->session, lookahead), NULL);
}

rti_status rti_constrain(rti_federate *federate)
{
    return REQUEST_AND_AWAIT(federate, timekeeping_constrain(&federate->session), NULL);
}

rti_status rti_advance(rti_federate *federate, rti_time time)
{
    return REQUEST_AND_AWAIT(federate, make_request(federate, REQUEST_ADVANCE, time), NULL);
}

rti_status rti_advance_to_next(rti_federate *federate, rti_time time, rti_time *granted)
{
    return REQUEST_AND_AWAIT(federate, make_request(federate, REQUEST_NEXT, time), granted);
}

rti_status rti_promise(rti_federate *federate, rti_time earliest)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, promising_promise(&federate->session, earliest));
}

static rti_status declare_links(rti_federate *federate, const rti_link *links, size_t count)
{
    struct call call;
    if (linking_declare(&federate->session, links, count, &call) || service_await(federate, &call))
        return federate->session.error.status;
    buffer_free(&call.data);
    return RTI_OK;
}

rti_status rti_declare_links(rti_federate *federate, const rti_link *links, size_t count)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, declare_links(federate, links, count));
}

rti_status rti_retract(rti_federate *federate, rti_retraction retraction)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, retracting_retract(&federate->session, retraction));
}

rti_status rti_set_attribute_order(rti_federate *federate, rti_object object,
                                   const rti_attribute *attributes, size_t count, rti_order order)
{
    return SERVE(
        federate, NEEDS_MEMBERSHIP,
        count > 0 && NEED(federate, attributes)
            ? RTI_INVALID_ARGUMENT
            : order_set_of_attributes(&federate->session, object, attributes, count, order));
}

rti_status rti_set_interaction_order(rti_federate *federate,
                                     rti_interaction_class interaction_class, rti_order order)
{
    return SERVE(federate, NEEDS_MEMBERSHIP,
                 order_set_of_interaction(&federate->session, interaction_class, order));
}

static rti_status query_time(rti_federate *federate, rti_time *time)
{
    if (NEED(federate, time))
        return RTI_INVALID_ARGUMENT;
    return tell(federate, federate->session.membership->timeline.time, time);
}

rti_status rti_query_time(rti_federate *federate, rti_time *time)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, query_time(federate, time));
}

static rti_status query_lookahead(rti_federate *federate, rti_time *lookahead)
{
    if (NEED(federate, lookahead) || timekeeping_need_regulation(&federate->session))
        return federate->session.error.status;
    return tell(federate, timeline_actual_lookahead(&federate->session.membership->timeline),
                lookahead);
}

rti_status rti_query_lookahead(rti_federate *federate, rti_time *lookahead)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, query_lookahead(federate, lookahead));
}

static rti_status ask_host(rti_federate *federate, const struct frame *query, rti_time *time)
{
    struct call call;
    if (NEED(federate, time) || service_query(federate, query, &call))
        return federate->session.error.status;
    buffer_free(&call.data);
    if (service_check(federate, NEEDS_MEMBERSHIP))
        return federate->session.error.status;
    if (query->type == FRAME_QUERY_LITS)
        call.number = key_min(call.number, timekeeping_earliest_untaken(&federate->session));
    return tell(federate, call.number, time);
}

rti_status rti_query_galt(rti_federate *federate, rti_time *galt)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, ask_host(federate, BARE_FRAME(QUERY_GALT), galt));
}

rti_status rti_query_lits(rti_federate *federate, rti_time *lits)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, ask_host(federate, BARE_FRAME(QUERY_LITS), lits));
}
