#include "base/timeline.h"

const char *request_name(enum request_kind kind)
{
    static const char *const names[] = {[REQUEST_NONE] = "none",
                                        [REQUEST_ADVANCE] = "advance",
                                        [REQUEST_ADVANCE_AVAILABLE] = "advance-available",
                                        [REQUEST_NEXT] = "next",
                                        [REQUEST_NEXT_AVAILABLE] = "next-available",
                                        [REQUEST_FLUSH] = "flush",
                                        [REQUEST_STEP] = "ready",
                                        [REQUEST_FLUSH_NEXT] = "flush-next"};
    return names[kind];
}

void timeline_grant(struct timeline *timeline, time_key time)
{
    if (timeline->regulating)
        timeline->floor = timeline_bound_at(timeline, time);
    bool stays_closed = timeline->closed && time == timeline->time;
    timeline->closed = stays_closed || request_closes(timeline->request);
    timeline->time = time;
    timeline->request = REQUEST_NONE;
}

void timeline_start_regulating(struct timeline *timeline, time_key time, time_key floor)
{
    timeline->closed = timeline->closed && time == timeline->time;
    timeline->time = time;
    timeline->floor = floor;
    timeline->regulating = true;
}

void timeline_set_lookahead(struct timeline *timeline, time_key lookahead)
{
    timeline->lookahead = lookahead;
    timeline->floor = key_max(timeline->floor, timeline_reach(timeline, timeline->time, false));
}

time_key timeline_actual_lookahead(const struct timeline *timeline)
{
    if (timeline->floor <= timeline_reach(timeline, timeline->time, timeline->closed))
        return timeline->lookahead;
    return key_max(timeline->lookahead,
                   key_subtract(timeline->type, timeline->floor, timeline->time));
}
