/* Checks a whole run against the laws of motion, from its narration alone. It shares no code with
 * the model, and looks at all pairs between any two events. */
#ifndef PUCKS_REFEREE_H
#define PUCKS_REFEREE_H

#include "run.h"

struct table {
    double length[AXES];
    int sectors[AXES];
};

/* Runs the model on that table, fails the test at a broken law or a result that differs from the
 * narration, and returns the outcome. */
struct outcome play_refereed(struct table table, double until, const char *flags);

#endif
