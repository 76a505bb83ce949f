/* Links: those that the program declares, and those of others on which it sends. */
#ifndef SESSION_LINKING_H
#define SESSION_LINKING_H

#include "client/session/session.h"

#include <rti/time_management.h>

rti_status linking_declare(struct session *session, const rti_link *links, size_t count,
                           struct call *call);

/* False if the frame makes no sense, or memory ran out. */
bool linking_receive_link(struct session *session, const struct link_frame *link);
void linking_receive_unlink(struct membership *membership, uint32_t receiver);

/* Refuse a timestamp that the delay of a link rules out. */
rti_status linking_check_send(struct session *session, struct topic topic, time_key time);
rti_status linking_check_retraction(struct session *session, struct topic topic, time_key time);

#endif
