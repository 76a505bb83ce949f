/* A regulator's *own* bound supposes that no further message reaches it. That is its true bound,
 * unless it waits for the next message or holds a promise: then another's message can wake it
 * earlier, and it may *react* one lookahead after that. So true bounds refer to each other.
 *
 * Their greatest solution is direct. Nothing can wake the member with the least own bound before
 * that bound, so that is everyone else's GALT. Its own GALT is the second least own bound, or the
 * earliest reaction to its bound.
 *
 * That holds while everyone can send to everyone. Once links are declared, paths.c takes over. */
#include "core/bounds.h"

#include "core/paths.h"
#include "core/queue.h"
#include "core/stepper.h"

void standings_init(struct standings *standings)
{
    list_init(&standings->unlinked);
    list_init(&standings->doubted);
    list_init(&standings->due);
}

bool standings_reserve(struct standings *standings, size_t members)
{
    return heap_reserve(&standings->bounds, members) && heap_reserve(&standings->waits, members) &&
           heap_reserve(&standings->closing_reactions, members) &&
           heap_reserve(&standings->open_reactions, members) &&
           heap_reserve(&standings->step_reactions, members) &&
           heap_reserve(&standings->unspread, members);
}

void standings_free(struct standings *standings)
{
    heap_free(&standings->bounds);
    heap_free(&standings->waits);
    heap_free(&standings->closing_reactions);
    heap_free(&standings->open_reactions);
    heap_free(&standings->step_reactions);
    heap_free(&standings->unspread);
}

static bool stops_at_messages(const struct timeline *timeline)
{
    return timeline->constrained &&
           (request_is_next(timeline->request) || request_is_flush(timeline->request) ||
            timeline->request == REQUEST_STEP);
}

/* When a message for `time` ends the member's wait. */
static time_key waking_by(const struct member *member, time_key time)
{
    return member->stepper ? stepper_waking(member, time) : time;
}

/* Whether a message that has yet to come can make the grant earlier. */
static bool can_be_woken(const struct member *member)
{
    const struct timeline *timeline = &member->timeline;
    return stops_at_messages(timeline) &&
           !(member->stepper && timeline->target == member->stepper->next_time);
}

time_key bounds_grant_time(const struct member *member)
{
    const struct timeline *timeline = &member->timeline;
    if (!stops_at_messages(timeline))
        return timeline->target;
    time_key message = key_min(queue_earliest(member), member->earliest_notice);
    time_key target = key_min(timeline->target, member->ceiling);
    return key_max(timeline->time, key_min(target, waking_by(member, message)));
}

time_key bounds_grant_time_within(const struct member *member, time_key galt)
{
    const struct timeline *timeline = &member->timeline;
    time_key time = bounds_grant_time(member);
    bool stops_at_galt = timeline->constrained && request_is_flush(timeline->request);
    return stops_at_galt ? key_max(timeline->time, key_min(time, galt)) : time;
}

/* A flush that waits ends with any message, safe or not. Without one GALT must pass the target, or
 * a federate that waits at its own time would be granted again and again. */
static time_key needed_for_flush(const struct member *member)
{
    bool has_news = key_min(queue_earliest(member), member->earliest_notice) != KEY_NEVER;
    return has_news ? 0 : key_after(member->timeline.target);
}

/* A plain request closes its time for good, so GALT must lie beyond it. An "available" request
 * accepts more messages at that same time. */
time_key bounds_needed_for_grant(const struct member *member)
{
    if (!member->timeline.constrained || member->timeline.request == REQUEST_FLUSH)
        return 0;
    if (member->timeline.request == REQUEST_FLUSH_NEXT)
        return needed_for_flush(member);
    time_key time = bounds_grant_time(member);
    return request_closes(member->timeline.request) ? key_after(time) : time;
}

/* The least GALT at which something can be done for the member; KEY_NEVER if it does not wait. */
static time_key needed_for_anything(const struct member *member)
{
    const struct timeline *timeline = &member->timeline;
    time_key needed = KEY_NEVER;
    if (member->stepper && member->stepper->is_parked)
        return needed;
    if (timeline->request)
        needed = bounds_needed_for_grant(member);
    /* On the way to a fixed time, each message is delivered as soon as it is safe. */
    if (timeline->request && !stops_at_messages(timeline))
        needed = key_min(needed, key_after(queue_earliest(member)));
    /* Regulation that was asked for first comes first, whether or not it needs a recall. */
    if (member->wants_constraint && member->newcomer != NEWCOMER_RECALLING)
        needed = key_min(needed, timeline->time);
    if (member->newcomer == NEWCOMER_STARTING)
        needed = key_min(needed, timeline->constrained ? member->start : 0);
    return needed;
}

bool bounds_may_fall(const struct member *member)
{
    return bounds_binds(member) && (can_be_woken(member) || member->timeline.promise > 0);
}

time_key bounds_given(const struct member *member, const struct timeline *timeline, time_key galt)
{
    time_key bound = timeline->floor;
    if (can_be_woken(member))
        bound = timeline_bound_at(timeline,
                                  key_min(bounds_grant_time(member), waking_by(member, galt)));
    else if (timeline->request)
        bound = timeline_bound_at(timeline, timeline->target);
    if (timeline->promise <= bound)
        return bound;
    time_key waking = key_min(queue_earliest_of_all(member), galt);
    return key_max(bound, key_min(timeline->promise, timeline_reach(timeline, waking, false)));
}

