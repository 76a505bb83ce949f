/* What the parameters and the seed do, and what is refused. */
#include "base/array.h"
#include "run.h"
#include "support/scratch.h"
#include "support/test.h"

enum { BAD_INPUT = 1, WRONG_CALL = 2 };

static void assert_refused(const char *flags, int status, const char *reason)
{
    struct outcome run = run_alone(PUCKS, flags);
    ck_assert_int_eq(run.status, status);
    assert_contains(run.err, reason);
}

static const char *const wrong_calls[][2] = {
    {"--set pucks=0", "pucks"},
    {"--set pucks=10001", "pucks"},
    {"--set speed=0", "speed"},
    {"--set survey=-1", "survey"},
    {"--set width=2 --set columns=1", "width"},
    /* Cells of 1.05: twice 9 across, and 19 along. */
    {"--set pucks=343", "has room for 342 pucks, not 343; use fewer pucks"},
    {"--set columns=9", "use fewer columns or a greater width"},
    {"--set height=9.9", "use fewer rows or a greater height"},
};

START_TEST(settings_that_cannot_work_are_refused)
{
    assert_refused(wrong_calls[_i][0], WRONG_CALL, wrong_calls[_i][1]);
}
END_TEST

static const char *const wrong_pucks[][2] = {
    {"", "there are 0; give 1 to 10000"},
    {"{}", "position"},
    {"{\"position\": [3]}", "write it as [x, y]"},
    {"{\"position\": [3, 3], \"speed\": 1}", "speed"},
    {"{\"position\": [3, 3], \"velocity\": [1e7, 0]}", "velocity"},
    {"{\"position\": [0.5, 3]}", "from each cushion"},
    {"{\"position\": [3, 21]}", "from each cushion"},
    {"{\"position\": [3, 3]}, {\"position\": [3, 4]}", "from that of puck 0"},
};

START_TEST(scenarios_that_cannot_work_are_refused)
{
    write_file("scenario.json", flags_of("{\"pucks\": [%s]}", wrong_pucks[_i][0]).text);
    assert_refused(SCENARIO, BAD_INPUT, wrong_pucks[_i][1]);
}
END_TEST

START_TEST(the_scenario_follows_the_seed)
{
    const char *first = story_of("--until 0 --seed 1").rest;
    ck_assert(strcmp(first, story_of("--until 0 --seed 1").rest) == 0);
    ck_assert(strcmp(first, story_of("--until 0 --seed 2").rest) != 0);
}
END_TEST

START_TEST(half_of_the_pucks_start_in_even_sectors)
{
    for (int pucks = 2; pucks <= 128; pucks *= 2) {
        struct outcome run =
            play(flags_of("--until 0 --set pucks=%d --seed %d", pucks, pucks).text);
        ck_assert_double_eq(result(run, "even_pucks"), pucks / 2.0);
    }
}
END_TEST

START_TEST(the_default_run_is_long_enough_for_the_stop_conditions)
{
    struct outcome run = play("");
    ck_assert_double_gt(result(run, "even_collisions"), 500);
    ck_assert_double_gt(number_in(run, "end_time"), 4000);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, settings_that_cannot_work_are_refused, 0, ARRAY_LENGTH(wrong_calls));
    tcase_add_loop_test(tests, scenarios_that_cannot_work_are_refused, 0,
                        ARRAY_LENGTH(wrong_pucks));
    tcase_add_test(tests, the_scenario_follows_the_seed);
    tcase_add_test(tests, half_of_the_pucks_start_in_even_sectors);
    tcase_add_test(tests, the_default_run_is_long_enough_for_the_stop_conditions);
}
