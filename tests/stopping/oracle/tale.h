/* Goes through what the teller has printed, event by event. */
#ifndef ORACLE_TALE_H
#define ORACLE_TALE_H

#include "world.h"

struct tale {
    const char *rest; /* the lines that have yet to be read */
    struct world world;
    int events;
    unsigned lp; /* that of the last */
};

/* Reads the lines of `init`. */
struct tale tale_start(const char *text);

/* INFINITY if no event is left. */
double tale_next_time(const struct tale *tale);

void tale_read_event(struct tale *tale);

#endif
