/* A process between rti and one program, which sees to it that nothing of the program outlives rti.
 * It adopts whatever the program leaves behind, and it is still there to act after kill -9 of rti.
 */
#ifndef RUN_KEEPER_H
#define RUN_KEEPER_H

#include "program.h"

#include <stdbool.h>
#include <sys/types.h>

/* The status of a program that could not be loaded, as a shell and the dynamic linker have it. */
enum { EXIT_CANNOT_RUN = 127 };

struct keeper {
    pid_t pid;
    int reports; /* for poll(); -1 once the keeper and all below it have ended */
    bool program_ended;
    int wait_status; /* of the program, once it has ended */
};

/* Starts the program with its standard output and error on the two descriptors, and with `preset`,
 * which ends with {0}, and then its own variables added to the environment. Returns 0 or an errno
 * value. No other thread may be running. */
int keeper_start(struct keeper *keeper, const struct program *program,
                 const struct variable *preset, int out, int err);

#define NO_VARIABLES ((const struct variable[]){{0}})

/* Brings the fields up to date. It blocks unless `reports` is readable. */
void keeper_listen(struct keeper *keeper);

/* Asks for SIGTERM to the program and all that it started, and SIGKILL after two seconds. */
void keeper_stop(const struct keeper *keeper);

#endif
