/* How early a federate can send, and to whom: lookahead, promises and links as docs/time.md states
 * them. A link that the sender has not heard of is one without a delay. */
#include "world.h"

static const struct route unlinked;

static moment add(const struct node *node, moment time, moment interval)
{
    return moment_add(node->world->type, time, interval);
}

moment reach_from(const struct node *node, moment time, bool closed)
{
    moment bound = add(node, time, node->standing.lookahead);
    if (closed)
        bound = later(bound, moment_after(node->world->type, time));
    /* Kept finite, since a regulator that can send nothing more still defines GALT. */
    return earlier(later(node->standing.floor, bound), LDBL_MAX);
}

static moment reaction(const struct node *node, const struct route *route, moment message)
{
    return add(node, message, later(node->standing.lookahead, route->delay));
}

static moment promise_on(const struct node *node, const struct route *route)
{
    return later(node->standing.promise, route->promise);
}

/* Without the promise, if the pending request were granted at `grant`. */
static moment ordinary_bound(const struct node *node, const struct route *route, moment grant)
{
    const struct standing *standing = &node->standing;
    moment bound = later(standing->floor, add(node, standing->time, route->delay));
    if (!standing->request)
        return bound;
    return later(later(bound, add(node, grant, route->delay)),
                 reach_from(node, grant, closes(standing->request)));
}

static const struct route *route_to(const struct node *node, const struct node *receiver)
{
    return receiver ? &node->routes[receiver->index] : &unlinked;
}

moment reach_earliest_to(const struct node *node, const struct node *receiver)
{
    const struct route *route = route_to(node, receiver);
    return later(promise_on(node, route), ordinary_bound(node, route, node->standing.target));
}

static bool carries(const struct route *route, enum message_kind kind)
{
    return kind == MESSAGE_INTERACTION ? route->carries_news : route->carries_things;
}

moment reach_earliest_send(const struct node *node, enum message_kind kind)
{
    moment earliest = reach_earliest_to(node, NULL);
    EACH_NODE (receiver, node->world)
        if (carries(route_to(node, receiver), kind))
            earliest = later(earliest, reach_earliest_to(node, receiver));
    return earliest;
}

moment reach_bound(const struct node *node, const struct node *receiver, moment grant,
                   moment waking)
{
    const struct route *route = route_to(node, receiver);
    return later(ordinary_bound(node, route, grant),
                 earlier(promise_on(node, route), reaction(node, route, waking)));
}

bool reach_promise_stands(const struct node *node)
{
    bool stands = node->standing.promise > node->standing.floor;
    EACH_NODE (receiver, node->world) {
        const struct route *route = route_to(node, receiver);
        stands |= route->promise > ordinary_bound(node, route, 0);
    }
    return stands;
}

void reach_promised(struct node *node, moment earliest)
{
    node->standing.promise = earliest;
    for (struct route *route = node->routes; route < node->routes + MOST_NODES; route++)
        if (route->delay > 0)
            route->promise = later(route->promise, earliest);
}

void reach_message_taken(struct node *node, moment time)
{
    moment lowered = earlier(node->standing.promise, reaction(node, &unlinked, time));
    node->world->verdict.tallies[TALLY_PROMISES_LOWERED] += lowered < node->standing.promise;
    node->standing.promise = lowered;
    for (struct route *route = node->routes; route < node->routes + MOST_NODES; route++)
        route->promise = earlier(route->promise, reaction(node, route, time));
}

void reach_regulation_ended(struct node *node)
{
    node->standing.promise = 0;
    for (struct route *route = node->routes; route < node->routes + MOST_NODES; route++)
        route->promise = 0;
}

static bool names_a_class_of(const struct node *sender, rti_bytes classes)
{
    struct wire_reader reader = wire_read(classes);
    for (uint32_t id; wire_next_id(&reader, &id);)
        if (senders_of_class(id) & bit_of(sender))
            return true;
    return false;
}

static void hear_of_link(struct node *node, const struct node *receiver,
                         const struct link_frame *link)
{
    struct route *route = &node->routes[receiver->index];
    route->delay = receiver->delays[node->index];
    route->carries_news |= names_a_class_of(node, link->interactions);
    route->carries_things |= names_a_class_of(node, link->objects);
    reach_promised(node, node->standing.promise);
}

void reach_frame_arrived(struct node *node, const struct frame *frame)
{
    if (frame->type == FRAME_JOINED)
        node->id = frame->joined.federate;
    EACH_NODE (receiver, node->world) {
        if (frame->type == FRAME_LINK && strcmp(frame->link.name, receiver->name) == 0)
            hear_of_link(node, receiver, &frame->link);
        /* When a receiver leaves depends on the schedule, so repeatable programs keep its delay. */
        if (frame->type == FRAME_UNLINK && frame->unlink.receiver == receiver->id &&
            !node->world->scenario.repeatable)
            node->routes[receiver->index] = unlinked;
    }
}

unsigned reach_uninformed_of(const struct node *node, enum message_kind kind)
{
    unsigned receivers = 0;
    EACH_NODE (receiver, node->world)
        if (receiver->delays[node->index] > 0 && !carries(route_to(node, receiver), kind))
            receivers |= bit_of(receiver);
    return receivers;
}

void reach_check_informed(const struct node *node)
{
    EACH_NODE (receiver, node->world) {
        if (receiver == node || !is_present(receiver) || receiver->wants_links)
            continue;
        const struct route *route = route_to(node, receiver);
        require(node, route->delay == receiver->delays[node->index], "has not heard of a link");
        require(node,
                route->delay == 0 ||
                    ((route->carries_news || !(receiver->host_sends_news & bit_of(node))) &&
                     (route->carries_things || !(receiver->host_sends_things & bit_of(node)))),
                "has not heard what a link carries");
    }
}
