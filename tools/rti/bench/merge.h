/* What it costs rtiexec to merge steps into a federate's future-time list. */
#ifndef BENCH_MERGE_H
#define BENCH_MERGE_H

#include "base/error.h"

#include <stdbool.h>
#include <stdint.h>

enum { USUAL_LONGEST_LIST = 1000000, LONGEST_LIST = 100000000 };

/* Measures it for lists of 1,000 steps, 10,000 and so on up to `longest`, and prints the figures.
 */
rti_status merge_measure(uint64_t longest, bool json, struct error *error);

#endif
