#include "destination.h"
#include "profile.h"

#include <math.h>
#include <string.h>

enum {
    MOST_GROUPS = 10000,
    MOST_PROCESSES = 1000000,
    MOST_STATE_BYTES = 16 << 20,
};

#define MOST_MESSAGES INT64_C(1000000000000)

/* Lets thirds be written with a few digits. */
#define SHARE_TOLERANCE 0.0011

#define SENDING_KEYS                                                                            \
    "pick", "offset", "start", "stagger", "interval", "messages", "burst", "replies", "shares", \
        "recovered"

static bool has(rti_json object, const char *key)
{
    return rti_json_type_of(rti_json_member(object, key)) != RTI_JSON_ABSENT;
}

static uint64_t count_or(uint64_t otherwise, rti_json value, int64_t least, int64_t most)
{
    int64_t count;
    return rti_json_integer(value, least, most, &count) ? (uint64_t)count : otherwise;
}

static void check_about(rti_json object)
{
    const char *text;
    rti_json_text(rti_json_member(object, "about"), &text);
}

static void read_name(struct group *group, const struct profile *profile, rti_json value)
{
    if (!rti_json_text(value, &group->name))
        return;
    if (!*group->name)
        rti_json_fail(value, "must not be empty");
    for (const struct group *other = profile->groups; other < group; other++)
        if (strcmp(other->name, group->name) == 0)
            rti_json_fail(value, "an earlier group is named '%.80s' too; give each its own name",
                          group->name);
}

static void read_federates(struct group *group, rti_sim_setup *setup, rti_json list)
{
    if (!rti_json_type_of(list))
        return;
    size_t count = rti_json_length(list);
    if (count == 0)
        rti_json_fail(list, "give at least one federate, as in [0], or leave the key out");
    else if (count > group->count)
        rti_json_fail(list, "there are %zu, but the group's count is %u", count, group->count);
    group->federates = rti_sim_allocate(setup, count, sizeof *group->federates);
    if (!group->federates)
        return;
    RTI_JSON_EACH (federate, list)
        group->federates[group->federate_count++] =
            (uint32_t)count_or(0, federate, 0, MOST_PROCESSES - 1);
}

/* Reads all that does not depend on later groups. */
static void add_group(struct profile *profile, rti_sim_setup *setup, rti_json object)
{
    static const char *const keys[] = {"name", "about", "count",      "state_bytes", "federates",
                                       "work", "to",    SENDING_KEYS, NULL};
    struct group *group = &profile->groups[profile->group_count++];
    rti_json_check_keys(object, keys);
    check_about(object);
    read_name(group, profile, rti_json_required(object, "name"));
    group->first = profile->processes;
    group->count = (uint32_t)count_or(1, rti_json_member(object, "count"), 1, MOST_PROCESSES);
    profile->processes += group->count;
    if (profile->processes > MOST_PROCESSES)
        rti_json_fail(object, "with this group there are %u processes, and the limit is %d",
                      profile->processes, MOST_PROCESSES);
    group->state_bytes = count_or(0, rti_json_member(object, "state_bytes"), 0, MOST_STATE_BYTES);
    read_federates(group, setup, rti_json_member(object, "federates"));
}

static void read_burst(struct group *group, rti_json object)
{
    static const char *const keys[] = {"messages", "pause", NULL};
    rti_json_check_keys(object, keys);
    group->burst_length = count_or(0, rti_json_required(object, "messages"), 1, MOST_MESSAGES);
    read_amount(&group->pause, rti_json_required(object, "pause"));
}

static void read_shares(struct group *group, rti_json object)
{
    static const char *const keys[] = {"read_only", "local", "spreading", NULL};
    if (!rti_json_type_of(object))
        return;
    double read_only = 0;
    rti_json_check_keys(object, keys);
    rti_json_number(rti_json_member(object, "read_only"), 0, 1, &read_only);
    rti_json_number(rti_json_member(object, "local"), 0, 1, &group->local);
    rti_json_number(rti_json_member(object, "spreading"), 0, 1, &group->spreading);
    double sum = read_only + group->local + group->spreading;
    if (fabs(sum - 1) > SHARE_TOLERANCE) {
        rti_json_fail(object, "read_only, local and spreading must add up to 1, not %g", sum);
        return;
    }
    group->local /= sum;
    group->spreading /= sum;
}

static double typical_cycle(const struct group *group, const struct profile *profile)
{
    double cycle = typical_amount(&group->interval);
    if (group->replies == AWAITED_REPLIES)
        cycle += 2 * profile->delay;
    if (group->burst_length)
        cycle += typical_amount(&group->pause) / (double)group->burst_length;
    return cycle;
}

