#include "sim/engine/measure.h"

#include <math.h>

static void add_samples(struct tally *tally, rti_measure_kind kind, double value, double count)
{
    if (kind == RTI_MEASURE_MEAN || tally->weight == 0)
        tally->value += value;
    else
        tally->value =
            kind == RTI_MEASURE_MINIMUM ? fmin(tally->value, value) : fmax(tally->value, value);
    tally->weight += count;
}

static double integral_until(const struct tally *tally, double time)
{
    return tally->weight + tally->value * (time - tally->since);
}

static bool takes_samples(rti_measure_kind kind)
{
    return kind == RTI_MEASURE_MEAN || kind == RTI_MEASURE_MINIMUM || kind == RTI_MEASURE_MAXIMUM;
}

void tallies_add(struct tally *tallies, const rti_sim_measure *measures,
                 const struct measurement *measurement, double now)
{
    struct tally *tally = &tallies[measurement->measure];
    rti_measure_kind kind = measures[measurement->measure].kind;
    double value = measurement->value;
    if (kind == RTI_MEASURE_COUNTER)
        tally->value += value;
    else if (kind == RTI_MEASURE_GAUGE)
        tally->value = value;
    else if (kind == RTI_MEASURE_TIME_AVERAGE)
        *tally = (struct tally){value, integral_until(tally, now), now};
    else
        add_samples(tally, kind, value, 1);
}

void tally_merge(struct tally *total, const struct tally *part, rti_measure_kind kind, double end)
{
    if (kind == RTI_MEASURE_TIME_AVERAGE)
        total->weight += integral_until(part, end);
    if (!takes_samples(kind))
        total->value += part->value;
    else if (part->weight > 0)
        add_samples(total, kind, part->value, part->weight);
}

double tally_result(const struct tally *total, rti_measure_kind kind, double end)
{
    if (takes_samples(kind) && total->weight == 0)
        return NAN;
    if (kind == RTI_MEASURE_MEAN)
        return total->value / total->weight;
    return kind == RTI_MEASURE_TIME_AVERAGE && end > 0 ? total->weight / end : total->value;
}

double tally_level(const struct tally *tally, rti_measure_kind kind)
{
    return takes_samples(kind) ? tally_result(tally, kind, 0) : tally->value;
}
