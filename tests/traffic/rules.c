/* What the keys of a profile do, on profiles that leave nothing to chance. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

/* The times of the sends of the group's last process, which end with a 0. */
static const struct timetable {
    const char *top, *group;
    double times[7];
} timetables[] = {
    {"", "'messages': 3", {10, 20, 30}},
    {"", "'messages': 0", {0}},
    {"'until': 40,", "'start': 0", {10, 20, 30, 40}},
    {"'until': 25,", "'messages': 9", {10, 20}},
    {"", "'messages': 2, 'start': 7, 'stagger': 100", {217, 227}},
    {"", "'messages': 5, 'burst': {'messages': 2, 'pause': 100}", {10, 20, 130, 140, 250}},
    {"'delay': 3,", "'messages': 3, 'replies': 'async'", {10, 20, 30}},
    {"'delay': 3,", "'messages': 3, 'replies': 'wait'", {10, 26, 42}},
    {"'delay': 0,", "'messages': 3, 'replies': 'wait'", {10, 20, 30}},
    {"", "'messages': 3, 'replies': 'wait', 'burst': {'messages': 2, 'pause': 50}", {10, 22, 84}},
};

START_TEST(sends_keep_their_timetable)
{
    const struct timetable *timetable = &timetables[_i];
    struct story story =
        story_of(profile("{%s 'groups': [{'name': 'sink'},"
                         "{'name': 'a', 'count': 3, 'to': 'sink', 'interval': 10, %s}]}",
                         timetable->top, timetable->group));
    const double *time = timetable->times;
    while (read_line(&story, "send"))
        if (story.line.process == 3)
            ck_assert_double_eq(story.line.time, *time++);
    ck_assert_double_eq(*time, 0);
}
END_TEST

START_TEST(the_flag_until_overrides_the_profile)
{
    const char *flag = profile("{'until': 40, 'groups': [{'name': 'a', 'count': 2, 'to': 'a',"
                               "'interval': 10}]}");
    ck_assert_double_eq(result(play(flags_of("--until 70 %s", flag).text), "messages"), 2 * 7);
}
END_TEST

START_TEST(each_event_costs_the_work_of_the_group_where_it_happens)
{
    struct outcome run = play(profile(
        "{'groups': [{'name': 'a', 'to': 'b', 'interval': 1, 'messages': 2, 'replies': '%s',"
        "'work': {'send': 1, 'receive': 1000, 'reply': 100}},"
        "{'name': 'b', 'work': {'receive': 10}}]}",
        _i ? "wait" : "async"));
    ck_assert_double_eq(result(run, "computation"), 222);
    ck_assert_double_eq(result(run, "replies"), 2);
}
END_TEST

/* One message comes to the relay at time 16, between the first two of its three sends. */
static const char *relay(const char *keys)
{
    return profile("{'groups': [{'name': 'a', 'to': 'relay', 'interval': 15, 'messages': 1,"
                   "'replies': 'async', %s},"
                   "{'name': 'relay', 'to': 'sink', 'interval': 10, 'messages': 3},"
                   "{'name': 'sink'}]}",
                   keys);
}

static const struct effect {
    const char *keys;
    bool spreads;
} effects[] = {
    {"'shares': {'read_only': 1}", false},
    {"'shares': {'local': 1}", false},
    {"'shares': {'spreading': 1}", true},
    {"'shares': {'spreading': 1}, 'recovered': 1", false},
};

START_TEST(only_a_spreading_write_changes_what_its_receiver_sends)
{
    int seen = 0;
    struct story story = story_of(relay(effects[_i].keys));
    while (read_line(&story, NULL)) {
        const struct line *line = &story.line;
        if (line->source != 1 || line->process == 1)
            continue;
        ck_assert_int_eq(line->value != 0, effects[_i].spreads && line->time > 16);
        seen++;
    }
    ck_assert_int_eq(seen, 3 + 1);
}
END_TEST

static struct story random_story(const char *shares)
{
    return story_of(profile("{'groups': [{'name': 'a', 'count': 4, 'to': 'a', 'messages': 20,"
                            "'interval': {'exponential': 5}, 'replies': 'wait', %s,"
                            "'work': {'receive': {'poisson': 3}}}]}",
                            shares));
}

START_TEST(the_shares_change_no_time_destination_or_work)
{
    struct story reads = random_story("'shares': {'read_only': 1}");
    struct story writes = random_story("'shares': {'local': 0.5, 'spreading': 0.5},"
                                       "'recovered': 0.3");
    for (int i = 0; i < 4 * 20 * 3; i++) {
        ck_assert(read_line(&reads, NULL) && read_line(&writes, NULL));
        ck_assert_double_eq(reads.line.time, writes.line.time);
        ck_assert_int_eq(reads.line.process, writes.line.process);
        ck_assert_double_eq(reads.line.work, writes.line.work);
    }
}
END_TEST

/* The digest reads the final states, and nothing else differs. */
static struct flags digest_with_state(int bytes)
{
    return digest_in(play(profile("{'groups': [{'name': 'a', 'state_bytes': %d}]}", bytes)));
}

START_TEST(a_state_has_the_given_size_but_at_least_32_bytes)
{
    ck_assert_str_eq(digest_with_state(1).text, digest_with_state(32).text);
    ck_assert_str_ne(digest_with_state(32).text, digest_with_state(33).text);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, sends_keep_their_timetable, 0, ARRAY_LENGTH(timetables));
    tcase_add_test(tests, the_flag_until_overrides_the_profile);
    tcase_add_loop_test(tests, each_event_costs_the_work_of_the_group_where_it_happens, 0, 2);
    tcase_add_loop_test(tests, only_a_spreading_write_changes_what_its_receiver_sends, 0,
                        ARRAY_LENGTH(effects));
    tcase_add_test(tests, the_shares_change_no_time_destination_or_work);
    tcase_add_test(tests, a_state_has_the_given_size_but_at_least_32_bytes);
}
