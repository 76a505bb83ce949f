/* West's four cases, which are built in from the files case-*.json. */
#ifndef TRAFFIC_CASES_H
#define TRAFFIC_CASES_H

#include <rti/sim.h>

/* The profile of that letter, in either case. Any other text refuses the run. */
rti_json case_open(rti_sim_setup *setup, const char *letter);

#endif
