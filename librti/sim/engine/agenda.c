#include "sim/engine/agenda.h"

#include "base/array.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* A cancellation comes just before its victim. */
static int compare(const void *left, const void *right)
{
    const struct event *a = ((const struct agenda_entry *)left)->event;
    const struct event *b = ((const struct agenda_entry *)right)->event;
    int order = stamp_compare(&a->stamp, &b->stamp);
    return order ? order : (int)b->cancels - (int)a->cancels;
}

static bool precedes(const struct agenda_entry *a, const struct agenda_entry *b)
{
    return a->time == b->time ? compare(a, b) < 0 : a->time < b->time;
}

static void rise(struct agenda_entry *entries, size_t place, struct agenda_entry entry)
{
    while (place > 0 && precedes(&entry, &entries[(place - 1) / 2])) {
        entries[place] = entries[(place - 1) / 2];
        place = (place - 1) / 2;
    }
    entries[place] = entry;
}

/* The last entry belongs near the bottom. So the hole sinks all the way, with no branch to guess,
 * and the entry rises from there. */
struct event *agenda_take(struct agenda *agenda)
{
    struct agenda_entry *entries = agenda->entries;
    struct event *first = entries[0].event;
    size_t last = --agenda->count;
    size_t hole = 0;
    for (size_t child = 1; child < last; child = 2 * hole + 1) {
        child += precedes(&entries[child + 1], &entries[child]);
        if (child == last)
            break;
        entries[hole] = entries[child];
        hole = child;
    }
    rise(entries, hole, entries[last]);
    return first;
}

void agenda_release(struct agenda *agenda, struct event *event)
{
    agenda->cancellations -= event->cancels;
    pool_give(&agenda->pool, event, event_bytes(event));
}

static bool are_twins(const struct agenda *agenda, size_t first, size_t second)
{
    return second < agenda->count && stamp_compare(&agenda->entries[first].event->stamp,
                                                   &agenda->entries[second].event->stamp) == 0;
}

/* Frees what is cancelled, which might otherwise wait long for its time. A sorted array is a heap.
 */
static void sweep(struct agenda *agenda)
{
    struct agenda_entry *entries = agenda->entries;
    qsort(entries, agenda->count, sizeof *entries, compare);
    size_t kept = 0;
    for (size_t i = 0; i < agenda->count; i++) {
        if (!entries[i].event->cancels || !are_twins(agenda, i, i + 1)) {
            entries[kept++] = entries[i];
            continue;
        }
        agenda_release(agenda, entries[i].event);
        if (!entries[i + 1].event->cancels)
            agenda_release(agenda, entries[++i].event);
    }
    agenda->count = kept;
    agenda->unmatched = agenda->cancellations;
}

bool agenda_add(struct agenda *agenda, const struct event *header, const void *data)
{
    if (!ARRAY_RESERVE(agenda->entries, agenda->capacity, agenda->count + 1))
        return false;
    struct event *event = pool_take(&agenda->pool, event_bytes(header));
    if (!event)
        return false;
    *event = *header;
    if (header->size > 0)
        memcpy(event->data, data, header->size);
    rise(agenda->entries, agenda->count++, (struct agenda_entry){event->stamp.time, event});

    agenda->cancellations += event->cancels;
    if (agenda->cancellations > agenda->unmatched + 64 + agenda->count / 4)
        sweep(agenda);
    return true;
}

double agenda_next_time(struct agenda *agenda)
{
    while (agenda->count > 0 && agenda->entries[0].event->cancels &&
           (are_twins(agenda, 0, 1) || are_twins(agenda, 0, 2))) {
        agenda_release(agenda, agenda_take(agenda));
        if (!agenda->entries[0].event->cancels)
            agenda_release(agenda, agenda_take(agenda));
    }
    return agenda->count > 0 ? agenda->entries[0].time : INFINITY;
}

void agenda_free(struct agenda *agenda)
{
    for (size_t i = 0; i < agenda->count; i++)
        agenda_release(agenda, agenda->entries[i].event);
    free(agenda->entries);
    pool_free(&agenda->pool);
}
