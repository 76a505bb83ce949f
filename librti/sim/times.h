/* Simulated time in the kernel: a double from 0 up, with INFINITY for never. */
#ifndef SIM_TIMES_H
#define SIM_TIMES_H

#include <rti/logical_time.h>

#include <math.h>

static inline double earlier(double a, double b)
{
    return a < b ? a : b;
}

static inline double later(double a, double b)
{
    return a > b ? a : b;
}

/* When an event with that delay happens. It is after `now`, even if the delay is zero or lost in
 * rounding. */
static inline double reach(double now, double delay)
{
    double time = now + delay;
    return time > now ? time : nextafter(now, INFINITY);
}

/* Any double, in digits that read back as the same one. */
static inline rti_time_string exactly(double number)
{
    return rti_time_format(rti_float_time(number));
}

#endif
