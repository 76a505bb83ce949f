/* Events between federates. They travel in batches, each stamped with its earliest entry. */
#ifndef FEDERATE_BATCHES_H
#define FEDERATE_BATCHES_H

#include "sim/federate/run.h"

/* Sends all that the engine has for other federates. */
void batches_send(struct run *run);

void batches_take(struct run *run, uint32_t from, rti_bytes batch);

#endif
