/* A *keeper* is a member that holds itself to the pace, with rti_keep_pace(). Keepers can be far
 * apart, and an order has to reach the last of them. So the paced time goes on from the position of
 * that one, and those ahead wait. */
#ifndef CORE_KEEPER_H
#define CORE_KEEPER_H

#include "core/member.h"

/* The member has no work left before `time`. It had leave to work up to `allowed`. */
void keeper_advance(struct member *member, time_key time, time_key allowed);

/* The position of the last keeper that has work left; KEY_NEVER if there is none. */
time_key keeper_last_position(const struct federation *federation);

/* The same among those that cannot keep up. */
time_key keeper_last_lagging_position(const struct federation *federation);

#endif
