/* Runs a program for the sake of what it prints. */
#ifndef RUN_INQUIRY_H
#define RUN_INQUIRY_H

#include "base/clock.h"
#include "base/error.h"

#include <stdbool.h>

struct answer {
    char text[64 * 1024]; /* its standard output; its standard error is ours */
    int wait_status;
    bool cut_off; /* it was stopped at the deadline, or for printing more than fits */
};

/* `command` is an absolute path and the arguments, up to a NULL. Nothing of the program outlives
 * the call, or rti. Fails only if it cannot be started. With no deadline the program may print
 * any amount, and the answer has the end of it. */
rti_status inquire(const char **command, instant deadline, struct answer *answer,
                   struct error *error);

#endif
