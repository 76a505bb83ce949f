/* A synchronization method: it decides when events may run. */
#ifndef METHODS_METHOD_H
#define METHODS_METHOD_H

#include <rti/event.h>

#include "sim/plan/plan.h"

struct run;

/* Only `name` and `advance` are needed. Faults go to the run's error. */
struct method {
    const char *name;
    size_t state_size; /* of run->method_state, which starts zeroed */
    struct policy policy;

    /* Refuses a plan that the method cannot run, with the reason. */
    rti_status (*check)(const struct plan *plan, struct error *error);
    /* Takes roles and subscribes. All federates have joined, and none starts before all are done.
     */
    void (*prepare)(struct run *run);
    /* Runs this federate's events to the end. */
    void (*advance)(struct run *run);

    /* The timestamp of a batch whose earliest entry has that time. Default: that time. */
    double (*timestamp_of)(struct run *run, double earliest);

    /* Such a batch has been sent to that federate. */
    void (*on_send)(struct run *run, uint32_t to, double earliest);

    void (*on_grant)(struct run *run, const rti_event *grant);
    /* A batch whose earliest entry has that time is now in the agenda. */
    void (*on_batch)(struct run *run, double earliest);
    void (*on_null)(struct run *run, uint32_t from, rti_bytes data);

    /* Frees what the state points to. */
    void (*release)(struct run *run);
};

extern const struct method sequential_method;
extern const struct method conservative_method;
extern const struct method null_blocked_method;
extern const struct method null_eager_method;
extern const struct method stepped_method;
extern const struct method superstep_method;
extern const struct method timewarp_method;
extern const struct method lazy_method;
extern const struct method lazy_rollback_method;
extern const struct method reevaluate_method;
extern const struct method risk_free_method;
extern const struct method predicted_method;
extern const struct method paced_method;

enum { METHOD_COUNT = 13 };
extern const struct method *const methods[METHOD_COUNT];

#endif
