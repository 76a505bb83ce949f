#include "sim/pacing/formulas.h"

#include <math.h>

/* They add up to 1. The first is the largest, as the other two rest on the past alone. */
#define RESIDUAL_WEIGHT 0.6
#define ERROR_WEIGHT 0.25
#define CHANCE_WEIGHT 0.15

double timing_bound(const struct timing *timing)
{
    double drift = timing->drift_rate * timing->sync_period * timing->sync_period;
    return timing->latency + (2 * timing->clock_error + drift) / timing->clock_rate;
}

static double nearness(double residual, double focus, double spread)
{
    double distance = residual == focus ? 0 : (residual - focus) / spread;
    return exp(-distance * distance / 2);
}

/* Written as a ratio, so that no square of a time can overflow. */
static double avoidable_error(const struct record *record)
{
    double excess = record->error - record->unavoidable;
    if (excess == 0)
        return 0;
    double ratio = record->unavoidable / excess;
    return 1 / (1 + ratio * ratio);
}

double priority_of(const struct record *record, double residual, double focus, double spread)
{
    return RESIDUAL_WEIGHT * nearness(residual, focus, spread) +
           ERROR_WEIGHT * avoidable_error(record) + CHANCE_WEIGHT * record->chance;
}
