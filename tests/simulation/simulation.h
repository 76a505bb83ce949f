/* Runs the core and the library's session against each other with no network: random programs,
 * under a random schedule, watched by a referee that has its own plain model of the rules. */
#ifndef SIMULATION_SIMULATION_H
#define SIMULATION_SIMULATION_H

#include <stdbool.h>
#include <stdint.h>

struct scenario {
    uint64_t programs; /* seeds what the federates do */
    uint64_t schedule; /* seeds when they do it, and how long each frame takes */
    /* Keeps to what must give one result: roles fixed before the start, and closing requests. */
    bool repeatable;
    bool is_paced; /* an operator sets ratios, pauses and steps at random */
    /* If not NULL, part of the text of a fault. Other wrong GALTs and grants then do not end the
     * run, so that it goes on until they do harm. */
    const char *sought;
};

/* What happened, so that a test can tell that the runs were not trivial. */
enum tally {
    TALLY_GRANTS,
    TALLY_LOCAL_GRANTS,
    TALLY_DELIVERIES,
    TALLY_NOTICES,
    TALLY_REMOVALS,
    TALLY_RECALLS_ANSWERED,
    TALLY_RECALLS_TIMED_OUT,
    TALLY_LATE_STARTS,
    TALLY_CRASHES,
    TALLY_WAITS_CHECKED,
    TALLY_GALTS_CHECKED,
    TALLY_PROMISES_LOWERED,
    TALLY_GALTS_FROM_PROMISES,
    TALLY_GALTS_FROM_DELAYS,
    TALLY_SENDS_REFUSED_BY_DELAYS,
    TALLY_CROSSED_LINKS,
    TALLY_LITS_CHECKED,
    TALLY_STEPS_SKIPPED,
    TALLY_STEPS_FOR_MESSAGES,
    TALLY_CLASSIC_STEPS,
    TALLY_SHARED_SUPERSTEPS,
    TALLY_BOUNDARY_WAITS,
    TALLY_LATE_STEPPERS,
    TALLY_STEPPERS_LEFT,
    TALLY_FLUSHES_WAITING,
    TALLY_GVTS,

    /* Only in a paced run */
    TALLY_HELD_BY_PACE,
    TALLY_HELD_BY_PAUSE,
    TALLY_PACED_WAITS,
    TALLY_BACKLOGS_DROPPED,
    TALLY_OLD_HORIZONS_USED,
    TALLY_KINDS
};

struct verdict {
    char fault[400]; /* the first broken rule; empty if there was none */
    uint64_t digest; /* of each federate's grants, and its messages in timestamp order */
    uint64_t tallies[TALLY_KINDS];
};

struct verdict simulate(struct scenario scenario);

#endif
