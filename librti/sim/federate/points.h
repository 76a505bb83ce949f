/* Synchronization points that other federates register. A model has nothing to do for them, but
 * must not leave them waiting. Zeroed, it has none. */
#ifndef FEDERATE_POINTS_H
#define FEDERATE_POINTS_H

#include "sim/federate/port.h"

/* Where a model waits for its watchers. */
#define START_POINT "start"

struct points {
    struct buffer labels; /* announced and not yet achieved, each with its NUL */
};

void points_on_announced(struct points *points, struct port *port, const char *label);

/* Achieves them all, but forgets the one that is `excepted`, which may be NULL. */
void points_achieve(struct points *points, struct port *port, const char *excepted);

void points_free(struct points *points);

#endif
