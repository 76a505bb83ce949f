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

/* A call of rti_lp_measure(). */
struct measurement {
    uint64_t measure;
    double value;
};

/* A set of measures is a word, in which several may share a bit. The highest is left free. */
static inline uint64_t measure_bit(uint64_t measure)
{
    return UINT64_C(1) << (measure < 62 ? measure : 62);
}

/* `tallies` are one LP's, as the model's `measures`. */
void tallies_add(struct tally *tallies, const rti_sim_measure *measures,
                 const struct measurement *measurement, double now);

/* What one LP has so far: its total, its level, or the result of its own samples, which is NaN
 * while there are none. */
double tally_level(const struct tally *tally, rti_measure_kind kind);

/* Adds one LP's tally to those of the LPs before it. Sums of doubles depend on their order. */
void tally_merge(struct tally *total, const struct tally *part, rti_measure_kind kind, double end);

/* NaN for samples of which there were none. */
double tally_result(const struct tally *total, rti_measure_kind kind, double end);

#endif
