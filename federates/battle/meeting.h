/* When two players meet. The answers follow from two legs alone, and not from the time of asking,
 * so every sector gets the same one, to the bit. */
#ifndef BATTLE_MEETING_H
#define BATTLE_MEETING_H

#include "scenario.h"

/* Each gives a tick, or INFINITY if it does not happen on these legs. A meeting at a route point
 * belongs to the leg that ends there. */

/* The two bodies touch. */
double collision_time(const struct player *one, uint32_t one_leg, const struct player *other,
                      uint32_t other_leg);

/* The centre of an enemy comes into the observer's range. */
double contact_time(const struct player *observer, uint32_t observer_leg,
                    const struct player *target, uint32_t target_leg);

#endif
