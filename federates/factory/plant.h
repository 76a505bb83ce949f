/* The events of a plant. */
#ifndef FACTORY_PLANT_H
#define FACTORY_PLANT_H

#include "results.h"

/* By kind, and ends with NULL. */
extern const char *const event_kinds[];

/* All that is settled before the run. */
struct factory {
    struct network network;
    const struct structure *structures; /* by plant */
    const struct results *results;
    bool narrates;
};

void plant_start(const struct factory *factory, rti_lp *lp);
void plant_handle(const struct factory *factory, rti_lp *lp, void *state,
                  const rti_sim_event *event);

#endif
