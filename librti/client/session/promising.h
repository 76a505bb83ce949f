/* The program's promise, and the messages that lower it. */
#ifndef SESSION_PROMISING_H
#define SESSION_PROMISING_H

#include "client/session/session.h"

rti_status promising_promise(struct session *session, rti_time earliest);

/* Tells rtiexec of the standing promise again, and of the higher ones on links, where it may have
 * lowered them more than we have. */
void promising_restate(struct session *session);

/* Follows every item that leaves the inbox. `is_shown` unless nothing of it is left to take. */
void promising_take(struct session *session, const struct item *item, bool is_shown);

#endif
