/* Setting and describing parameters. A table ends with an entry that has no name. */
#ifndef PLAN_PARAMETERS_H
#define PLAN_PARAMETERS_H

#include <rti/sim/model.h>

#include "base/error.h"

#include <stdio.h>

const rti_sim_parameter *parameters_find(const rti_sim_parameter *table, const char *name);

/* Applies "NAME=VALUE", which must outlive the run, to a parameter of either table. */
rti_status parameters_set(const rti_sim_parameter *own, const rti_sim_parameter *common,
                          const char *setting, struct error *error);

/* A line for each, with its present value, help and range. */
void parameters_describe(const rti_sim_parameter *table, int indent, FILE *to);

#endif
