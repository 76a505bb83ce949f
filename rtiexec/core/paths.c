/* Each bound starts as if no further message came. A member's GALT can lower its bounds, but never
 * below that GALT. So the least GALT that has yet to be passed on is final, and Dijkstra's order
 * gives the greatest solution in one pass, whatever the cycles.
 *
 * A member that has declared no links has one from everyone. Those are not laid out: of the bounds
 * that hold without a delay, only the least two can be such a member's GALT. */
#include "core/paths.h"

#include "core/bounds.h"
#include "core/links.h"

static struct member *member_of(struct list *link)
{
    return CONTAINER_OF(link, struct member, link);
}

static void lower_galt(struct member *member, time_key galt)
{
    if (galt >= member->galt)
        return;
    member->galt = galt;
    if (bounds_may_fall(member))
        heap_set(&member->federation->standings.unspread_galts, &member->unspread_galt, galt);
}

static void spread_over_links(struct member *sender, time_key galt, bool also_to_all)
{
    time_key bound = bounds_given(sender, &sender->timeline, galt);
    if (also_to_all)
        heap_set(&sender->federation->standings.unspread_bounds, &sender->unspread_bound, bound);
    LIST_EACH (each, &sender->links_out) {
        const struct time_link *link = link_from(each);
        if (link->delay_counts) {
            struct timeline timeline = outlet_timeline(link->outlet, &sender->timeline);
            lower_galt(link->receiver, bounds_given(sender, &timeline, galt));
        } else {
            lower_galt(link->receiver, bound);
        }
    }
}

static void spread_to_all(const struct member *sender)
{
    LIST_EACH (link, &sender->federation->members)
        if (member_of(link) != sender && !member_of(link)->has_links)
            lower_galt(member_of(link), sender->unspread_bound.key);
}

static struct heap_node *pop(struct heap *heap)
{
    struct heap_node *node = heap_first(heap);
    heap_remove(heap, node);
    return node;
}

void paths_find_galts(struct federation *federation)
{
    struct heap *galts = &federation->standings.unspread_galts;
    struct heap *bounds = &federation->standings.unspread_bounds;
    bool all_have_links = federation->standings.linked_members == federation->members_by_id.count;
    int bounds_wanted = all_have_links ? 0 : 2;
    LIST_EACH (link, &federation->members)
        member_of(link)->galt = KEY_NEVER;
    LIST_EACH (link, &federation->members)
        if (bounds_binds(member_of(link)))
            spread_over_links(member_of(link), KEY_NEVER, bounds_wanted > 0);

    for (const struct member *least = NULL; galts->count > 0 || bounds->count > 0;) {
        if (heap_least_key(galts) < heap_least_key(bounds)) {
            struct member *member = CONTAINER_OF(pop(galts), struct member, unspread_galt);
            spread_over_links(member, member->galt, bounds_wanted > 0 && member != least);
            continue;
        }
        least = CONTAINER_OF(pop(bounds), struct member, unspread_bound);
        spread_to_all(least);
        if (--bounds_wanted == 0)
            while (bounds->count > 0)
                heap_remove(bounds, heap_at(bounds, bounds->count));
    }
}

static void reach(struct member *member, struct member **unvisited)
{
    if (member->is_downstream)
        return;
    member->is_downstream = true;
    if (bounds_may_fall(member)) {
        member->next_unvisited = *unvisited;
        *unvisited = member;
    }
}

void paths_mark_downstream(struct member *source)
{
    const struct list *members = &source->federation->members;
    LIST_EACH (link, members)
        member_of(link)->is_downstream = false;
    source->is_downstream = true;
    source->next_unvisited = NULL;
    struct member *unvisited = source;
    LIST_EACH (link, members)
        if (!member_of(link)->has_links)
            reach(member_of(link), &unvisited);
    while (unvisited) {
        struct member *sender = unvisited;
        unvisited = sender->next_unvisited;
        LIST_EACH (each, &sender->links_out)
            reach(link_from(each)->receiver, &unvisited);
    }
}
