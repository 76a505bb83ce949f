/* Shops with real agents, on a simulated network and simulated clocks. As with rtiexec, each
 * message goes up to a hub and down from it, and keeps its place on both ways. */
#ifndef WORLD_WORLD_H
#define WORLD_WORLD_H

#include "shop.h"

struct weather {
    unsigned seed;
    double latency;       /* the most that a message takes, outside a storm */
    double given_latency; /* what the agents are told; 0 to have them measure it */
    double budget;
    double work; /* seconds for each event */

    /* From that second of the run on. */
    double storm_start;
    double storm_chance; /* that a message is held up, */
    double storm_delay;  /* by up to this */
    double clock_jump;   /* of the last shop's clock */
};

struct findings {
    uint64_t histories[MOST_SHOPS];
    double seconds;
    uint64_t parts_sent;
    uint64_t parts_overdue; /* they came when their receiver's timer had got to their time */

    /* The agents' own figures, summed or at their largest. */
    uint64_t late;
    uint64_t starts;
    uint64_t updates;
    uint64_t withdrawals;
    double seconds_paced;
    double largest_bound;
    bool lead_knows_of_late;

    double start_spread; /* the most seconds by which a shop's switch differs from the lead's */
};

/* Fails the test if a part comes in its shop's past, if a shop runs beyond its timer or a
 * prediction, or if all wait for each other. */
struct findings world_run(const struct town *town, const struct weather *weather);

/* The same shops with one clock and no agents. Only the histories are found. */
struct findings world_run_in_sequence(const struct town *town, unsigned seed);

#endif
