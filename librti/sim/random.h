/* A stream of random numbers. It is plain bytes, so a copy goes on as the original would. */
#ifndef SIM_RANDOM_H
#define SIM_RANDOM_H

#include <rti/sim/random.h>

struct rti_random {
    uint64_t words[4];
};

void random_seed(rti_random *random, uint64_t seed, uint64_t stream);

#endif
