/* Takes what comes from rtiexec, and hands it to the part of the run that it is for. */
#ifndef FEDERATE_LISTEN_H
#define FEDERATE_LISTEN_H

#include "sim/federate/run.h"

/* How often a federate tells the lead how far it has got, at most. */
#define REPORT_INTERVAL (50 * MILLISECOND)

/* Takes what has come. It also writes what this federate has sent. */
void listen_now(struct run *run);

/* How long a federate may wait before it has to see whether a report is due. */
uint64_t listen_interval(const struct run *run);

/* Waits for one event, for that interval at most. False if none came. */
bool listen_awhile(struct run *run);

/* The same, for no longer than that. */
bool listen_for(struct run *run, double seconds);

/* A handler for the library's own waits, with the run as its context. */
void listen_handle(rti_federate *federate, const rti_event *event, void *context);

#endif
