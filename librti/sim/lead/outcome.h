/* The outcome of a run, and the share of it that each federate hands in. */
#ifndef LEAD_OUTCOME_H
#define LEAD_OUTCOME_H

#include "sim/engine/engine.h"
#include "sim/federate/counters.h"

enum ender { ENDED_BY_UNTIL, ENDED_BY_EVENTS, ENDED_BY_CONDITION };

struct ending {
    enum ender by;
    double time;
    double last_event;
};

/* Zeroed, it may be freed. */
struct outcome {
    uint64_t digest;
    uint64_t events;
    uint64_t *events_by_kind;
    double *results; /* by measure */
    double counters[COUNTER_KINDS];
    struct ending ending;
    double wall_seconds;
};

/* This and outcome_merge() return false if memory ran out. */
bool outcome_pack_share(struct buffer *share, const struct engine *engine, uint64_t digest,
                        const double *counters);

size_t outcome_share_size(const struct plan *plan, uint32_t federate);

/* `shares` has a whole one for each federate. */
bool outcome_merge(struct outcome *outcome, const struct plan *plan, const struct buffer *shares,
                   struct ending ending);

void outcome_free(struct outcome *outcome);

#endif
