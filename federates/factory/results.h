/* The measures: for the whole network, and for each type, plant, resource and DISPOSE. */
#ifndef FACTORY_RESULTS_H
#define FACTORY_RESULTS_H

#include "floor.h"

/* Those for the whole network, which end with an entry that has no name. */
extern const rti_sim_measure total_measures[];

/* Where the others are. */
struct results;

/* Adds those others. NULL if the run is refused. */
const struct results *results_declare(const struct network *network, rti_sim_setup *setup);

void results_created(rti_lp *lp);
void results_arrived(rti_lp *lp);

/* An entity leaves the plant, at the module where it is. */
void results_departed(const struct results *results, rti_lp *lp, const struct plant *plant,
                      const struct entity *entity);

void results_waited(const struct results *results, rti_lp *lp, uint32_t resource, double wait);

/* The number of entities in the plant may have changed. */
void results_present(rti_lp *lp, const struct floor *floor);

/* The queue or the use of a resource may have changed. */
void results_levels(const struct results *results, rti_lp *lp, const struct floor *floor,
                    uint32_t resource);

/* Gives the rates so far: at each departure, for stop conditions, and at the end time. */
void results_throughput(const struct results *results, rti_lp *lp, const struct floor *floor);

#endif
