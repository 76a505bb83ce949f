/* The arithmetic of measures. They are kept apart from the states, one tally for each LP. */
#ifndef ENGINE_MEASURE_H
#define ENGINE_MEASURE_H

#include <rti/sim/model.h>

/* Zeroed, it has had no value. */
struct tally {
    double value; /* a sum, a level or an extreme */
    double
        weight; /* how many samples; of a time average, the integral of the level until `since` */
    double since;
};

void tally_add(struct tally *tally, rti_measure_kind kind, double value, double now);

/* Adds one LP's tally to those of the LPs before it. Sums of doubles depend on their order. */
void tally_merge(struct tally *total, const struct tally *part, rti_measure_kind kind, double end);

/* NaN for samples of which there were none. */
double tally_result(const struct tally *total, rti_measure_kind kind, double end);

#endif
