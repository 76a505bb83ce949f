/* The paths through a structural model whose states and edges are known. */
#ifndef FACTORY_PATHS_H
#define FACTORY_PATHS_H

#include "structure.h"

/* Refuses a loop round which an entity could go while no time passes. */
void paths_check_loops(const struct structure *structure, const struct network *network,
                       rti_sim_setup *setup);

/* Makes the tables of least times. */
void paths_tabulate(struct structure *structure, rti_sim_setup *setup);

/* No entity that comes to a module at `time`, and has a path of that `least` time to an output,
 * gets to the other plant before this. */
double paths_earliest_arrival(const struct module *output, double time, double least);

#endif
