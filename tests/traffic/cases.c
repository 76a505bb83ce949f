/* West's four cases, against their definitions. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

/* A read costs its server 0.1, and its reader a uniform 0.5 to 100.5. */
#define READ_COST (0.1 + 50.5)
#define VARIANCE_OF_100 (100.0 * 100 / 12)

static const struct definition {
    const char *flags;
    const char *file;
    double messages;
    const char *reply; /* its kind */
    double cost, variance;
} cases[] = {
    {"--set case=A", "case-a.json", 8 * 200, "awaited_reply", READ_COST, VARIANCE_OF_100},
    {"--set case=B", "case-b.json", 2 * 1000, NULL, 10, 0},
    {"--set case=C", "case-c.json", 8 * 200, "reply", READ_COST, VARIANCE_OF_100},
    {"--set case=D", "case-d.json", 8 * 25 * 10, "awaited_reply", READ_COST, VARIANCE_OF_100},
};

START_TEST(a_case_has_the_events_and_the_computation_of_its_definition)
{
    const struct definition *c = &cases[_i];
    struct outcome run = play(c->flags);
    double replies = c->reply ? c->messages : 0;
    ck_assert_double_eq(result(run, "messages"), c->messages);
    ck_assert_double_eq(result(run, "replies"), replies);
    ck_assert_double_eq(number_in(run, "events"), 2 * c->messages + replies);
    ck_assert_double_eq(events_of(run, "send"), c->messages);
    ck_assert_double_eq(events_of(run, "read"), c->messages);
    if (c->reply)
        ck_assert_double_eq(events_of(run, c->reply), replies);
    assert_likely(result(run, "computation"), c->messages * c->cost, c->messages * c->variance);
}
END_TEST

START_TEST(a_case_is_its_file)
{
    struct flags file = flags_of(SOURCE_DIR "/federates/traffic/%s", cases[_i].file);
    succeeded(run_command(COMMAND("cp", file.text, "copy.json")));
    ck_assert_str_eq(digest_in(play("--set profile=copy.json")).text,
                     digest_in(play(cases[_i].flags)).text);
}
END_TEST

START_TEST(the_seed_matters_where_a_case_is_random)
{
    struct flags first = digest_in(play(cases[_i].flags));
    struct flags second = digest_in(play(flags_of("--seed 2 %s", cases[_i].flags).text));
    ck_assert_int_eq(strcmp(first.text, second.text) != 0, cases[_i].variance > 0);
}
END_TEST

START_TEST(the_default_is_case_a_and_letters_may_be_small)
{
    ck_assert_str_eq(digest_in(play("")).text, digest_in(play("--set case=A")).text);
    ck_assert_str_eq(digest_in(play("--set case=d")).text, digest_in(play("--set case=D")).text);
}
END_TEST

START_TEST(spending_the_computation_leaves_the_digest_alone)
{
    struct outcome spent = run_alone(TRAFFIC, "--json --until 500");
    ck_assert_str_eq(digest_in(spent).text, digest_in(play("--until 500")).text);
}
END_TEST

/* A cycle is a uniform 0 to 100, and 10 for the request and its reply. */
START_TEST(the_readers_end_after_their_cycles_and_pauses)
{
    bool is_d = _i;
    double reads = is_d ? 250 : 200;
    double ends[8] = {0};
    struct story story = story_of(is_d ? "--set case=D" : "--set case=A");
    while (read_line(&story, "awaited_reply"))
        ends[story.line.process] = story.line.time;
    for (int reader = 0; reader < 8; reader++)
        assert_likely(ends[reader], reads * 60 + (is_d ? 500 * reader + 24 * 4000 : 0),
                      reads * VARIANCE_OF_100);
}
END_TEST

START_TEST(the_readers_choose_either_file)
{
    int reads[10] = {0};
    struct story story = story_of("--set case=A");
    while (read_line(&story, "read"))
        reads[story.line.process]++;
    ck_assert_int_eq(reads[8] + reads[9], 1600);
    assert_binomial(reads[8], 1600, 0.5);
}
END_TEST

START_TEST(the_players_take_turns_every_half_cycle)
{
    int turn = 0;
    struct story story = story_of("--set case=B --until 2000");
    for (; read_line(&story, "read"); turn++) {
        ck_assert_double_eq(story.line.time, 205 + 100 * turn);
        ck_assert_int_eq(story.line.source, turn % 2);
        ck_assert_int_eq(story.line.process, 1 - turn % 2);
    }
    ck_assert_int_eq(turn, 18);
}
END_TEST

static const char *const wrong_calls[][2] = {
    {"--set case=E", "case must be A, B, C or D, not 'E'"},
    {"--set case=AB", "case must be A, B, C or D, not 'AB'"},
    {"--set case=", "case must be A, B, C or D, not ''"},
    {"--set case=A --set profile=mine.json", "set case or profile, not both"},
    {"--set profile=mine.json", "mine.json"},
    {"--set unit_us=-1", "unit_us must be a number"},
};

START_TEST(a_wrong_call_is_refused)
{
    struct outcome run = run_alone(TRAFFIC, wrong_calls[_i][0]);
    ck_assert(run.status == 1 || run.status == 2);
    assert_contains(run.err, wrong_calls[_i][1]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_case_has_the_events_and_the_computation_of_its_definition, 0,
                        ARRAY_LENGTH(cases));
    tcase_add_loop_test(tests, a_case_is_its_file, 0, ARRAY_LENGTH(cases));
    tcase_add_loop_test(tests, the_seed_matters_where_a_case_is_random, 0, ARRAY_LENGTH(cases));
    tcase_add_test(tests, the_default_is_case_a_and_letters_may_be_small);
    tcase_add_test(tests, spending_the_computation_leaves_the_digest_alone);
    tcase_add_loop_test(tests, the_readers_end_after_their_cycles_and_pauses, 0, 2);
    tcase_add_test(tests, the_readers_choose_either_file);
    tcase_add_test(tests, the_players_take_turns_every_half_cycle);
    tcase_add_loop_test(tests, a_wrong_call_is_refused, 0, ARRAY_LENGTH(wrong_calls));
}
