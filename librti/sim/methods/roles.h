/* What the methods share that regulate with the federate's own lookahead, and make promises. Here
 * as everywhere in the kernel, never is INFINITY. For rtiexec it is the final time. */
#ifndef METHODS_ROLES_H
#define METHODS_ROLES_H

#include "sim/federate/run.h"

/* A federate with no link to another has no need to. */
bool roles_regulates(const struct run *run);

void roles_regulate(struct run *run);
void roles_end_regulation(struct run *run);

rti_time roles_within_range(double time);

/* A GALT or LITS, as a safe time. */
double roles_limit_of(rti_time time);

void roles_promise(struct run *run, double earliest);

#endif
