/* The boards that a game can start from. */
#ifndef LIFE_PATTERN_H
#define LIFE_PATTERN_H

#include <rti/sim.h>

#define PATTERN_NAMES "random, blinker or glider"

/* The board at time 0: `size` rows of `size` cells, true for a living one. It lasts as long as the
 * run. NULL, and the run is refused, if there is no such pattern or it does not fit. */
const bool *pattern_make(rti_sim_setup *setup, const char *name, uint32_t size, double density);

#endif
