/* The built-in network: a ring of copies of the first plant in two-plants.json. */
#ifndef FACTORY_EXAMPLE_H
#define FACTORY_EXAMPLE_H

#include "network.h"

struct example {
    int64_t plants;
    double transfer;    /* the chance that a finished part goes on, and is not scrapped */
    double variability; /* the factor for the spread of each delay */
};

void example_make(struct network *network, rti_sim_setup *setup, const struct example *example);

#endif
