/* The figures of rti bench realtime. */
#ifndef BENCH_LATENESS_H
#define BENCH_LATENESS_H

#include "plan.h"

#include <stdbool.h>

struct lateness {
    size_t federates;
    size_t steps;
    double *microseconds; /* a row of steps for each federate, and then one for the timer loop */
};

/* False if memory ran out. */
bool lateness_init(struct lateness *lateness, size_t federates, size_t steps);
void lateness_free(struct lateness *lateness);

/* The share of grants that were at most 1 ms later than the timer loop at the same deadline. */
double lateness_share_within_1ms(const struct lateness *lateness);

/* It sorts the samples. */
void lateness_report(struct lateness *lateness, const struct plan *plan, uint64_t hertz, bool json);

#endif
