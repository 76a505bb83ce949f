/* One federate's place in time. The library and rtiexec each keep one, and move it by the same
 * rules, so that the library can check a send without asking. */
#ifndef BASE_TIMELINE_H
#define BASE_TIMELINE_H

#include "base/time_key.h"

/* The numbers are on the wire. */
enum request_kind {
    REQUEST_NONE = 0,
    REQUEST_ADVANCE = 1,
    REQUEST_ADVANCE_AVAILABLE = 2,
    REQUEST_NEXT = 3,
    REQUEST_NEXT_AVAILABLE = 4,
    REQUEST_FLUSH = 5,
    REQUEST_STEP = 6, /* has frames of its own */
    REQUEST_FLUSH_NEXT = 7
};

struct timeline {
    rti_time_type type;
    time_key time;
    bool closed; /* no more messages come for `time` */
    bool regulating;
    bool constrained;
    time_key lookahead; /* as asked for */
    time_key floor;     /* the bound fixed at the last grant or lookahead change; it never falls */
    time_key promise;   /* 0 if none was made; wire/outlet.h has its rules */
    enum request_kind request;
    time_key target;
};

/* Whether the grant closes its time. */
static inline bool request_closes(enum request_kind kind)
{
    return kind == REQUEST_ADVANCE || kind == REQUEST_NEXT || kind == REQUEST_STEP;
}

/* Whether the grant stops at the next message. */
static inline bool request_is_next(enum request_kind kind)
{
    return kind == REQUEST_NEXT || kind == REQUEST_NEXT_AVAILABLE;
}

/* Whether the grant follows every queued message, safe or not. */
static inline bool request_is_flush(enum request_kind kind)
{
    return kind == REQUEST_FLUSH || kind == REQUEST_FLUSH_NEXT;
}

/* The script verb, such as "next-available". */
const char *request_name(enum request_kind kind);

/* The earliest timestamp that the lookahead allows from `time`. It lies beyond a closed time even
 * if the lookahead is zero or lost in rounding. */
static inline time_key timeline_reach(const struct timeline *timeline, time_key time, bool closed)
{
    return key_max(key_add(timeline->type, time, timeline->lookahead),
                   closed ? key_after(time) : time);
}

/* The federate's bound if its pending request were granted at `time`. */
static inline time_key timeline_bound_at(const struct timeline *timeline, time_key time)
{
    return key_max(timeline->floor,
                   timeline_reach(timeline, time, request_closes(timeline->request)));
}

/* The earliest timestamp that the federate itself may send now. */
static inline time_key timeline_earliest_send(const struct timeline *timeline)
{
    return key_max(timeline->promise, timeline->request
                                          ? timeline_bound_at(timeline, timeline->target)
                                          : timeline->floor);
}

/* Ends the pending request. */
void timeline_grant(struct timeline *timeline, time_key time);

void timeline_start_regulating(struct timeline *timeline, time_key time, time_key floor);
void timeline_set_lookahead(struct timeline *timeline, time_key lookahead);

/* The lookahead in effect, which is above the one asked for while that shrinks. */
time_key timeline_actual_lookahead(const struct timeline *timeline);

#endif
