/* Follows a condition's terms over one federate's LPs, as their events become certain. */
#ifndef STOP_METER_H
#define STOP_METER_H

#include "sim/engine/engine.h"
#include "sim/stop/partial.h"

/* In a set of measures: every event changes it. */
#define TIME_BIT (UINT64_C(1) << 63)

struct dial {
    struct partial partial;
    struct range range; /* of its value, since it was last reset */
    /* Each LP's share is at its slot plus their count. For an extreme, they are the leaves of a
     * tournament, in which the places below p are 2p and 2p + 1. */
    double *shares;
};

/* Zeroed, it may be freed. Faults go to the engine's error. */
struct meter {
    const struct engine *engine;
    const struct condition *condition;
    uint64_t watched;            /* the set of its measures */
    const struct tally *tallies; /* LP after LP */
    double *times;               /* of each LP's last event */
    struct dial *dials;          /* by term */
    struct buffer *log;          /* if it is set, each struct change goes there */
    struct stamp place;          /* of the last reading */

    /* Under interval detection, the LPs that have had an event since the last sample. */
    uint32_t *busy;
    uint32_t busy_count;
    bool *is_busy;
    double sample_time; /* of the next one; INFINITY while no LP is busy */
};

/* Takes the first reading, after `init`. False if memory ran out. */
bool meter_start(struct meter *meter, const struct engine *engine, const struct tally *tallies);

bool meter_take_sample(struct meter *meter);
bool meter_take_event(struct meter *meter, uint32_t slot, const struct stamp *stamp);

/* Takes the sample that is due before that time, if one is. Call it before each event is added to
 * the tallies. It and meter_see() return whether a value has changed. */
static inline bool meter_pass(struct meter *meter, double time)
{
    return meter->sample_time < time && meter_take_sample(meter);
}

/* Whether an event that adds to that set of measures concerns it. */
static inline bool meter_heeds(const struct meter *meter, uint64_t measured)
{
    return ((measured | TIME_BIT) & meter->watched) != 0;
}

/* An event of the LP in that slot has added to the tallies of that set of measures. */
static inline bool meter_see(struct meter *meter, uint32_t slot, const struct stamp *stamp,
                             uint64_t measured)
{
    return meter_heeds(meter, measured) && meter_take_event(meter, slot, stamp);
}

void meter_free(struct meter *meter);

#endif
