/* The library's time logic: it checks requests, and grants those below its horizon. */
#ifndef SESSION_TIMEKEEPING_H
#define SESSION_TIMEKEEPING_H

#include "client/session/session.h"

/* `what` names the time in the error, as in "timestamp". */
rti_status timekeeping_check_time(struct session *session, const char *what, rti_time time,
                                  time_key *key);
rti_status timekeeping_check_interval(struct session *session, const char *what, rti_time interval,
                                      time_key *key);
rti_status timekeeping_need_regulation(struct session *session);

/* Refuses while a request for an advance or a role is pending. */
rti_status timekeeping_need_rest(struct session *session);

/* Refuses while a step is pending, as the library does not know how far that goes. */
rti_status timekeeping_need_known_time(struct session *session);

rti_status timekeeping_regulate(struct session *session, rti_time lookahead);
rti_status timekeeping_unregulate(struct session *session);
rti_status timekeeping_constrain(struct session *session);
rti_status timekeeping_unconstrain(struct session *session);
rti_status timekeeping_set_lookahead(struct session *session, rti_time lookahead);
rti_status timekeeping_set_asynchronous(struct session *session, bool on);
rti_status timekeeping_request(struct session *session, enum request_kind kind, rti_time time);

/* The federate is advancing from here on. */
void timekeeping_note_request(struct session *session, enum request_kind kind, time_key target);

/* Whether a request for an advance or a role is pending. */
static inline bool timekeeping_is_waiting(const struct membership *membership)
{
    return membership->timeline.request || membership->wants_regulation ||
           membership->wants_constraint;
}

/* The earliest untaken message in timestamp order, or notice of one; else KEY_NEVER. */
time_key timekeeping_earliest_untaken(const struct session *session);

void timekeeping_accept_horizon(struct session *session, const struct grant_frame *grant);

/* Follows every frame that hands the horizon back. */
void timekeeping_drop_horizon(struct session *session);

/* The program takes an event, which may be about time. */
void timekeeping_take(struct membership *membership, const struct item *item);

#endif
