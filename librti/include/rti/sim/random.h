/* Random numbers. Each LP has a stream of its own, which follows from --seed and the LP's number.
 * Arguments that describe no distribution give NaN, which stops the run where it is used as a delay
 * or a measure. */
#ifndef RTI_SIM_RANDOM_H
#define RTI_SIM_RANDOM_H

#include <rti/api.h>

#include <stdint.h>

typedef struct rti_random rti_random;

/* A whole number from 0 to `count` - 1; 0 if `count` is 0. */
RTI_API uint64_t rti_random_below(rti_random *random, uint64_t count);

/* From `least` up to, but not including, `most`. */
RTI_API double rti_random_uniform(rti_random *random, double least, double most);

RTI_API double rti_random_exponential(rti_random *random, double mean);
RTI_API double rti_random_normal(rti_random *random, double mean, double deviation);
RTI_API double rti_random_triangular(rti_random *random, double least, double mode, double most);

/* A whole number. */
RTI_API double rti_random_poisson(rti_random *random, double mean);

#endif
