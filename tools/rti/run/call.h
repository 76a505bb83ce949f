/* Sorts the words of a call of rti run. A model's program may have flags that rti does not know, so
 * this is done without a table of them all. */
#ifndef RUN_CALL_H
#define RUN_CALL_H

#include "config/arguments.h"

/* Each list ends with a NULL. */
struct run_call {
    const char *subject; /* the model or the federation file; NULL if there is none */
    struct words own;    /* argv[0], and the flags that rti keeps in a run of a model */
    struct words passed; /* all other words */
};

/* False if memory ran out. Free the call whatever the result. */
bool run_call_sort(struct run_call *call, int argc, char *const *argv);

/* Whether one of the flags, which end with NULL, is among the words. */
bool run_call_has(const struct words *words, const char *const *flags);

#define FLAGS(...) ((const char *const[]){__VA_ARGS__, NULL})

void run_call_free(struct run_call *call);

#endif
