/* The kernel's conditions, on a model that has the teller's measures and needs no program. Its
 * parameters are size, count and time = 10, share = 0.25, endless = inf, a flag `quiet` and a text
 * `title`. */
#ifndef STOPPING_CONDITIONS_H
#define STOPPING_CONDITIONS_H

#include "oracle/world.h"

const struct model *sample_model(void);

/* Fails the test if the text is refused. The result lasts until the next call. */
const struct condition *parsed(const char *text);

/* With the values that the oracle gives to its terms. */
bool holds_in(const struct condition *condition, const struct world *world);

#endif
