/* What each optimistic method does with a straggler. */
#include "straggler.h"
#include "ways.h"

enum variant { AGGRESSIVE, LAZY, LAZY_ROLLBACK, REEVALUATE, RISK_FREE, VARIANTS };

static const char *const methods[VARIANTS] = {"timewarp", "timewarp-lazy", "timewarp-lazy-rollback",
                                              "timewarp-reevaluate", "risk-free"};

static struct outcome run_under(enum variant variant, const char *flags)
{
    make_meeting_place();
    return run_federated(PUPPET, flags_of("--json --federates 2 --sync %s --set save_interval=1 %s",
                                          methods[variant], flags)
                                     .text);
}

static void assert_count(struct outcome run, const char *counter, double expected)
{
    double count = number_in(run, flags_of("sync.%s", counter).text);
    ck_assert_msg(count == expected, "%s is %g, not %g", counter, count, expected);
}

START_TEST(a_straggler_that_changes_the_state_undoes_all_later_events)
{
    struct outcome run = run_under(_i, STRAGGLER(5) "/1@5:mark,1/1@7:show_mark/1@7:measure,0,1");
    ck_assert_str_eq(run.err, "1: 0 has 1 from 0\n5: 1 has 5 from 0\n6: 1 has 6 from 1\n"
                              "7: 1 has 7 from 1\nthe mark is 1\n10: 1 has 10 from 1\n");
    ck_assert_double_eq(number_in(run, "events"), 5);
    ck_assert_double_eq(number_in(run, "results.counter"), 1);
    assert_count(run, "rollbacks", 1);
    assert_count(run, "events_undone", 3);
    assert_count(run, "events_recovered", 0);
    assert_count(run, "efficiency", 5.0 / 8);
    ck_assert_double_ge(number_in(run, "sync.peak_state_queue"), 3);
    ck_assert_double_ge(number_in(run, "sync.gvt_rounds"), 2);
}
END_TEST

/* Of the two events that LP 1 has sent, only the second depends on the straggler. */
START_TEST(lazy_cancellation_takes_back_only_what_differs)
{
    static const double anti_messages[VARIANTS] = {2, 1, 1, 1, 0};
    struct outcome run = run_under(_i, STRAGGLER(5) "/1@5:mark,1/1@6:at,0,20,2/1@7:tell,0,14,3");
    assert_count(run, "anti_messages", anti_messages[_i]);
    assert_count(run, "remote_events", 3 + anti_messages[_i]);
    ck_assert_double_eq(number_in(run, "events"), 7);
    ck_assert_double_ge(number_in(run, "sync.peak_output_queue"), 2);
}
END_TEST

START_TEST(reevaluation_jumps_over_what_a_straggler_leaves_as_it_was)
{
    struct outcome run = run_under(_i, STRAGGLER(5) "/1@5:measure,0,2/1@6:mark,6/1@f:show_mark");
    assert_contains(run.err, "10: 1 has 10 from 1\nthe mark is 6\n");
    ck_assert_double_eq(number_in(run, "results.counter"), 2);
    assert_count(run, "rollbacks", 1);
    assert_count(run, "events_recovered", _i == REEVALUATE ? 3 : 0);
    assert_count(run, "events_run", _i == REEVALUATE ? 5 : 8);
}
END_TEST

START_TEST(reevaluation_jumps_once_a_later_event_has_made_the_states_equal)
{
    struct outcome run = run_under(REEVALUATE, STRAGGLER(5) "/1@5:mark,5/1@6:mark,6");
    assert_count(run, "events_recovered", 2);
}
END_TEST

START_TEST(a_read_only_straggler_sees_the_state_of_its_time)
{
    struct outcome run =
        run_under(_i, STRAGGLER(100) "/1@i:mark,1/1@100:show_mark/1@6:mark,6/1@f:show_mark");
    assert_contains(run.err, "5: 1 has 100 from 0\nthe mark is 1\n6: ");
    assert_contains(run.err, "10: 1 has 10 from 1\nthe mark is 6\n");
    assert_count(run, "rollbacks", _i == LAZY_ROLLBACK ? 0 : 1);
    assert_count(run, "rollbacks_avoided", _i == LAZY_ROLLBACK ? 1 : 0);
    assert_count(run, "events_run", _i == LAZY_ROLLBACK || _i == REEVALUATE ? 5 : 8);
}
END_TEST

