/* The seven models of an entity, each a condition and an action, and the scan that runs them. */
#ifndef WARGAME_ACTIVITIES_H
#define WARGAME_ACTIVITIES_H

#include "game.h"

/* Fires the first activity whose condition holds and starts over, until none holds. */
void activities_scan(const struct side *side);

#endif
