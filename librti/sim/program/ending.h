/* From the flags to where a run ends: at a time, on a condition, or at the first of the two. */
#ifndef PROGRAM_ENDING_H
#define PROGRAM_ENDING_H

#include "sim/program/options.h"

/* The model has been configured. */
rti_status ending_choose(struct plan *plan, const struct options *options, struct error *error);

#endif
