#include "sim/pacing/clocks.h"

#include "sim/times.h"

#include <stdlib.h>

/* The latency is that many times what nine notices in ten have kept. The very longest would be a
 * poor guide: one lost time slice would then slow the run for long. */
#define LATENCY_MARGIN 2

enum { SAMPLES_BETWEEN_ESTIMATES = 8 };

void clocks_lead(struct clocks *clocks)
{
    *clocks = (struct clocks){.is_set = true, .next_probe = INFINITY};
}

bool clocks_take_probe(struct clocks *clocks, double clock)
{
    if (clock < clocks->next_probe)
        return false;
    clocks->next_probe = INFINITY;
    return true;
}

/* The two ways are taken to be equally long. So the error is at most half of the round trip, and
 * the quickest probe of a round tells the most. */
void clocks_on_echo(struct clocks *clocks, const struct echo *echo, double answered, double clock)
{
    double there = echo->heard - echo->asked;
    double back = clock - answered;
    struct reading reading = {(there - back) / 2, later(0, (there + back) / 2)};
    clocks_sample(clocks, reading.error);
    if (clocks->echoes++ == 0 || reading.error < clocks->best.error)
        clocks->best = reading;
    clocks->next_probe = clock;
    if (clocks->echoes < PROBES_IN_A_ROUND)
        return;
    clocks->is_set = true;
    clocks->reading = clocks->best;
    clocks->echoes = 0;
    clocks->next_probe = clock + SYNC_PERIOD;
}

static int compare_seconds(const void *a, const void *b)
{
    double first = *(const double *)a;
    double second = *(const double *)b;
    return (first > second) - (first < second);
}

void clocks_sample(struct clocks *clocks, double seconds)
{
    clocks->samples[clocks->sample_count++ % LATENCY_SAMPLES] = seconds;
    if (clocks->sample_count > SAMPLES_BETWEEN_ESTIMATES &&
        clocks->sample_count % SAMPLES_BETWEEN_ESTIMATES != 0)
        return;
    double sorted[LATENCY_SAMPLES];
    size_t count = clocks->sample_count < LATENCY_SAMPLES ? clocks->sample_count : LATENCY_SAMPLES;
    memcpy(sorted, clocks->samples, count * sizeof *sorted);
    qsort(sorted, count, sizeof *sorted, compare_seconds);
    clocks->latency = LATENCY_MARGIN * later(0, sorted[count * 9 / 10]);
}
