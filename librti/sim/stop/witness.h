/* One federate's part in finding where a run stops: it keeps the changes of its own LPs, and tells
 * the detector either all of them, or only their ranges until it is asked for more. */
#ifndef STOP_WITNESS_H
#define STOP_WITNESS_H

#include "sim/stop/bulletin.h"
#include "sim/stop/meter.h"
#include "sim/warp/deed.h"

/* Zeroed, it may be freed. Faults go to the engine's error. */
struct witness {
    struct meter meter;
    struct tally *tallies;   /* if it sees deeds: as of those, which are not yet committed */
    struct buffer changes;   /* those that the detector may yet need */
    struct buffer bulletins; /* to be sent */
    double told;             /* the `until` of the last report */
};

/* Unless it `sees_deeds`, its meter reads the engine's tallies, and has to be shown each event.
 * False if memory ran out. */
bool witness_start(struct witness *witness, const struct engine *engine, bool sees_deeds);

/* Takes each deed as it is settled. */
void witness_see(struct witness *witness, const struct deed *deed);

/* It has seen every event before that time. */
void witness_report(struct witness *witness, double until);

void witness_hear(struct witness *witness, const struct verdict *verdict);

void witness_free(struct witness *witness);

#endif
