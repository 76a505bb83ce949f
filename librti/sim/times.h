/* Simulated time in the kernel: a double from 0 up, with INFINITY for never. */
#ifndef SIM_TIMES_H
#define SIM_TIMES_H

#include <rti/logical_time.h>

#include <math.h>
#include <string.h>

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

/* For heaps: times sort as their bits do, and INFINITY is the key of an empty heap. */
static inline uint64_t key_of_time(double time)
{
    uint64_t key;
    memcpy(&key, &time, sizeof key);
    return isinf(time) ? UINT64_MAX : key;
}

static inline double time_of_key(uint64_t key)
{
    double time;
    memcpy(&time, &key, sizeof time);
    return key == UINT64_MAX ? INFINITY : time;
}

/* Any double, in digits that read back as the same one. */
static inline rti_time_string exactly(double number)
{
    return rti_time_format(rti_float_time(number));
}

#endif
