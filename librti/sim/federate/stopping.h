/* A run's stop condition at work: it ties the parts in sim/stop to the engine and to the other
 * federates. */
#ifndef FEDERATE_STOPPING_H
#define FEDERATE_STOPPING_H

#include "sim/stop/detector.h"
#include "sim/stop/lookout.h"
#include "sim/stop/witness.h"

/* How often a witness reports, at least, while it gets anywhere. */
#define WITNESS_INTERVAL (5 * MILLISECOND)

struct run;

/* A run with a condition has either a lookout, or a witness and in the lead a detector. Zeroed, it
 * may be freed. */
struct stopping {
    struct lookout lookout;
    struct witness witness;
    struct detector detector;

    struct verdict verdict; /* the last; with no witness, all is cleared */
    size_t unreported;      /* settled deeds */
    instant next_report;
};

/* Whether the federates have to keep their past, as they can get beyond the stop. */
bool stopping_needs_a_past(const struct plan *plan);

/* After `init`. False after a fault. */
bool stopping_start(struct run *run);

static inline bool stopping_has_a_lookout(const struct stopping *stopping)
{
    return stopping->lookout.meter.engine != NULL;
}

static inline bool stopping_has_a_witness(const struct stopping *stopping)
{
    return stopping->witness.tallies != NULL;
}

/* Takes each deed as it is settled. */
void stopping_see(struct stopping *stopping, const struct deed *deed);

/* All events before that time have run, and are settled. */
void stopping_pass(struct run *run, double time);

/* Whether so much awaits a verdict that the federate should wait too. */
bool stopping_is_behind(const struct run *run);

void stopping_on_bulletins(struct run *run, uint32_t from, rti_bytes data);
void stopping_on_verdict(struct run *run, uint32_t from, rti_bytes data);

void stopping_free(struct stopping *stopping);

#endif
