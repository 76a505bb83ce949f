/* Which federate gets which LP. The LPs stand in a line, and each federate takes an equal stretch
 * of it, so the placements differ only in the order of the line. */
#ifndef CLINIC_PLACEMENT_H
#define CLINIC_PLACEMENT_H

#include "tree.h"

#include <rti/sim/random.h>

#include <stdbool.h>

#define PLACEMENT_NAMES "subtree, random or scattered"

struct placement {
    uint32_t length;      /* of the line */
    uint32_t places[LPS]; /* LPs that stay together share one */
};

/* False if no placement has that name. */
bool placement_make(struct placement *placement, const char *name, rti_random *random);

uint32_t placement_federate(const struct placement *placement, uint32_t lp, uint32_t federates);

#endif
