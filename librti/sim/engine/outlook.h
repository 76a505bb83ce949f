/* Turns the promises of a federate's LPs into one for the federate. Zeroed, it is empty. */
#ifndef ENGINE_OUTLOOK_H
#define ENGINE_OUTLOOK_H

#include "base/heap.h"
#include "base/pool.h"

struct outlook {
    struct heap promises; /* one for each LP */
    struct heap arrivals; /* the times of waiting events that will end a promise */
    struct pool pool;
};

/* Makes room for that many promises. It and outlook_expect() return false if memory ran out. */
bool outlook_reserve(struct outlook *outlook, size_t lps);

/* `node` is the LP's own. */
void outlook_set_promise(struct outlook *outlook, struct heap_node *node, double time);

/* An event from one LP now waits for another, here. */
bool outlook_expect(struct outlook *outlook, double time);

/* All events before that time have been run. */
void outlook_pass(struct outlook *outlook, double time);

/* The earliest time for which an event can leave the federate, unless one comes in first. */
double outlook_earliest_send(const struct outlook *outlook, double lookahead);

void outlook_free(struct outlook *outlook);

#endif
