/* The random quantities of a profile: how they are written, and how they are drawn. */
#ifndef TRAFFIC_DISTRIBUTION_H
#define TRAFFIC_DISTRIBUTION_H

#include <rti/sim.h>

/* No number in a profile is larger, so no sum or draw overflows. */
#define LARGEST_NUMBER 1e12

enum shape { CONSTANT, UNIFORM, NORMAL, POISSON, EXPONENTIAL };

/* Zeroed, it is the constant 0. */
struct distribution {
    enum shape shape;
    double mean;        /* all but UNIFORM */
    double deviation;   /* NORMAL */
    double least, most; /* UNIFORM */
};

/* An amount is a time or a computation, and is never negative. A place is a whole number of either
 * sign. An absent value leaves the distribution as it was. */
void read_amount(struct distribution *distribution, rti_json value);
void read_place(struct distribution *distribution, rti_json value);

double draw_amount(const struct distribution *distribution, rti_random *random);
int64_t draw_place(const struct distribution *distribution, rti_random *random);

/* The order of magnitude of the amounts; 0 only if all of them are. */
double typical_amount(const struct distribution *distribution);

#endif
