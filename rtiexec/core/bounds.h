/* Who holds whom back: the members' bounds, their GALTs, and what each waiter needs. */
#ifndef CORE_BOUNDS_H
#define CORE_BOUNDS_H

#include "core/member.h"

void standings_init(struct standings *standings);

/* Makes room for that many members, so that nothing below can fail. */
bool standings_reserve(struct standings *standings, size_t members);
void standings_free(struct standings *standings);

/* Call it after any change to the member's timeline, roles, links or earliest queued message. */
void bounds_refresh(struct member *member);

/* The same after a change that moves no GALT: a message is queued, which is not below the member's
 * GALT, or the member is given what that GALT allows. */
void bounds_refresh_alone(struct member *member);

void bounds_withdraw(struct member *member);

/* Until its next refresh, the member is not due whatever its GALT. */
void bounds_suspend(struct member *member);

/* Whether the member holds others back. */
static inline bool bounds_binds(const struct member *member)
{
    return member->timeline.regulating || member->newcomer == NEWCOMER_STARTING;
}

/* Whether it does, with a bound that may depend on its GALT. */
bool bounds_may_fall(const struct member *member);

/* The member's bound if `galt` is its GALT. `timeline` is its own, or that on one of its links. */
time_key bounds_given(const struct member *member, const struct timeline *timeline, time_key galt);

/* The earliest timestamp that the others can still send; KEY_NEVER if none of them regulates. */
time_key bounds_galt(const struct member *member);

/* The time at which the pending request will be granted, unless an earlier message comes. */
time_key bounds_grant_time(const struct member *member);

/* The same for a request that is granted at this GALT, which can cut a flush short. */
time_key bounds_grant_time_within(const struct member *member, time_key galt);

/* The least GALT at which the pending request is granted. */
time_key bounds_needed_for_grant(const struct member *member);

/* A waiter whose GALT now lets something happen, with that GALT; or NULL. */
struct member *bounds_next_due(struct federation *federation, time_key *galt);

#endif
