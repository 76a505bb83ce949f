/* How late paced grants come, beside a bare timer loop that has the same deadlines. */
#ifndef BENCH_REALTIME_H
#define BENCH_REALTIME_H

#include "plan.h"

#include <stdbool.h>

/* The federates make the plan's `count` steps, `hertz` in a second. It prints the result. */
rti_status realtime_measure(const struct plan *plan, uint64_t hertz, bool json,
                            struct error *error);

#endif
