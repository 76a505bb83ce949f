/* The events that a federate has yet to run, in order. Zeroed, it is empty. */
#ifndef ENGINE_AGENDA_H
#define ENGINE_AGENDA_H

#include "base/pool.h"
#include "sim/engine/event.h"

#include <stdbool.h>

/* The time is repeated here so that ordering seldom has to look at an event. */
struct agenda_entry {
    double time;
    struct event *event;
};

struct agenda {
    struct agenda_entry *entries; /* a heap */
    size_t count;
    size_t capacity;
    size_t bytes;     /* of the events, until they are released */
    size_t negatives; /* how many entries are cancellations or anti-messages */
    size_t unmatched; /* how many of those the last sweep had to keep */
    double passed;    /* no cancellation with an earlier time as its data can be undone */
    struct pool pool;
};

/* Adds a copy, with `header->size` bytes of data. False if memory ran out. */
bool agenda_add(struct agenda *agenda, const struct event *header, const void *data);

/* The time of the first event that is not cancelled, or INFINITY. A cancellation can overtake its
 * victim, in a batch with an earlier timestamp, and counts as an event until the two meet. So does
 * one that may be undone, and an anti-message for an event that has been taken. */
double agenda_next_time(struct agenda *agenda);

/* Removes the event that agenda_next_time() has just found. Release it after use. */
struct event *agenda_take(struct agenda *agenda);
void agenda_release(struct agenda *agenda, struct event *event);

void agenda_free(struct agenda *agenda);

#endif
