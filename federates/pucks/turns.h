/* The times at which a puck may act.
 *
 * News takes one double to arrive. If two sectors acted within that, both might change one puck.
 * So the doubles are dealt out in rounds: each puck gets a turn for an impact and one for a
 * crossing, and after each turn one double stays free for the news. Then no two actions share a
 * time, and each knows of all before it. */
#ifndef PUCKS_TURNS_H
#define PUCKS_TURNS_H

#include <stdint.h>

/* Crossings have turns of their own so that they never delay an impact. That keeps the courses of
 * the pucks the same on any grid. */
enum purpose { FOR_IMPACT, FOR_CROSSING, PURPOSES };

struct turn {
    uint64_t place; /* in the round */
    uint64_t round; /* its length, in doubles */
};

struct turn turn_of(uint32_t puck, uint32_t pucks, enum purpose purpose);

/* The first one after a time that is not negative. INFINITY if none is left. */
double turn_after(struct turn turn, double time);

/* The last one before `time`, unless that is no later than `since`: then the first after that. */
double turn_before(struct turn turn, double time, double since);

/* Doubles thin out as they grow. From this time on, a puck at that speed could move a thousandth
 * of its diameter in one round. */
double turn_horizon(uint32_t pucks, double top_speed);

#endif
