/* An event, as it waits in a queue and as it travels in a batch. */
#ifndef ENGINE_EVENT_H
#define ENGINE_EVENT_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { LARGEST_EVENT_DATA = 16 << 20 };

/* Names an event, and gives its place in the total order. No part depends on mapping or method, nor
 * on what the source did at earlier times: an event that is undone and scheduled again has the same
 * stamp. An event is always later than its cause, so ties need no more thought than this. */
struct stamp {
    double time;
    double sent_at;
    uint32_t source;
    uint32_t ordinal; /* counts what the source scheduled at `sent_at` */
};

/* The last two are Time Warp's. Each names a plain event by its other fields, and has no data. */
enum event_form {
    FORM_PLAIN,
    FORM_ANTI, /* an anti-message: the event was never sent */
    FORM_REDO  /* a reminder that the event has been undone, and must run again */
};

enum { SERIAL_BITS = 29 };

/* A model's cancellation is an event too: it has its victim's stamp, and the two vanish when they
 * meet. One that may yet be undone has a time as its data, and is certain once that has passed. */
struct event {
    struct stamp stamp;
    uint32_t target;
    uint32_t kind;
    uint32_t size;
    uint32_t cancels : 1;
    uint32_t form : 2;
    uint32_t serial : SERIAL_BITS; /* tells apart what is sent, undone and sent again */
    uint64_t data[];
};

static inline size_t padded(size_t size)
{
    return (size + 7) & ~(size_t)7;
}

static inline size_t event_bytes(const struct event *event)
{
    return sizeof *event + padded(event->size);
}

static inline int stamp_compare(const struct stamp *a, const struct stamp *b)
{
    if (a->time != b->time)
        return a->time < b->time ? -1 : 1;
    if (a->sent_at != b->sent_at)
        return a->sent_at < b->sent_at ? -1 : 1;
    if (a->source != b->source)
        return a->source < b->source ? -1 : 1;
    return (a->ordinal > b->ordinal) - (a->ordinal < b->ordinal);
}

/* An event and its cancellation are twins, for instance. */
static inline bool events_are_twins(const struct event *a, const struct event *b)
{
    return stamp_compare(&a->stamp, &b->stamp) == 0 && a->target == b->target;
}

/* The order in which events are taken, whatever their form. A cancellation is before its victim. */
static inline int event_compare(const struct event *a, const struct event *b)
{
    int order = stamp_compare(&a->stamp, &b->stamp);
    if (order)
        return order;
    if (a->target != b->target)
        return a->target < b->target ? -1 : 1;
    return a->cancels != b->cancels ? b->cancels - a->cancels : a->serial - b->serial;
}

#endif
