/* The distributions of delays. */
#ifndef FACTORY_DELAY_H
#define FACTORY_DELAY_H

#include <rti/sim.h>

#include <math.h>

/* For any time or delay in a file. */
#define LONGEST_TIME 1e15

enum shape { NO_DELAY, CONSTANT, UNIFORM, TRIANGULAR, EXPONENTIAL };

/* No draw is outside the bounds. Zeroed, it is none, which takes no time. */
struct delay {
    enum shape shape;
    double least;
    double most;
    double mode;
    double mean;
};

/* An absent value leaves the delay as it was. */
void delay_read(struct delay *delay, rti_json value);

/* Stretches a bounded delay about its mean. */
void delay_spread(struct delay *delay, double factor);

double delay_draw(const struct delay *delay, uint64_t *stream);

/* The time of an event that is scheduled with that delay, which is always after its cause. */
static inline double time_after(double now, double delay)
{
    return now + delay > now ? now + delay : nextafter(now, INFINITY);
}

#endif
