/* Players as instances of the class Player in battle.xml. */
#ifndef BATTLE_PUBLISH_H
#define BATTLE_PUBLISH_H

#include "sector.h"

/* The player starts a leg. */
void publish_player(const struct sector *sector, struct image image);

/* The player is destroyed: a last update says where, and then the instance is deleted. */
void publish_loss(const struct sector *sector, struct image image);

#endif