#define DRAWS \
    "/1@i:at,1,2,2/1@i:at,1,3,2/1@i:at,1,4,2/1@2:draw/1@2:measure,0,1/1@5:draw/1@6:draw/1@7:draw"

START_TEST(coasting_forward_repeats_no_effect_and_restores_the_random_stream)
{
    struct outcome reference = run_alone(PUPPET, "--json " STRAGGLER(5) DRAWS);
    struct outcome run = run_under(_i, "--set save_interval=10 " STRAGGLER(5) DRAWS);
    ck_assert_str_eq(run.err, reference.err);
    ck_assert_double_eq(number_in(run, "results.counter"), 3);
    assert_count(run, "events_coasted", 3);
}
END_TEST

/* The first time, the event at 6 cancels the one at 8. The straggler gives it another ticket. */
START_TEST(a_cancellation_is_undone_with_its_cause)
{
    struct outcome run = run_under(_i, STRAGGLER(5) "/1@i:at,1,8,8/1@5:at,1,9,9/1@6:cancel");
    assert_contains(run.err, "7: 1 has 7 from 1\n8: 1 has 8 from 1\n10: 1 has 10 from 1\n");
}
END_TEST

/* LP 3 shares the federate of LP 1, which runs nothing more once it has failed. */
static struct outcome run_to_a_fault(enum variant variant, int mark)
{
    return run_under(variant, flags_of("--set lps=4 --set play=0@i:at,0,1,1/0@1:meet/0@1:at,1,5,5/"
                                       "1@5:mark,%d/1@i:at,1,7,7/1@7:need_mark,1/1@i:at,1,8,8/"
                                       "3@i:at,3,10,10/3@10:meet",
                                       mark)
                                  .text);
}

START_TEST(a_fault_that_is_undone_does_not_count)
{
    struct outcome run = run_to_a_fault(_i, 1);
    ck_assert_double_eq(number_in(run, "events"), 5);
    assert_count(run, "events_undone", 1);
}
END_TEST

START_TEST(a_fault_that_is_committed_is_that_of_the_last_run)
{
    struct outcome run = run_to_a_fault(_i, 2);
    ck_assert_int_eq(run.status, 1);
    assert_contains(run.err, "LP 1 at time 7, in event of kind 7 from LP 1: the mark is 2\n");
}
END_TEST

/* LP 0 fails too, for want of what LP 1 would have sent at time 3; and so it does in `finish`. */
START_TEST(the_first_fault_is_reported_after_just_the_output_before_it)
{
    const char *flags = "--set play=1@i:at,1,2,2/1@2:fail,2/1@i:at,1,3,3/1@3:at,0,4,4/0@4:mark,1/"
                        "0@i:at,0,1,1/0@i:at,0,5,5/0@5:need_mark,1/0@f:need_mark,1";
    struct outcome run = run_under(
        _i % VARIANTS, flags_of("--map %s %s", _i < VARIANTS ? "model" : "block", flags).text);
    ck_assert_int_eq(run.status, 1);
    assert_contains(run.err, "1: 0 has 1 from 0\n2: 1 has 2 from 1\nrti run ");
    assert_contains(run.err, "the string snapped at 2");
    ck_assert_ptr_null(strstr(run.err, "the mark is"));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_straggler_that_changes_the_state_undoes_all_later_events, 0,
                        VARIANTS);
    tcase_add_loop_test(tests, lazy_cancellation_takes_back_only_what_differs, 0, VARIANTS);
    tcase_add_loop_test(tests, reevaluation_jumps_over_what_a_straggler_leaves_as_it_was, 0,
                        VARIANTS);
    tcase_add_test(tests, reevaluation_jumps_once_a_later_event_has_made_the_states_equal);
    tcase_add_loop_test(tests, a_read_only_straggler_sees_the_state_of_its_time, 0, VARIANTS);
    tcase_add_loop_test(tests, coasting_forward_repeats_no_effect_and_restores_the_random_stream, 0,
                        VARIANTS);
    tcase_add_loop_test(tests, a_cancellation_is_undone_with_its_cause, 0, VARIANTS);
    tcase_add_loop_test(tests, a_fault_that_is_undone_does_not_count, 0, VARIANTS);
    tcase_add_loop_test(tests, a_fault_that_is_committed_is_that_of_the_last_run, 0, VARIANTS);
    tcase_add_loop_test(tests, the_first_fault_is_reported_after_just_the_output_before_it, 0,
                        2 * VARIANTS);
}
