#include "wire/outlet.h"

#include "wire/field.h"

#include <stdlib.h>

struct outlet *outlet_new(struct list *outlets, uint32_t receiver, const char *name, time_key delay)
{
    struct outlet *outlet = calloc(1, sizeof *outlet + strlen(name) + 1);
    if (!outlet)
        return NULL;
    outlet->receiver = receiver;
    outlet->delay = delay;
    memcpy(outlet->receiver_name, name, strlen(name) + 1);
    list_append(outlets, &outlet->of_sender);
    return outlet;
}

void outlet_free(struct outlet *outlet)
{
    list_remove(&outlet->of_sender);
    bitset_free(&outlet->interactions);
    bitset_free(&outlet->objects);
    free(outlet);
}

void outlets_free(struct list *outlets)
{
    LIST_EACH (link, outlets)
        outlet_free(outlet_of(link));
}

static bool add_classes(struct bitset *set, const struct class_tree *tree, rti_bytes ids)
{
    struct wire_reader reader = wire_read(ids);
    for (uint32_t id; wire_next_id(&reader, &id);)
        if (!catalog_get(&tree->classes, id) || !bitset_add(set, id))
            return false;
    return !reader.failed;
}

bool outlet_widen(struct outlet *outlet, const struct catalog *catalog, rti_bytes interactions,
                  rti_bytes objects)
{
    return add_classes(&outlet->interactions, &catalog->interactions, interactions) &&
           add_classes(&outlet->objects, &catalog->objects, objects);
}

bool outlet_carries(const struct outlet *outlet, const struct catalog *catalog, struct topic topic)
{
    const struct class_tree *tree = topic.of_objects ? &catalog->objects : &catalog->interactions;
    const struct bitset *carried = topic.of_objects ? &outlet->objects : &outlet->interactions;
    uint32_t class_id = topic.class_id;
    while (class_id && !bitset_has(carried, class_id))
        class_id = class_parent(tree, class_id);
    return class_id != 0;
}

struct timeline outlet_timeline(const struct outlet *outlet, const struct timeline *sender)
{
    struct timeline timeline = *sender;
    timeline.lookahead = key_max(sender->lookahead, outlet->delay);
    timeline.floor = key_max(sender->floor, key_add(sender->type, sender->time, outlet->delay));
    timeline.promise = key_max(sender->promise, outlet->promise);
    return timeline;
}

time_key outlet_earliest_send(const struct outlet *outlet, const struct timeline *sender)
{
    struct timeline timeline = outlet_timeline(outlet, sender);
    return timeline_earliest_send(&timeline);
}

const struct outlet *outlets_find_later(const struct list *outlets, const struct timeline *sender,
                                        const struct catalog *catalog, struct topic topic,
                                        time_key time)
{
    LIST_EACH (link, outlets) {
        const struct outlet *outlet = outlet_of(link);
        if (outlet_carries(outlet, catalog, topic) && time < outlet_earliest_send(outlet, sender))
            return outlet;
    }
    return NULL;
}

static time_key reaction_on(const struct outlet *outlet, const struct timeline *sender,
                            time_key message)
{
    return key_add(sender->type, message, key_max(sender->lookahead, outlet->delay));
}

void promise_raise_on(struct outlet *outlet, const struct timeline *sender, time_key earliest,
                      time_key untaken)
{
    time_key reaction = reaction_on(outlet, sender, untaken);
    outlet->promise = key_max(outlet->promise, key_min(earliest, reaction));
}

void promise_raise(struct timeline *timeline, struct list *outlets, time_key earliest,
                   time_key untaken)
{
    time_key reaction = timeline_reach(timeline, untaken, false);
    timeline->promise = key_max(timeline->promise, key_min(earliest, reaction));
    LIST_EACH (link, outlets)
        promise_raise_on(outlet_of(link), timeline, earliest, untaken);
}

void promise_lower(struct timeline *timeline, struct list *outlets, time_key message)
{
    timeline->promise = key_min(timeline->promise, timeline_reach(timeline, message, false));
    LIST_EACH (link, outlets) {
        struct outlet *outlet = outlet_of(link);
        outlet->promise = key_min(outlet->promise, reaction_on(outlet, timeline, message));
    }
}

void promise_end(struct timeline *timeline, struct list *outlets)
{
    timeline->promise = 0;
    LIST_EACH (link, outlets)
        outlet_of(link)->promise = 0;
}

bool promise_stands(const struct timeline *timeline, const struct list *outlets)
{
    LIST_EACH (link, outlets) {
        struct timeline on_link = outlet_timeline(outlet_of(link), timeline);
        if (on_link.promise > on_link.floor)
            return true;
    }
    return timeline->promise > timeline->floor;
}
