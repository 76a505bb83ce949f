/* A run's stop condition at work: it ties the parts in sim/stop to the engine and to the other
 * federates. */
#ifndef FEDERATE_STOPPING_H
#define FEDERATE_STOPPING_H

#include "sim/stop/detector.h"
#include "sim/stop/lookout.h"
#include "sim/stop/tape.h"
#include "sim/stop/witness.h"

/* How often a witness reports, at least, while it gets anywhere. */
#define WITNESS_INTERVAL (5 * MILLISECOND)

struct run;

/* A run with a condition has either a lookout, or a witness and in the lead a detector. With a
 * witness it can get beyond the stop, and needs the rollback engine or a tape to return. Zeroed, it
 * may be freed. */
struct stopping {
    struct lookout lookout;
    struct witness witness;
    struct detector detector;
    struct tape tape;

    struct verdict verdict; /* the last; with no witness, all is cleared */
    size_t unreported;      /* settled deeds */
    instant next_report;
};

/* After `init`. False after a fault. */
bool stopping_start(struct run *run);

static inline bool stopping_has_a_lookout(const struct stopping *stopping)
{
    return stopping->lookout.meter.engine != NULL;
}

static inline bool stopping_has_a_witness(const struct stopping *stopping)
{
    return stopping->witness.meter.engine != NULL;
}

/* Takes each deed as it is settled. */
void stopping_see(struct stopping *stopping, const struct deed *deed);

/* All events before that time have run, and are settled. */
void stopping_pass(struct run *run, double time);

/* Commits what the verdict allows. Returns the time before which all is committed, given that all
 * before `time` is settled. */
double stopping_commit(struct run *run, double time);

/* Takes the LPs back to the stop, if there is one. */
void stopping_return(struct run *run);

/* Whether so much awaits a verdict that the federate should wait too. */
bool stopping_is_behind(const struct run *run);

void stopping_on_bulletins(struct run *run, uint32_t from, rti_bytes data);
void stopping_on_verdict(struct run *run, uint32_t from, rti_bytes data);

void stopping_free(struct stopping *stopping);

#endif
