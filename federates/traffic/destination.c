#include "destination.h"

#include <stdio.h>
#include <string.h>

static void refuse_name(const struct profile *profile, rti_json value, const char *name)
{
    enum { SHOWN = 5 };
    char names[SHOWN * 50] = "";
    size_t length = 0;
    for (size_t i = 0; i < profile->group_count && i < SHOWN; i++)
        length += (size_t)snprintf(names + length, sizeof names - length, "%s'%.40s'",
                                   i ? ", " : "", profile->groups[i].name);
    rti_json_fail(value, "no group is named '%.80s'; the profile has %s%s", name, names,
                  profile->group_count > SHOWN ? " and more" : "");
}

static const struct group *find_group(const struct profile *profile, rti_json value)
{
    const char *name;
    if (!rti_json_text(value, &name))
        return NULL;
    for (size_t i = 0; i < profile->group_count; i++)
        if (strcmp(profile->groups[i].name, name) == 0)
            return &profile->groups[i];
    refuse_name(profile, value, name);
    return NULL;
}

static bool has_group(const struct destinations *to, const struct group *group)
{
    for (size_t i = 0; i < to->group_count; i++)
        if (to->groups[i] == group)
            return true;
    return false;
}

static void add_group(struct group *senders, const struct profile *profile, rti_json name)
{
    struct destinations *to = &senders->to;
    const struct group *group = find_group(profile, name);
    if (!group)
        return;
    if (has_group(to, group))
        rti_json_fail(name, "'%.80s' is in the list twice; remove one", group->name);
    if (group == senders) {
        to->has_senders = true;
        to->first_place = to->processes;
    }
    to->groups[to->group_count++] = group;
    to->processes += group->count;
}

static void read_row(struct group *group, const struct profile *profile, rti_sim_setup *setup,
                     rti_json names)
{
    bool is_list = rti_json_type_of(names) == RTI_JSON_ARRAY;
    size_t count = is_list ? rti_json_length(names) : 1;
    if (count == 0)
        rti_json_fail(names, "name at least one group, or leave the key out");
    group->to.groups = rti_sim_allocate(setup, count, sizeof *group->to.groups);
    if (!group->to.groups)
        return;
    if (!is_list) {
        add_group(group, profile, names);
        return;
    }
    RTI_JSON_EACH (name, names)
        add_group(group, profile, name);
}

/* A draw that goes round the row is meant, but a fixed place outside it is a mistake. */
static void check_pick(const struct destinations *to, rti_json pick)
{
    const struct distribution *place = &to->place;
    if (place->shape != CONSTANT && place->shape != UNIFORM)
        return;
    double least = place->shape == UNIFORM ? place->least : place->mean;
    double most = place->shape == UNIFORM ? place->most : place->mean;
    if (least < 0 || most >= to->processes)
        rti_json_fail(pick, "the places in 'to' are 0 to %u", to->processes - 1);
}

void destinations_read(struct group *group, const struct profile *profile, rti_sim_setup *setup,
                       rti_json object)
{
    struct destinations *to = &group->to;
    rti_json names = rti_json_member(object, "to");
    rti_json pick = rti_json_member(object, "pick");
    rti_json offset = rti_json_member(object, "offset");
    read_row(group, profile, setup, names);
    if (rti_json_type_of(pick) && rti_json_type_of(offset)) {
        rti_json_fail(offset, "give 'pick' or 'offset', not both");
    } else if (rti_json_type_of(pick)) {
        to->choice = BY_PICK;
        read_place(&to->place, pick);
        check_pick(to, pick);
    } else if (rti_json_type_of(offset)) {
        to->choice = BY_OFFSET;
        read_place(&to->place, offset);
    } else if (to->has_senders && to->processes == 1) {
        rti_json_fail(names, "there is no other process to send to; raise 'count', or add "
                             "\"pick\": 0 for messages to itself");
    }
}

static uint32_t draw_from_row(const struct destinations *to, uint32_t own_place, rti_random *random)
{
    if (to->choice == ANY_OTHER) {
        uint32_t place = (uint32_t)rti_random_below(random, to->processes - to->has_senders);
        return place + (to->has_senders && place >= own_place);
    }
    int64_t place = draw_place(&to->place, random) + (to->choice == BY_OFFSET ? own_place : 0);
    int64_t length = to->processes;
    return (uint32_t)((place % length + length) % length);
}

uint32_t destination_draw(const struct group *group, uint32_t sender, rti_random *random)
{
    const struct destinations *to = &group->to;
    uint32_t place = draw_from_row(to, to->first_place + (sender - group->first), random);
    const struct group **target = to->groups;
    for (; place >= (*target)->count; target++)
        place -= (*target)->count;
    return (*target)->first + place;
}
