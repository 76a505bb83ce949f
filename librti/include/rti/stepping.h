/* Time stepping, in which a federate sleeps through the steps that have nothing for it.
 * docs/stepping.md has the rules. */
#ifndef RTI_STEPPING_H
#define RTI_STEPPING_H

#include <rti/types.h>

typedef enum rti_step_technique {
    RTI_STEP_ADAPTIVE = 0,     /* rtiexec picks one of the others for each super-step */
    RTI_STEP_CLASSIC = 1,      /* every federate is woken at every step */
    RTI_STEP_PIGGY_BACKED = 2, /* only those with work or a message are */
    RTI_STEP_TECHNIQUE_ROOM_ = RTI_ENUM_ROOM
} rti_step_technique;

#define RTI_DEFAULT_STEP_CAP 10
#define RTI_DEFAULT_STEP_DENSE 0.75
#define RTI_DEFAULT_STEP_THROTTLE 20
#define RTI_DEFAULT_STEP_HISTORY 100
#define RTI_LONGEST_STEP_HISTORY 100000

typedef struct rti_stepping_options {
    /* These three are the federation's, as the step size is. The first federate to step sets them,
     * and the others give the same or zero. */
    rti_step_technique technique;
    uint32_t cap; /* the most steps in a super-step */
    double dense; /* the coverage, up to 1, from which super-steps are classic */

    /* These two shape the lengths that this federate proposes. */
    double throttle;  /* the events that it wants in a super-step */
    uint64_t history; /* how many steps it looks back */
} rti_stepping_options;

RTI_API rti_status rti_enable_stepping_sized(rti_federate *federate, rti_time step_size,
                                             const rti_stepping_options *options, size_t size);

/* From here on the federate advances in steps, and not by the standard requests. Step n is at the
 * time n × `step_size`. Take the roles first: it has to be constrained, and may regulate. */
static inline rti_status rti_enable_stepping(rti_federate *federate, rti_time step_size,
                                             const rti_stepping_options *options)
{
    return rti_enable_stepping_sized(federate, step_size, options, sizeof *options);
}

/* Forgets the steps that it has listed. The others no longer wait for it at boundaries. */
RTI_API rti_status rti_disable_stepping(rti_federate *federate);

/* Says "ready": the present step is done. `work` adds to the later steps at which the federate has
 * work, in any order; repeats do no harm. The answer is the messages up to the next step at which
 * it is woken, and then RTI_EVENT_GRANT. Until it takes that, it cannot send in timestamp order. */
RTI_API rti_status rti_request_step(rti_federate *federate, const rti_time *work, size_t count);

/* The request and rti_await_grant() without a timeout, in one call. */
RTI_API rti_status rti_advance_step(rti_federate *federate, const rti_time *work, size_t count,
                                    rti_time *granted);

/* Says how many events the present step has had, for the federate's history. Without this call,
 * each message in timestamp order counts as one, and so does having listed the step. */
RTI_API rti_status rti_set_step_events(rti_federate *federate, uint64_t events);

/* The exact time of step `number`, as for the timestamp of a message that is to arrive at it. */
RTI_API rti_status rti_step_time(rti_federate *federate, uint64_t number, rti_time *time);

/* Later releases may add fields at the end. */
typedef struct rti_step {
    uint64_t number; /* of the last step at or before the federate's time */
    /* The rest is of the last grant, and zero before the first. */
    rti_step_technique technique; /* of the super-step */
    bool is_listed;               /* the federate had said that it has work here */
    bool is_boundary;             /* the super-step ends here, and every federate is woken */
    bool is_idle; /* at the super-step's start, none that steps had work or a message to come */
} rti_step;

RTI_API rti_status rti_query_step_sized(rti_federate *federate, rti_step *step, size_t size);

/* The step at which the federate is. */
static inline rti_status rti_query_step(rti_federate *federate, rti_step *step)
{
    return rti_query_step_sized(federate, step, sizeof *step);
}

#endif
