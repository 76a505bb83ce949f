/* Which LP may schedule for which, and with what least delay. Zeroed, it has a lookahead of 0. */
#ifndef PLAN_LINKS_H
#define PLAN_LINKS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct lp_link {
    uint32_t from;
    uint32_t to;
    double delay;
};

struct links {
    bool declared;    /* if not, any two LPs are linked */
    double lookahead; /* the delay of those; once sealed, the least delay in any case */
    struct lp_link *items;
    size_t count;
    size_t capacity;
    size_t *starts; /* for each LP and one more: where the links from it start */
};

/* Both return false if memory ran out. No link is added after the sealing, nor looked up before. */
bool links_add(struct links *links, struct lp_link link);
bool links_seal(struct links *links, uint32_t lps);

double links_find(const struct links *links, uint32_t from, uint32_t to);

/* For two different LPs; INFINITY if there is no link. */
static inline double links_delay(const struct links *links, uint32_t from, uint32_t to)
{
    return links->declared ? links_find(links, from, to) : links->lookahead;
}

void links_free(struct links *links);

#endif
