/* From a model and the flags to a plan. */
#ifndef PROGRAM_PLANNING_H
#define PROGRAM_PLANNING_H

#include "sim/program/options.h"

/* The parameters that the kernel adds to every model, and the entry that ends them. */
struct common_parameters {
    rti_sim_parameter table[3];
};

struct common_parameters planning_common_parameters(struct plan *plan);

/* Refuses a model that has a parameter of the same name as one of those. */
rti_status planning_check_model(struct plan *plan, struct error *error);

/* Completes a plan that has its model. Statuses are those of setup_configure(). */
rti_status planning_complete(struct plan *plan, const struct options *options, struct error *error);

#endif
