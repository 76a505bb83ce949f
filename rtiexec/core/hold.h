/* Keeps grants and messages back until the paced time has reached them. A member that GALT would
 * let go on leaves the heap of waiters for one that is ordered by the time that it needs. Any
 * change to the member puts it among the waiters again, so bounds.c knows nothing of the pace. */
#ifndef CORE_HOLD_H
#define CORE_HOLD_H

#include "core/member.h"

/* For a waiter whose GALT allows something. Returns whether its request is to be granted now.
 * Otherwise it has been given the messages that are due, and waits on. */
bool hold_admits(struct member *member, time_key galt);

void hold_withdraw(struct member *member);

/* When the first of those who are held is due. */
instant hold_deadline(const struct federation *federation);

/* Makes them waiters again: those who are due, of whom it returns whether there were any; or all.
 */
bool hold_release_due(struct federation *federation);
void hold_reconsider_all(struct federation *federation);

#endif
