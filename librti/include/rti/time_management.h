/* Time management: roles, advances, promises, links and retraction. docs/time.md has the rules. */
#ifndef RTI_TIME_MANAGEMENT_H
#define RTI_TIME_MANAGEMENT_H

#include <rti/types.h>

/* Roles. A regulating federate holds the others back, so that it can send in timestamp order. A
 * constrained one is held back, so that it receives in timestamp order. A role starts when its
 * event, RTI_EVENT_REGULATING or RTI_EVENT_CONSTRAINED, is taken. */
RTI_API rti_status rti_enable_regulation(rti_federate *federate, rti_time lookahead);
RTI_API rti_status rti_disable_regulation(rti_federate *federate);
RTI_API rti_status rti_enable_constraint(rti_federate *federate);
RTI_API rti_status rti_disable_constraint(rti_federate *federate);

/* A larger lookahead holds at once, and a smaller one as time passes. That is refused while a
 * promise lies beyond the federate's time plus its lookahead. */
RTI_API rti_status rti_set_lookahead(rti_federate *federate, rti_time lookahead);

/* A constrained federate gets messages in receive order only while it advances, unless it enables
 * asynchronous delivery. */
RTI_API rti_status rti_enable_async_delivery(rti_federate *federate);
RTI_API rti_status rti_disable_async_delivery(rti_federate *federate);

/* The six requests. Each is answered by the messages up to the granted time and then
 * RTI_EVENT_GRANT. The federate is advancing until it takes that event. */

/* Granted at `time`. No more messages come for that time. */
RTI_API rti_status rti_request_advance(rti_federate *federate, rti_time time);
/* Granted at `time`. More messages may come for that time. */
RTI_API rti_status rti_request_advance_available(rti_federate *federate, rti_time time);
/* Granted at the next message's timestamp, or at `time` if that is earlier. */
RTI_API rti_status rti_request_next(rti_federate *federate, rti_time time);
/* The same, but more messages may come for the granted time. */
RTI_API rti_status rti_request_next_available(rti_federate *federate, rti_time time);
/* Delivers every queued message, safe or not, and is granted at once as far as is safe. */
RTI_API rti_status rti_request_flush(rti_federate *federate, rti_time time);
/* The same, but it waits until there is something to bring: a message in timestamp order, the
 * notice of a flushed one's retraction, or a GALT beyond `time`. */
RTI_API rti_status rti_request_flush_next(rti_federate *federate, rti_time time);

/* Hands events on (see rti_set_handler) until no request for an advance or a role is pending, then
 * stores the federate's time in `granted`, which may be NULL. */
RTI_API rti_status rti_await_grant(rti_federate *federate, double timeout, rti_time *granted);

/* A request and rti_await_grant() without a timeout, in one call. */
RTI_API rti_status rti_regulate(rti_federate *federate, rti_time lookahead);
RTI_API rti_status rti_constrain(rti_federate *federate);
RTI_API rti_status rti_advance(rti_federate *federate, rti_time time);
RTI_API rti_status rti_advance_to_next(rti_federate *federate, rti_time time, rti_time *granted);

/* States the earliest timestamp that a regulator will send, unless a message that it has yet to
 * take leads to an earlier one. Taking a message in timestamp order, or the notice of its
 * retraction, lowers the promise to at most its timestamp plus the lookahead; nothing else does.
 * It may be called while advancing, and like a send it waits for no reply. */
RTI_API rti_status rti_promise(rti_federate *federate, rti_time earliest);

typedef struct rti_link {
    const char *sender; /* a federate's name; it need not have joined yet */
    rti_time delay;     /* the sender's lookahead on this link, where that is larger than its own */
} rti_link;

/* Declares all who send to this federate in timestamp order, once and before its first advance.
 * Only they hold it back then, and with a count of 0 nobody does. A declaration that would bring it
 * timestamped messages from another federate is refused with RTI_OUTSIDE_LINKS. */
RTI_API rti_status rti_declare_links(rti_federate *federate, const rti_link *links, size_t count);

/* Withdraws a message whose timestamp is later than the earliest that the federate may now send.
 * Those who already have it get RTI_EVENT_RETRACTED. */
RTI_API rti_status rti_retract(rti_federate *federate, rti_retraction retraction);

/* Override the FOM's order type for what this federate sends from now on. */
RTI_API rti_status rti_set_attribute_order(rti_federate *federate, rti_object object,
                                           const rti_attribute *attributes, size_t count,
                                           rti_order order);
RTI_API rti_status rti_set_interaction_order(rti_federate *federate,
                                             rti_interaction_class interaction_class,
                                             rti_order order);

RTI_API rti_status rti_query_time(rti_federate *federate, rti_time *time);
/* The lookahead in effect, which is above the one asked for while that shrinks. */
RTI_API rti_status rti_query_lookahead(rti_federate *federate, rti_time *lookahead);
/* The earliest timestamp that others can still send; RTI_TIME_NONE if no other regulates. */
RTI_API rti_status rti_query_galt(rti_federate *federate, rti_time *galt);
/* The earliest timestamp that the federate can still receive: the lesser of GALT and its queued
 * messages; RTI_TIME_NONE if there is neither. */
RTI_API rti_status rti_query_lits(rti_federate *federate, rti_time *lits);

#endif
