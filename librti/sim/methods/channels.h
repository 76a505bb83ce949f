/* What the null-message methods share: a clock for each input link, and the nulls that move them.
 * Federates take no time roles here. rtiexec only forwards, in the order of sending.
 *
 * Chandy and Misra's nulls creep by one link delay for each message. That gets nowhere if delays
 * are zero or tiny, and never ends a run that has no end time. In those cases nulls are *carried*:
 * they go to everyone, with the sender's promise and its counts of batches. When the counts of all
 * match, no batch was on its way, so no event will ever be sent for a time before the least
 * promise. */
#ifndef METHODS_CHANNELS_H
#define METHODS_CHANNELS_H

#include "sim/federate/step.h"

struct channels {
    bool carried;
    uint32_t listeners; /* how many federates get this one's nulls */
    double safe;        /* no event can still arrive for an earlier time */
    double *clocks;     /* by federate */
    size_t null_size;
    char *nulls;        /* the last of each federate */
    struct null *draft; /* this federate's next */
};

/* These four are entries of a method whose state is a struct channels. */
rti_status channels_check(const struct plan *plan, struct error *error);
void channels_prepare(struct run *run);
void channels_on_null(struct run *run, uint32_t from, rti_bytes data);
void channels_release(struct run *run);

/* Brings `safe` up to date, and returns it. */
double channels_safe_time(struct run *run);

/* Sends a null, unless it would tell nothing new. */
void channels_send_null(struct run *run);

/* Whether the next event has to wait. */
bool channels_are_blocked(struct run *run);

#endif
