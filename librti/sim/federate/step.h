/* The steps that a method's loop is made of. Wherever one takes `safe`, no event can still arrive
 * for an earlier time. */
#ifndef FEDERATE_STEP_H
#define FEDERATE_STEP_H

#include "sim/federate/listen.h"
#include "sim/times.h"

/* For how long to run events before looking up. */
#define USUAL_SLICE MILLISECOND

/* False after a fault, or once the stop condition has been found to hold. */
bool step_is_needed(const struct run *run);

/* False then too, and once this federate has run its last event. */
bool step_goes_on(struct run *run, double safe);

/* Runs safe events for about `duration` nanoseconds, one at least if there is one, and sends those
 * that they cause. */
void step_run_events(struct run *run, double safe, uint64_t duration);

/* The same under an optimistic policy, which also runs events before `limit`. */
void step_run_ahead(struct run *run, double safe, double limit, uint64_t duration);

/* What this federate can promise: engine_earliest_send(), within the user's cap. */
double step_promise(struct run *run);

/* Waits until the paced time has reached `time`, which is after this federate's last event. */
void step_await_pace(struct run *run, double time);

/* Whether it has to wait for the others or the pace, even if its next event is safe. */
bool step_is_far_ahead(const struct run *run);

/* listen_awhile(), counted as time blocked unless it is for the pace. */
bool step_wait(struct run *run);

/* The same, for no longer than that. */
bool step_wait_for(struct run *run, double seconds);

/* Commits what it can, and hands output and progress to the lead when that is due. Call it in every
 * turn of a loop. */
void step_report(struct run *run, double safe);

/* listen_now() and step_report(). */
void step_attend(struct run *run, double safe);

#endif
