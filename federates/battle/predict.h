/* The predictors. A sector predicts what happens to the players that it owns. It keeps copies only
 * to know who hits or senses those. */
#ifndef BATTLE_PREDICT_H
#define BATTLE_PREDICT_H

#include "sector.h"

/* For a player that the sector owns: the end of its leg, and its next crossing. */
void predict_route_point(struct sector *sector, struct image image);
void predict_crossing(struct sector *sector, struct image image);

/* For a player that the sector owns: who hits it and who senses it, on the present legs. */
void predict_meetings_of(struct sector *sector, struct image image);

/* For any player: which of the sector's own it hits or senses, on the present legs. */
void predict_meetings_by(struct sector *sector, struct image image);

#endif
