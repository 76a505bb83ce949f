/* The field and its players, from a file or from the generator. It is made before the run, and only
 * read from then on. */
#ifndef BATTLE_SCENARIO_H
#define BATTLE_SCENARIO_H

#include "route.h"

#include <rti/sim.h>

enum { MOST_PLAYERS = 10000, MOST_STRENGTH = 1000000000, LONGEST_NAME = 63 };

/* Of all generated routes together. */
enum { MOST_POINTS_IN_ALL = 10000000 };

/* In metres, and in metres a second. */
#define LEAST_FIELD 1.0
#define LEAST_SIZE 1e-3
#define MOST_DISTANCE 1e8
#define LEAST_SPEED 1e-3
#define MOST_SPEED 1e5

/* The values are those of battle.xml. */
enum side { BLUE, RED };

struct player {
    char name[LONGEST_NAME + 1];
    enum side side;
    double size; /* the diameter */
    double speed;
    double range;      /* of its sensor; 0 if it has none */
    uint32_t strength; /* the collisions that it takes to destroy it */
    struct route route;
};

struct scenario {
    struct point field; /* the corner opposite (0, 0); routes may lead outside */
    struct player *players;
    uint32_t count;
};

struct generator {
    int64_t players;
    int64_t route_points;
    int64_t sorties;
    int64_t strength;
    double field;
    double patrol;
    double size;
    double speed;
    double range;
};

/* Each refuses the run if it cannot make the scenario. */
void scenario_read(struct scenario *scenario, rti_sim_setup *setup, const char *path);
void scenario_generate(struct scenario *scenario, rti_sim_setup *setup,
                       const struct generator *generator);

#endif
