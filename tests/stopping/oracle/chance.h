/* Random choices that a seed repeats. */
#ifndef ORACLE_CHANCE_H
#define ORACLE_CHANCE_H

#include "base/array.h"

#include <stdlib.h>

static inline unsigned seed_of(int run)
{
    return (unsigned)run * 2654435761U;
}

static inline unsigned choose(unsigned *seed, size_t count)
{
    return (unsigned)(rand_r(seed) / (RAND_MAX + 1.0) * (double)count);
}

#define ONE_OF(seed, array) ((array)[choose(seed, ARRAY_LENGTH(array))])

static inline int setting(const char *variable, int usual)
{
    const char *text = getenv(variable);
    return text ? (int)strtol(text, NULL, 10) : usual;
}

/* For a longer search, set STOPPING_FIRST and STOPPING_RUNS. */
#define ADD_RANDOM_TEST(tests, test, runs)                         \
    tcase_add_loop_test(tests, test, setting("STOPPING_FIRST", 0), \
                        setting("STOPPING_FIRST", 0) + setting("STOPPING_RUNS", runs))

#endif
