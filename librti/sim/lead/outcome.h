/* The outcome of a run, and the share of it that each federate hands in. */
#ifndef LEAD_OUTCOME_H
#define LEAD_OUTCOME_H

#include "sim/engine/engine.h"

/* What synchronization has cost. Each is summed over the federates. */
enum counter {
    CONTROL_MESSAGES, /* requests, grants, promises and nulls */
    NULL_MESSAGES,    /* one for each receiver */
    EVENT_MESSAGES,   /* batches */
    REMOTE_EVENTS,    /* in those */
    BLOCKED_SECONDS,
    BOUNDARY_STEPS, /* grants at the boundary of a super-step */
    CLASSIC_STEPS,  /* grants in a classic super-step */
    COUNTER_KINDS
};

/* Zeroed, it may be freed. */
struct outcome {
    uint64_t digest;
    uint64_t events;
    uint64_t *events_by_kind;
    double *results; /* by measure */
    double counters[COUNTER_KINDS];
    double end_time;
    double wall_seconds;
};

/* This and outcome_merge() return false if memory ran out. */
bool outcome_pack_share(struct buffer *share, const struct engine *engine, uint64_t digest,
                        const double *counters);

size_t outcome_share_size(const struct plan *plan, uint32_t federate);

/* `shares` has a whole one for each federate. */
bool outcome_merge(struct outcome *outcome, const struct plan *plan, const struct buffer *shares,
                   double end);

void outcome_free(struct outcome *outcome);

#endif