static struct heap *reaction_heap_for(const struct member *member)
{
    struct standings *standings = &member->federation->standings;
    const struct timeline *timeline = &member->timeline;
    if (!bounds_binds(member))
        return NULL;
    if (timeline->promise > timeline->floor)
        return &standings->open_reactions;
    if (!can_be_woken(member))
        return NULL;
    if (member->stepper)
        return &standings->step_reactions;
    return request_closes(timeline->request) ? &standings->closing_reactions
                                             : &standings->open_reactions;
}

static void place_reaction(struct member *member, struct heap *heap)
{
    if (member->reaction_heap && member->reaction_heap != heap)
        heap_remove(member->reaction_heap, &member->reaction);
    if (heap)
        heap_set(heap, &member->reaction, member->timeline.lookahead);
    member->reaction_heap = heap;
}

static bool is_due(const struct member *member, time_key galt)
{
    return member->wait.place && member->wait.key <= galt;
}

static void list_if_due(struct member *member)
{
    if (is_due(member, member->galt) && list_is_empty(&member->due))
        list_append(&member->federation->standings.due, &member->due);
}

void bounds_refresh_alone(struct member *member)
{
    struct standings *standings = &member->federation->standings;
    if (bounds_binds(member))
        heap_set(&standings->bounds, &member->bound,
                 bounds_given(member, &member->timeline, KEY_NEVER));
    else
        heap_remove(&standings->bounds, &member->bound);
    place_reaction(member, reaction_heap_for(member));

    time_key needed = needed_for_anything(member);
    if (needed != KEY_NEVER)
        heap_set(&standings->waits, &member->wait, needed);
    else
        heap_remove(&standings->waits, &member->wait);
    if (standings->linked_members > 0)
        list_if_due(member);
}

void bounds_refresh(struct member *member)
{
    struct standings *standings = &member->federation->standings;
    if (standings->linked_members > 0) {
        standings->galts_are_stale = true;
        paths_doubt(member);
    }
    bounds_refresh_alone(member);
}

void bounds_withdraw(struct member *member)
{
    struct standings *standings = &member->federation->standings;
    standings->galts_are_stale = true;
    heap_remove(&standings->bounds, &member->bound);
    heap_remove(&standings->waits, &member->wait);
    list_remove(&member->doubted);
    list_remove(&member->due);
    place_reaction(member, NULL);
}

void bounds_suspend(struct member *member)
{
    heap_remove(&member->federation->standings.waits, &member->wait);
}

/* The earliest reaction to the waker's bound from `place` down, if that is before `best`. The heap
 * is by lookahead, so the search goes below its top only past a floor that is still higher. */
static time_key earliest_reaction(const struct heap *heap, size_t place, const struct member *waker,
                                  time_key best)
{
    const struct heap_node *node = heap_at(heap, place);
    if (!node)
        return best;
    const struct member *member = CONTAINER_OF(node, struct member, reaction);
    const struct federation *federation = member->federation;
    time_key waking = waker->bound.key;
    if (heap == &federation->standings.step_reactions)
        waking = grid_round_up(&federation->supersteps.grid, waking);
    bool closes = heap != &federation->standings.open_reactions;
    if (timeline_reach(&member->timeline, waking, closes) >= best)
        return best;
    if (member != waker)
        best = key_min(best, bounds_given(member, &member->timeline, waker->bound.key));
    best = earliest_reaction(heap, 2 * place, waker, best);
    return earliest_reaction(heap, 2 * place + 1, waker, best);
}

static void follow_links(struct federation *federation)
{
    struct standings *standings = &federation->standings;
    if (!standings->galts_are_stale)
        return;
    standings->galts_are_stale = false;
    paths_find_galts(standings);
    for (struct list *link; (link = list_pop(&standings->doubted));)
        list_if_due(CONTAINER_OF(link, struct member, doubted));
}

time_key bounds_galt(const struct member *member)
{
    const struct standings *standings = &member->federation->standings;
    if (standings->linked_members > 0) {
        follow_links(member->federation);
        return member->galt;
    }
    if (member->bound.place != 1)
        return heap_least_key(&standings->bounds);
    time_key galt = key_min(heap_key_at(&standings->bounds, 2), heap_key_at(&standings->bounds, 3));
    galt = earliest_reaction(&standings->closing_reactions, 1, member, galt);
    galt = earliest_reaction(&standings->step_reactions, 1, member, galt);
    return earliest_reaction(&standings->open_reactions, 1, member, galt);
}

static struct member *next_due_over_links(struct federation *federation, time_key *galt)
{
    follow_links(federation);
    for (struct list *link; (link = list_pop(&federation->standings.due));) {
        struct member *member = CONTAINER_OF(link, struct member, due);
        *galt = member->galt;
        if (is_due(member, *galt))
            return member;
    }
    return NULL;
}

struct member *bounds_next_due(struct federation *federation, time_key *galt)
{
    const struct standings *standings = &federation->standings;
    if (standings->waits.count == 0)
        return NULL;
    if (standings->linked_members > 0)
        return next_due_over_links(federation, galt);
    struct member *member = CONTAINER_OF(heap_first(&standings->waits), struct member, wait);
    if (member->wait.key > heap_least_key(&standings->bounds))
        member = CONTAINER_OF(heap_first(&standings->bounds), struct member, bound);
    if (!member->wait.place)
        return NULL;
    *galt = bounds_galt(member);
    return is_due(member, *galt) ? member : NULL;
}
