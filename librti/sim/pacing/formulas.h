/* The two formulas of Adaptive Partial Pacing. Wall times are in seconds. */
#ifndef PACING_FORMULAS_H
#define PACING_FORMULAS_H

struct timing {
    double latency; /* the most that a message takes */
    double clock_error;
    double drift_rate;  /* of a clock's rate, in each second */
    double sync_period; /* between two settings of a clock */
    double clock_rate;
};

/* How much later than it was sent a message can seem to come. Over the lag of a message, it is the
 * least pace at which that is in time. */
double timing_bound(const struct timing *timing);

/* How a federate's predictions for one receiver have turned out. */
struct record {
    double error;       /* the mean time from what was announced to what happened */
    double unavoidable; /* the same from what the model knew at the last moment */
    double chance;      /* that a prediction fires */
};

/* A prediction's weight in the budget of updates, from 0 to 1. `residual` is the time until it may
 * fire, which counts most if it is within `spread` of `focus`. */
double priority_of(const struct record *record, double residual, double focus, double spread);

#endif
