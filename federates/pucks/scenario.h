/* The pucks at time 0: at random, or from a file. */
#ifndef PUCKS_SCENARIO_H
#define PUCKS_SCENARIO_H

#include "table.h"

#define MOST_PUCKS 10000
#define MOST_SPEED 1e6

struct scenario {
    uint32_t count;
    struct motion *starts;
};

/* Both refuse the run if they cannot. `speed` is the root of the mean square. */
void scenario_generate(struct scenario *scenario, rti_sim_setup *setup, const struct table *table,
                       uint32_t count, double speed);
void scenario_read(struct scenario *scenario, rti_sim_setup *setup, const struct table *table,
                   const char *path);

#endif
