/* The results, and the lines of `narrate`. Each thing is recorded by one sector, at its own tick.
 * The measures are sums of whole numbers, so it does not matter how the sectors group them. */
#ifndef BATTLE_OUTCOME_H
#define BATTLE_OUTCOME_H

#include "sector.h"

extern const rti_sim_measure outcome_measures[];

void outcome_route_point(const struct sector *sector, uint32_t player);
void outcome_contact(const struct sector *sector, uint32_t observer, uint32_t target);
void outcome_collision(const struct sector *sector, uint32_t one, uint32_t other);
void outcome_loss(const struct sector *sector, uint32_t player);

#endif
