/* Runs the programs of a federation, from their start until nothing of them is left. */
#ifndef RUN_SUPERVISE_H
#define RUN_SUPERVISE_H

#include "program.h"

#include "../host.h"

#include <stdbool.h>

struct lineup {
    const struct program *programs;
    size_t count;
    const char *federation; /* for their environment; a model has its flags instead */

    /* A model's federates speak with one voice. They write to our own streams, and if they exit
     * with status 1, one of them has said why. */
    bool is_model;
};

/* Succeeds if every program exits with status 0 and all output was written. Otherwise it stops them
 * all, and `error` has the cause, or no text if a model has told it. The host's `output` is -1 if
 * it is not ours. Call interrupt_catch() before. */
rti_status supervise(const struct lineup *lineup, const struct host *host, struct error *error);

#endif
