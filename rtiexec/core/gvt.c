/* Most flushes leave the GVT where it is, and one member that has yet to pass it proves that. Times
 * never fall, so the search for such a laggard goes on from the last one. It thus visits each
 * member about twice for each rise, however many flushes there are in between. */
#include "core/gvt.h"

#include "core/journal.h"

static const struct member *member_of(const struct list *link)
{
    return CONTAINER_OF(link, struct member, link);
}

/* A mere observer may lag as it likes, as it can cause nothing and has nothing to undo. */
static time_key counted_time(const struct member *member)
{
    const struct timeline *timeline = &member->timeline;
    bool counts =
        timeline->constrained && (timeline->regulating || request_is_flush(member->last_request));
    return counts ? timeline->time : KEY_NEVER;
}

/* Looks only from the last laggard on. */
static const struct member *next_laggard(const struct federation *federation)
{
    const struct member *last = map_get(&federation->members_by_id, federation->gvt.laggard);
    if (!last)
        return NULL;
    for (const struct list *link = &last->link; link != &federation->members; link = link->next)
        if (counted_time(member_of(link)) <= federation->gvt.time)
            return member_of(link);
    return NULL;
}

static const struct member *earliest_member(const struct federation *federation)
{
    const struct member *earliest = member_of(federation->members.next);
    LIST_EACH (link, &federation->members)
        if (counted_time(member_of(link)) < counted_time(earliest))
            earliest = member_of(link);
    return earliest;
}

void gvt_follow(struct federation *federation)
{
    if (!journal_traces(federation))
        return;
    const struct member *laggard = next_laggard(federation);
    if (!laggard)
        laggard = earliest_member(federation);
    federation->gvt.laggard = laggard->id;
    time_key time = counted_time(laggard);
    if (time <= federation->gvt.time || time >= key_final(federation->time_type))
        return;
    federation->gvt.time = time;
    journal_gvt(federation, time);
}
