/* A link with a delay, as its sender knows it, and the rules of promises, which hold link by link.
 * The library and rtiexec each keep a federate's outlets, and change them at the same frames. */
#ifndef WIRE_OUTLET_H
#define WIRE_OUTLET_H

#include "base/bitset.h"
#include "base/list.h"
#include "base/timeline.h"
#include "wire/catalog.h"

struct outlet {
    struct list of_sender;
    uint32_t receiver;
    time_key delay;
    time_key promise; /* a message lowers it only to its timestamp plus the delay */
    /* Every class that the receiver has wanted, even if it has unsubscribed since. */
    struct bitset interactions;
    struct bitset objects;
    char receiver_name[];
};

/* The class of a message, as sent or registered. */
struct topic {
    bool of_objects;
    uint32_t class_id;
};

/* Adds an outlet that carries nothing yet. NULL if memory ran out. */
struct outlet *outlet_new(struct list *outlets, uint32_t receiver, const char *name,
                          time_key delay);
void outlet_free(struct outlet *outlet);
void outlets_free(struct list *outlets);

static inline struct outlet *outlet_of(struct list *link)
{
    return CONTAINER_OF(link, struct outlet, of_sender);
}

/* Adds two lists of class ids. False if one is not in the catalog, or memory ran out. */
bool outlet_widen(struct outlet *outlet, const struct catalog *catalog, rti_bytes interactions,
                  rti_bytes objects);

bool outlet_carries(const struct outlet *outlet, const struct catalog *catalog, struct topic topic);

/* The sender's timeline as it holds on this link, where the delay is a lookahead. */
struct timeline outlet_timeline(const struct outlet *outlet, const struct timeline *sender);

time_key outlet_earliest_send(const struct outlet *outlet, const struct timeline *sender);

/* An outlet that carries the topic, and on which `time` is too early to send; or NULL. */
const struct outlet *outlets_find_later(const struct list *outlets, const struct timeline *sender,
                                        const struct catalog *catalog, struct topic topic,
                                        time_key time);

/* `untaken` is the earliest message that was delivered but not taken then, or KEY_NEVER. */
void promise_raise(struct timeline *timeline, struct list *outlets, time_key earliest,
                   time_key untaken);

/* The same on one link alone. */
void promise_raise_on(struct outlet *outlet, const struct timeline *sender, time_key earliest,
                      time_key untaken);

/* Leaves room for a reaction to a message. */
void promise_lower(struct timeline *timeline, struct list *outlets, time_key message);

void promise_end(struct timeline *timeline, struct list *outlets);

/* Whether a promise says more than the federate's time and lookahead do. */
bool promise_stands(const struct timeline *timeline, const struct list *outlets);

#endif
