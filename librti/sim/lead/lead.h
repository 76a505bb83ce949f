/* What federate 0 does for all: it prints and publishes what is committed, shows the progress, and
 * makes the outcome. Faults go to the port's error. */
#ifndef LEAD_LEAD_H
#define LEAD_LEAD_H

#include "sim/lead/gauge.h"
#include "sim/lead/herald.h"
#include "sim/lead/outcome.h"
#include "sim/lead/transcript.h"

#include <stdio.h>

/* Zeroed, it may be abandoned and closed. */
struct lead {
    const struct plan *plan;
    struct port *port;
    FILE *printed; /* where rti_lp_print() goes */
    struct transcript transcript;
    bool has_met_a_fault; /* in the transcript */
    struct herald herald;
    struct gauge gauge;

    struct progress *progress; /* by federate */
    double announced;          /* in the last NOTE_COMMITTED */
    struct buffer *shares;     /* by federate */
    struct outcome outcome;
};

bool lead_open(struct lead *lead, const struct plan *plan, struct port *port);

void lead_on_note(struct lead *lead, uint32_t from, enum note note, rti_bytes data);

/* Takes this federate's own progress and output, and lets out what is committed. Returns the time
 * that all federates have got to. */
double lead_attend(struct lead *lead, struct progress progress, struct buffer *output);

bool lead_has_all_shares(const struct lead *lead);

/* Lets out the rest, records the results in the log, and prints the outcome. */
bool lead_conclude(struct lead *lead, struct buffer *output, struct ending ending);

/* After a fault, prints what it can: that is what a user has to go on. */
void lead_abandon(struct lead *lead, struct buffer *output);

void lead_close(struct lead *lead);

#endif
