/* Real time: a federation's logical time follows the wall clock, and can be paused and stepped.
 * docs/realtime.md has the rules.
 *
 * The federation then has a *paced time*, and no grant comes before that has reached it. Federates
 * need no change for this.
 *
 * The calls that name a federation need a connection, but not membership. NULL names the one that
 * the federate has joined, or else $RTI_FEDERATION. */
#ifndef RTI_REALTIME_H
#define RTI_REALTIME_H

#include <rti/types.h>

/* `ratio` is logical time per second of wall time: finite, and above 0. The paced time goes on from
 * where it is, and a pause stays. */
RTI_API rti_status rti_set_pace(rti_federate *federate, const char *federation, double ratio);

/* Lets the federation run as fast as it can. A pause stays. */
RTI_API rti_status rti_clear_pace(rti_federate *federate, const char *federation);

/* These work with and without a ratio, and repeating one does no harm. */
RTI_API rti_status rti_pause_federation(rti_federate *federate, const char *federation);
RTI_API rti_status rti_resume_federation(rti_federate *federate, const char *federation);

/* Pauses the federation, and moves its paced time on by `amount` at once. It does not wait for the
 * federates to get there. */
RTI_API rti_status rti_step_federation(rti_federate *federate, const char *federation,
                                       rti_time amount);

typedef enum rti_pace_state {
    RTI_PACE_FREE = 0,
    RTI_PACE_STARTING = 1, /* there is a ratio, and the clock starts once a grant waits for it */
    RTI_PACE_RUNNING = 2,
    RTI_PACE_PAUSED = 3,
    RTI_PACE_STATE_ROOM_ = RTI_ENUM_ROOM
} rti_pace_state;

/* Later releases may add fields at the end. */
typedef struct rti_pace {
    rti_pace_state state;
    double ratio;  /* 0 if there is none */
    rti_time time; /* the paced time; in a free federation, where it would start */

    /* The federates that cannot keep up, and the worst of them. All are zero if there is none. */
    size_t laggard_count;
    double lag;        /* in seconds of wall time */
    char laggard[256]; /* its name, as far as that fits */
} rti_pace;

RTI_API rti_status rti_query_pace_sized(rti_federate *federate, const char *federation,
                                        rti_pace *pace, size_t size);

static inline rti_status rti_query_pace(rti_federate *federate, const char *federation,
                                        rti_pace *pace)
{
    return rti_query_pace_sized(federate, federation, pace, sizeof *pace);
}

/* Later releases may add fields at the end. */
typedef struct rti_laggard {
    const char *name;
    rti_federate_handle handle;
    double lag; /* in seconds of wall time */
} rti_laggard;

typedef void rti_laggard_visitor(const rti_laggard *laggard, void *context);

/* Calls `visit` for each federate that cannot keep up, the worst first. Those that only wait for
 * one are not among them. */
RTI_API rti_status rti_list_laggards(rti_federate *federate, const char *federation,
                                     rti_laggard_visitor *visit, void *context);

RTI_API rti_status rti_keep_pace_sized(rti_federate *federate, rti_time time, rti_pace *pace,
                                       size_t size);

/* For a joined federate that does not ask for a grant before each piece of work, and so has to hold
 * itself back. It says that all its work before `time` is done, and learns the pace: work up to
 * `pace->time` may be done now. Laggards are not filled in.
 *
 * From the first call on, its lag is judged by these calls and not by its requests. So repeat it
 * ten times a second or more, also while waiting, and give the final time when no work is left. In
 * a free federation it makes no round trip, and `pace->time` is the final time. */
static inline rti_status rti_keep_pace(rti_federate *federate, rti_time time, rti_pace *pace)
{
    return rti_keep_pace_sized(federate, time, pace, sizeof *pace);
}

#endif
