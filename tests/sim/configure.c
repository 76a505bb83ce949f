/* What `configure` can add to a run, or say in its place. */
#include "support/test.h"
#include "ways.h"

START_TEST(an_added_measure_follows_the_others_and_can_stop_the_run)
{
    struct outcome run =
        run_puppet(_i, "--json --set quiet=true --set add=laps --stop sum(laps)>=5 "
                       "--set play=0@i:measure,6,2/1@i:at,1,4,1/1@1:measure,6,3");
    ck_assert_double_eq(number_in(run, "results.laps"), 5);
    ck_assert_double_eq(number_in(run, "results.counter"), 0);
    assert_contains(run.out, "\"ended_by\":\"condition\"");
}
END_TEST

static void assert_refused(const char *flags, const char *cause)
{
    struct outcome run = run_puppet(0, flags);
    ck_assert_int_eq(run.status, 2);
    ck_assert_str_eq(run.out, "");
    assert_contains(run.err, cause);
}

START_TEST(an_added_measure_needs_a_name_of_its_own)
{
    assert_refused("--set add=gauge", "the measure 'gauge' twice");
    assert_refused("--set add=a.b", "'a.b' must be 1 to 64 letters");
    assert_refused("--set add=", "'' must be 1 to 64 letters");
}
END_TEST

START_TEST(an_answer_is_printed_once_and_nothing_runs)
{
    struct outcome run = succeeded(run_puppet(_i, "--set answer=42 --set play=0@i:fail,1"));
    ck_assert_str_eq(run.out, "42; step is not set\n");
    ck_assert_str_eq(run.err, "");
}
END_TEST

START_TEST(an_answer_has_no_outcome_and_no_output_file)
{
    assert_refused("--set answer=42 --json", "leave out --json");
    assert_refused("--set answer=42 --output out.txt", "leave out --output");
}
END_TEST

START_TEST(a_parameter_is_set_even_to_its_default_but_not_by_a_longer_name)
{
    assert_contains(run_puppet(0, "--set answer=42 --set step=0").out, "step is set");
    assert_contains(run_puppet(0, "--set answer=42 --set step_size=1").out, "step is not set");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_added_measure_follows_the_others_and_can_stop_the_run, 0, WAYS);
    tcase_add_test(tests, an_added_measure_needs_a_name_of_its_own);
    tcase_add_loop_test(tests, an_answer_is_printed_once_and_nothing_runs, 0, WAYS);
    tcase_add_test(tests, an_answer_has_no_outcome_and_no_output_file);
    tcase_add_test(tests, a_parameter_is_set_even_to_its_default_but_not_by_a_longer_name);
}
