/* Federates that have joined a private rtiexec from outside, such as the watchers of a model. */
#ifndef RUN_GUESTS_H
#define RUN_GUESTS_H

#include "../host.h"

/* Returns once all have left, as messages may still wait for them; or at Ctrl-C. */
void guests_await(const struct host *host);

#endif
