/* Measures that are named after the things in a network, whatever characters those names have. */
#ifndef FACTORY_LABELS_H
#define FACTORY_LABELS_H

#include <rti/sim.h>

/* The names that are taken. */
struct labels {
    rti_sim_setup *setup;
    struct label *items;
    uint32_t count;
};

/* `fixed` are the model's own measures. Returns false if the run is refused. */
bool labels_start(struct labels *labels, rti_sim_setup *setup, const rti_sim_measure *fixed);

/* Adds the measure PATTERN_PLANT_THING, or PATTERN_THING if `plant` is NULL. Returns its index. */
uint32_t labels_add(struct labels *labels, const rti_sim_measure *pattern, const char *plant,
                    const char *thing);

#endif
