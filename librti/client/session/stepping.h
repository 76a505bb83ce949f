/* The library's part in time stepping: it checks the steps, and keeps the federate's history. */
#ifndef SESSION_STEPPING_H
#define SESSION_STEPPING_H

#include "client/session/session.h"

rti_status stepping_enable(struct session *session, rti_time step_size,
                           const rti_stepping_options *options, struct call *call);

/* rtiexec has answered that call. */
void stepping_conclude(struct membership *membership, const struct reply_frame *reply);

rti_status stepping_disable(struct session *session);
rti_status stepping_request(struct session *session, const rti_time *work, size_t count);
rti_status stepping_set_events(struct session *session, uint64_t events);
rti_status stepping_time_of(struct session *session, uint64_t number, rti_time *time);
rti_status stepping_query(struct session *session, rti_step *step);

/* The program takes the grant of a step. */
void stepping_take(struct membership *membership, const struct item *grant);

#endif
