/* An agent's estimates of the lead's clock, and of how long notices take. */
#ifndef PACING_CLOCKS_H
#define PACING_CLOCKS_H

#include "sim/pacing/notice.h"

#include <stdbool.h>

/* Seconds between two rounds of probes. */
#define SYNC_PERIOD 1.0

enum { PROBES_IN_A_ROUND = 8, LATENCY_SAMPLES = 64 };

struct reading {
    double offset; /* the lead's clock, less this one */
    double error;  /* the most by which that can be wrong */
};

/* Zeroed, it is not set, and a probe is due, as no clock reads less than 0. A `clock` is a reading
 * of the agent's own. */
struct clocks {
    bool is_set;
    struct reading reading;

    struct reading best; /* of the present round */
    unsigned echoes;     /* in it */
    double next_probe;   /* by the own clock; INFINITY while one is out */

    double samples[LATENCY_SAMPLES];
    uint64_t sample_count;
    double latency;
};

/* For the lead, whose clock is right by definition. */
void clocks_lead(struct clocks *clocks);

static inline double clocks_instant(const struct clocks *clocks, double clock)
{
    return clock + clocks->reading.offset;
}

/* True if a probe is to be sent now. */
bool clocks_take_probe(struct clocks *clocks, double clock);

/* `answered` is the instant at which the lead sent the echo. */
void clocks_on_echo(struct clocks *clocks, const struct echo *echo, double answered, double clock);

/* A notice has taken that long. */
void clocks_sample(struct clocks *clocks, double seconds);

#endif
