#include "sim/plan/links.h"

#include "base/array.h"
#include "sim/times.h"

#include <stdlib.h>

bool links_add(struct links *links, struct lp_link link)
{
    links->declared = true;
    if (link.from == link.to)
        return true;
    if (!ARRAY_RESERVE(links->items, links->capacity, links->count + 1))
        return false;
    links->items[links->count++] = link;
    return true;
}

static int compare(const void *left, const void *right)
{
    const struct lp_link *a = left;
    const struct lp_link *b = right;
    if (a->from != b->from)
        return a->from < b->from ? -1 : 1;
    if (a->to != b->to)
        return a->to < b->to ? -1 : 1;
    return (a->delay > b->delay) - (a->delay < b->delay);
}

bool links_seal(struct links *links, uint32_t lps)
{
    if (!links->declared)
        return true;
    links->starts = calloc((size_t)lps + 1, sizeof *links->starts);
    if (!links->starts)
        return false;
    if (links->count > 0)
        qsort(links->items, links->count, sizeof *links->items, compare);
    links->lookahead = INFINITY;
    for (size_t i = 0; i < links->count; i++) {
        links->lookahead = earlier(links->lookahead, links->items[i].delay);
        links->starts[links->items[i].from + 1]++;
    }
    for (uint32_t lp = 0; lp < lps; lp++)
        links->starts[lp + 1] += links->starts[lp];
    return true;
}

/* Finds the first of the links to `to`, which is the shortest. */
double links_find(const struct links *links, uint32_t from, uint32_t to)
{
    size_t end = links->starts[from + 1];
    size_t low = links->starts[from];
    for (size_t high = end; low < high;) {
        size_t middle = low + (high - low) / 2;
        if (links->items[middle].to < to)
            low = middle + 1;
        else
            high = middle;
    }
    return low < end && links->items[low].to == to ? links->items[low].delay : INFINITY;
}

void links_free(struct links *links)
{
    free(links->items);
    free(links->starts);
}
