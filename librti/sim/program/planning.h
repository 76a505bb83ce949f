/* From a model and the flags to a plan. */
#ifndef PROGRAM_PLANNING_H
#define PROGRAM_PLANNING_H

#include "sim/program/options.h"

/* The parameters that the kernel adds to every model, and the entry that ends them. */
struct common_parameters {
    rti_sim_parameter table[15];
};

/* Gives a plan the defaults of those. */
void planning_start(struct plan *plan);

struct common_parameters planning_common_parameters(struct plan *plan);

/* Refuses a model that has a parameter `work_us` or `promise_cap`. One with the name of any other
 * hides the kernel's, so that a new parameter of the kernel breaks no model. */
rti_status planning_check_model(struct plan *plan, struct error *error);

/* Completes a plan that has its model. Statuses are those of setup_configure(). */
rti_status planning_complete(struct plan *plan, const struct options *options, struct error *error);

#endif
