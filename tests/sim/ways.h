/* The ways to run the puppet, for tests of what must hold under every method. */
#ifndef SIM_WAYS_H
#define SIM_WAYS_H

#include "runs.h"

#define PUPPET TEST_MODEL("puppet")

/* The last two step, which takes a positive lookahead and events that are not too far apart. */
enum { WAYS = 8, FIRST_OPTIMISTIC_WAY = 4, WAYS_WITHOUT_STEPS = 6 };

static inline struct outcome run_puppet(int way, const char *flags)
{
    static const char *const ways[WAYS] = {
        "",
        "--sync conservative --federates 2",
        "--sync null-blocked --federates 2 --map block",
        "--sync null-eager --federates 3 --map round-robin",
        "--sync timewarp --federates 2 --map block",
        "--sync risk-free --federates 3 --map round-robin",
        "--sync stepped --federates 2 --map block",
        "--sync superstep --federates 3 --map round-robin",
    };
    return way == 0 ? run_alone(PUPPET, flags)
                    : run_federated(PUPPET, flags_of("%s %s", ways[way], flags).text);
}

#endif
