/* Who cannot keep up with the pace. All who wait for a slow member are as late as it is, so a
 * member's *lag* is only the part of its lateness that it has caused itself. */
#ifndef CORE_LAG_H
#define CORE_LAG_H

#include "core/member.h"

/* Before the grant moves the member's time. `mover` is the member whose step released it, or 0. */
void lag_note_grant(struct member *member, time_key time, uint32_t mover);

/* The member has started to regulate. It is not to blame for how late that start is. */
void lag_note_start(struct member *member);

/* The member waits for the clock. */
void lag_note_punctual(struct member *member);

/* A keeper has advanced. Since its last word it has spent `waited` nanoseconds in waiting for
 * events. */
void lag_note_progress(struct member *member, uint64_t waited);

/* The deadlines have changed, so all start afresh. */
void lag_forgive_all(struct federation *federation);

/* Whether the lag that it last had is over the limit. */
bool lag_is_beyond_tolerance(const struct member *member);

/* Whether a request has been due for longer than is tolerated. */
bool lag_is_overdue(const struct federation *federation);

/* Sets `lag.found` in each member: its lag in seconds if it is a laggard, and otherwise 0. Returns
 * the worst laggard, or NULL. */
struct member *lag_survey(struct federation *federation);

/* When lag_watch() is next due. That tells the operator and the log of a new laggard, and of one
 * that has caught up. */
instant lag_deadline(const struct federation *federation);
void lag_watch(struct federation *federation);

#endif