static void check_end(const struct group *group, const struct profile *profile, rti_json object)
{
    if (has(object, "messages"))
        return;
    if (isinf(profile->until))
        rti_json_fail(object, "it would send for ever; give it 'messages', or the profile 'until'");
    else if (typical_cycle(group, profile) * (double)MOST_MESSAGES <= profile->until)
        rti_json_fail(rti_json_member(object, "interval"),
                      "is too short for the run to reach 'until'; lengthen it, or give 'messages'");
}

static void read_sending(struct group *group, const struct profile *profile, rti_json object)
{
    static const char *const replies[] = {
        [NO_REPLIES] = "none", [ASYNC_REPLIES] = "async", [AWAITED_REPLIES] = "wait", NULL};
    read_amount(&group->start, rti_json_member(object, "start"));
    rti_json_number(rti_json_member(object, "stagger"), 0, LARGEST_NUMBER, &group->stagger);
    read_amount(&group->interval, rti_json_required(object, "interval"));
    group->quota = count_or(UINT64_MAX, rti_json_member(object, "messages"), 0, MOST_MESSAGES);
    read_burst(group, rti_json_member(object, "burst"));
    int choice = NO_REPLIES;
    rti_json_choice(rti_json_member(object, "replies"), replies, &choice);
    group->replies = (enum replies)choice;
    read_shares(group, rti_json_member(object, "shares"));
    rti_json_number(rti_json_member(object, "recovered"), 0, 1, &group->recovered);
    check_end(group, profile, object);
}

/* A key that would do nothing is more likely a mistake than meant. */
static void refuse_sending_keys(rti_json object)
{
    static const char *const keys[] = {SENDING_KEYS, NULL};
    for (const char *const *key = keys; *key; key++)
        if (has(object, *key))
            rti_json_fail(rti_json_member(object, *key), "the group sends nothing; give it 'to'");
}

static void read_work(struct group *group, rti_json object)
{
    static const char *const keys[] = {"send", "receive", "reply", NULL};
    if (rti_json_type_of(object) && rti_json_type_of(object) != RTI_JSON_OBJECT)
        rti_json_fail(object, "say which events it is for, as in {\"send\": 10, \"receive\": 2}");
    rti_json_check_keys(object, keys);
    read_amount(&group->send_work, rti_json_member(object, "send"));
    read_amount(&group->receive_work, rti_json_member(object, "receive"));
    read_amount(&group->reply_work, rti_json_member(object, "reply"));
    if (has(object, "send") && group->to.group_count == 0)
        rti_json_fail(rti_json_member(object, "send"), "the group sends nothing; give it 'to'");
    if (has(object, "reply") && group->replies == NO_REPLIES)
        rti_json_fail(rti_json_member(object, "reply"),
                      "the group gets no replies; give it 'replies', or use 'receive' for the "
                      "work of answering");
}

static void read_behaviour(struct group *group, const struct profile *profile, rti_sim_setup *setup,
                           rti_json object)
{
    if (has(object, "to")) {
        destinations_read(group, profile, setup, object);
        read_sending(group, profile, object);
    } else {
        refuse_sending_keys(object);
    }
    read_work(group, rti_json_member(object, "work"));
}

static void index_processes(struct profile *profile, rti_sim_setup *setup)
{
    profile->group_of = rti_sim_allocate(setup, profile->processes, sizeof *profile->group_of);
    if (!profile->group_of)
        return;
    for (size_t i = 0; i < profile->group_count; i++)
        for (uint32_t k = 0; k < profile->groups[i].count; k++)
            profile->group_of[profile->groups[i].first + k] = &profile->groups[i];
}

static void read_groups(struct profile *profile, rti_sim_setup *setup, rti_json list)
{
    size_t count = rti_json_length(list);
    if (count == 0 || count > MOST_GROUPS)
        rti_json_fail(list, "give 1 to %d groups, not %zu", MOST_GROUPS, count);
    if (rti_sim_is_refused(setup))
        return;
    profile->groups = rti_sim_allocate(setup, count, sizeof *profile->groups);
    if (!profile->groups)
        return;
    RTI_JSON_EACH (object, list)
        add_group(profile, setup, object);
    struct group *group = profile->groups;
    RTI_JSON_EACH (object, list)
        read_behaviour(group++, profile, setup, object);
}

void profile_read(struct profile *profile, rti_sim_setup *setup, rti_json file)
{
    static const char *const keys[] = {"about", "delay", "until", "groups", NULL};
    *profile = (struct profile){.delay = 1, .until = INFINITY};
    rti_json_check_keys(file, keys);
    check_about(file);
    rti_json_number(rti_json_member(file, "delay"), 0, LARGEST_NUMBER, &profile->delay);
    rti_json_number(rti_json_member(file, "until"), 0, LARGEST_NUMBER, &profile->until);
    read_groups(profile, setup, rti_json_required(file, "groups"));
    if (!rti_sim_is_refused(setup))
        index_processes(profile, setup);
}
