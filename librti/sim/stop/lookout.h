/* Finds where a run stops when one federate has all LPs and nothing is undone. It can look after
 * each event, so it needs neither a past nor a detector. */
#ifndef STOP_LOOKOUT_H
#define STOP_LOOKOUT_H

#include "sim/stop/meter.h"

/* Zeroed, it may be freed. Once `is_stopped`, the meter's place is where. */
struct lookout {
    struct meter meter;
    bool is_stopped;
};

/* After `init`. False if memory ran out. */
bool lookout_start(struct lookout *lookout, const struct engine *engine);

/* All events before that time have run. */
void lookout_pass(struct lookout *lookout, double time);

/* As engine_run(), but no further than the condition allows. */
uint64_t lookout_run(struct lookout *lookout, struct engine *engine, double safe, uint64_t most);

void lookout_free(struct lookout *lookout);

#endif
