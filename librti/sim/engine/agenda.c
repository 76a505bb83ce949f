#include "sim/engine/agenda.h"

#include "base/array.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* An anti-message comes just before its event. */
static int compare(const void *left, const void *right)
{
    const struct event *a = ((const struct agenda_entry *)left)->event;
    const struct event *b = ((const struct agenda_entry *)right)->event;
    int order = event_compare(a, b);
    return order ? order : (b->form == FORM_ANTI) - (a->form == FORM_ANTI);
}

static bool is_negative(const struct event *event)
{
    return event->cancels || event->form == FORM_ANTI;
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
    agenda->negatives -= is_negative(first);
    return first;
}

void agenda_release(struct agenda *agenda, struct event *event)
{
    agenda->bytes -= event_bytes(event);
    pool_give(&agenda->pool, event, event_bytes(event));
}

static bool is_certain_cancellation(const struct agenda *agenda, const struct event *event)
{
    if (!event->cancels || event->form != FORM_PLAIN)
        return false;
    if (event->size == 0)
        return true;
    double time;
    memcpy(&time, event->data, sizeof time);
    return time < agenda->passed;
}

/* Of two events in a row, how many vanish: none, a cancellation that the next repeats, or both. */
static size_t vanishing(const struct agenda *agenda, const struct event *first,
                        const struct event *second)
{
    if (second->form != FORM_PLAIN || !events_are_twins(first, second))
        return 0;
    if (first->form == FORM_ANTI)
        return event_compare(first, second) == 0 ? 2 : 0;
    if (!is_certain_cancellation(agenda, first))
        return 0;
    return second->cancels ? is_certain_cancellation(agenda, second) : 2;
}

/* Frees what is cancelled, which might otherwise wait long for its time. A sorted array is a heap.
 */
static void sweep(struct agenda *agenda)
{
    struct agenda_entry *entries = agenda->entries;
    qsort(entries, agenda->count, sizeof *entries, compare);
    size_t kept = 0;
    agenda->negatives = 0;
    for (size_t i = 0; i < agenda->count;) {
        size_t gone =
            i + 1 < agenda->count ? vanishing(agenda, entries[i].event, entries[i + 1].event) : 0;
        if (gone == 0) {
            agenda->negatives += is_negative(entries[i].event);
            entries[kept++] = entries[i++];
        }
        for (; gone > 0; gone--)
            agenda_release(agenda, entries[i++].event);
    }
    agenda->count = kept;
    agenda->unmatched = agenda->negatives;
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

    agenda->bytes += event_bytes(event);
    agenda->negatives += is_negative(event);
    if (agenda->negatives > agenda->unmatched + 64 + agenda->count / 4)
        sweep(agenda);
    return true;
}

static size_t vanishing_at_front(const struct agenda *agenda)
{
    const struct agenda_entry *entries = agenda->entries;
    if (agenda->count < 2 || !is_negative(entries[0].event))
        return 0;
    size_t second = agenda->count > 2 && precedes(&entries[2], &entries[1]) ? 2 : 1;
    return vanishing(agenda, entries[0].event, entries[second].event);
}

double agenda_next_time(struct agenda *agenda)
{
    for (size_t gone; agenda->negatives > 0 && (gone = vanishing_at_front(agenda)) > 0;)
        for (; gone > 0; gone--)
            agenda_release(agenda, agenda_take(agenda));
    return agenda->count > 0 ? agenda->entries[0].time : INFINITY;
}

void agenda_free(struct agenda *agenda)
{
    for (size_t i = 0; i < agenda->count; i++)
        agenda_release(agenda, agenda->entries[i].event);
    free(agenda->entries);
    pool_free(&agenda->pool);
}
