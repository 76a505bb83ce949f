/* One list of events in one process: the reference for all other methods. */
#include "sim/federate/step.h"

static void advance(struct run *run)
{
    while (step_goes_on(run, INFINITY)) {
        step_run_events(run, INFINITY, USUAL_SLICE);
        step_attend(run, INFINITY);
    }
}

const struct method sequential_method = {.name = "sequential", .advance = advance};
