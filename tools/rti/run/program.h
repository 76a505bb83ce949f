/* A program to start. */
#ifndef RUN_PROGRAM_H
#define RUN_PROGRAM_H

#include <stddef.h>

struct variable {
    const char *name;
    const char *value;
};

struct program {
    const char *name;
    char *directory;      /* absolute; NULL for the current one */
    const char **command; /* its absolute path and the arguments, up to a NULL */
    struct variable *variables;
    size_t variable_count;
};

#endif
