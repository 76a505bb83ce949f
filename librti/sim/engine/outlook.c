#include "sim/engine/outlook.h"

#include "sim/times.h"

static double least_time(const struct heap *heap)
{
    return time_of_key(heap_least_key(heap));
}

bool outlook_reserve(struct outlook *outlook, size_t lps)
{
    return heap_reserve(&outlook->promises, lps);
}

void outlook_set_promise(struct outlook *outlook, struct heap_node *node, double time)
{
    heap_set(&outlook->promises, node, key_of_time(time));
}

bool outlook_expect(struct outlook *outlook, double time)
{
    struct heap_node *node = NULL;
    if (heap_reserve(&outlook->arrivals, outlook->arrivals.count + 1))
        node = pool_take(&outlook->pool, sizeof *node);
    if (!node)
        return false;
    *node = (struct heap_node){0};
    heap_set(&outlook->arrivals, node, key_of_time(time));
    return true;
}

void outlook_pass(struct outlook *outlook, double time)
{
    while (least_time(&outlook->arrivals) < time) {
        struct heap_node *node = heap_first(&outlook->arrivals);
        heap_remove(&outlook->arrivals, node);
        pool_give(&outlook->pool, node, sizeof *node);
    }
}

/* Whatever sets an LP free is itself an event between LPs: one that waits already, or one that will
 * keep a promise. */
double outlook_earliest_send(const struct outlook *outlook, double lookahead)
{
    return earlier(least_time(&outlook->promises),
                   reach(least_time(&outlook->arrivals), lookahead));
}

void outlook_free(struct outlook *outlook)
{
    outlook_pass(outlook, INFINITY);
    heap_free(&outlook->promises);
    heap_free(&outlook->arrivals);
    pool_free(&outlook->pool);
}
