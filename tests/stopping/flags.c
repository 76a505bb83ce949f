/* How --stop goes with the other flags and with a model's predicate, and what a run says of it. */
#include "base/array.h"
#include "stops.h"
#include "support/test.h"

/* Four queues that each finish a job at every multiple of 100. The model's end time is 100,000. */
#define STEADY "--set size=2 --set extra_service=0 --set jobs=2000"

static struct outcome run_steady(const char *condition, int way, const char *flags)
{
    return run_until(TORUS, condition, flags_of(STEADY " %s %s", way_of(way).text, flags).text);
}

static void assert_end(struct outcome run, const char *cause, double time)
{
    ck_assert_msg(is_ended_by(run, cause), "%.1000s", run.out);
    ck_assert_double_eq(number_in(run, "end_time"), time);
}

START_TEST(a_condition_lifts_the_end_time_of_the_model)
{
    struct outcome run = run_steady("sum(served) == 4001", _i, "");
    assert_end(run, "condition", 100100);
    ck_assert_str_eq(run.err, "");
    assert_end(run_alone(TORUS, "--json " STEADY), "until", 100000);
}
END_TEST

START_TEST(the_run_ends_at_until_or_the_condition_whichever_comes_first)
{
    assert_end(run_steady("sum(served) == 9", _i, "--until 1000"), "condition", 300);
    assert_end(run_steady("sum(served) == 9", _i, "--until 300"), "condition", 300);
    struct outcome run = run_steady("sum(served) == 9", _i, "--until 299");
    assert_end(run, "until", 299);
    assert_contains(run.err, "the stop condition never held: the end time 299 came first, with the "
                             "last event at 200\n");
    assert_same_end(run, run_alone(TORUS, "--json --until 299 " STEADY));
}
END_TEST

START_TEST(a_run_whose_events_end_first_says_so_once)
{
    struct outcome run = run_until(
        PUPPET, "sum(counter) > 0",
        flags_of("%s --set quiet=true --set play=0@i:at,0,7,1/0@f:measure,0,1", way_of(_i).text)
            .text);
    assert_end(run, "events", 7);
    const char *message = strstr(run.err, ": the stop");
    ck_assert_pstr_eq(message,
                      ": the stop condition never held: the events ended first, at time 7\n");
}
END_TEST

/* Each federate has 9,800 departures and as many arrivals at each multiple of 100. */
START_TEST(more_events_at_one_time_than_may_await_a_verdict_do_not_hang_a_run)
{
    static const int ways[] = {1, 4, 7, 2 * FIRST_OPTIMISTIC};
    struct outcome run = run_steady("sum(served) == 30000", ways[_i], "--set size=140");
    assert_end(run, "condition", 200);
    ck_assert(number_in(run, "results.served") == 30000);
}
END_TEST

START_TEST(the_summary_says_that_the_condition_held)
{
    assert_contains(succeeded(run_alone(TORUS, STEADY " --stop time>150")).out,
                    "torus: 9 events up to time 200, when the stop condition held, ");
}
END_TEST

START_TEST(the_error_in_the_manual_is_what_rti_run_prints)
{
    struct outcome run = run_until("torus", "sum(servd) == 5", "--federates 2");
    ck_assert_int_eq(run.status, 2);
    assert_contains(run.err,
                    "rti run torus: --stop, column 5: there is no measure 'servd'; did you mean "
                    "'served'?\n"
                    "    sum(servd) == 5\n"
                    "        ^\n"
                    "The model's measures: served, busy_servers, longest_queue\n");
}
END_TEST

#define EIGHT_INPUTS "time;time;time;time;time;time;time;time;"

static const char *const wrong_calls[][2] = {
    {"--stop sum(jobs)==5 --detect interval", "the comparison at column 10 can turn false again"},
    {"--stop sum(level)>5 --interval 2", "since 'level' is not a counter"},
    {"--stop time>5 --detect exhaustive --interval 2", "--interval goes with --detect interval"},
    {"--stop time>5 --interval 0", "--interval must be a time above 0, not '0'"},
    {"--stop time>5 --interval -1", "--interval must be a time above 0, not '-1'"},
    {"--stop time>5 --interval inf", "--interval must be a time above 0, not 'inf'"},
    {"--stop time>5 --interval nan", "--interval must be a time above 0, not 'nan'"},
    {"--stop time>5 --interval soon", "--interval must be a time above 0, not 'soon'"},
    {"--stop time>5 --detect often", "exhaustive"},
    {"--stop time>5 --combine nowhere", "central"},
    {"--set inputs=time;3 --detect interval", "the model's own condition, as it is not declared"},
    {"--set inputs=time;3 --set stable=true --detect interval --stop time<5", "at column 5"},
    {"--set inputs=time;3 --stop 1<2", "--stop, column 1: this has no measure or time in it"},
    {"--set inputs=time;sum(jbos)",
     "an input of the model's condition, column 5: there is no measure 'jbos'"},
    {"--set inputs=time>3", "column 5: an input is one number, such as sum(served)"},
    {"--set inputs=(time>3)", "an input is one number"},
    {"--set inputs=1;2", "the model's condition needs a measure or time among its inputs"},
    {"--set inputs=;", "the model's condition needs a measure or time among its inputs"},
    {"--set inputs=" EIGHT_INPUTS EIGHT_INPUTS EIGHT_INPUTS EIGHT_INPUTS "time",
     "there can be up to 32 inputs"},
};

START_TEST(a_wrong_call_is_refused_before_anything_runs)
{
    struct outcome run = run_alone(TELLER, wrong_calls[_i][0]);
    ck_assert_int_eq(run.status, 2);
    assert_contains(run.err, wrong_calls[_i][1]);
    ck_assert_str_eq(run.out, "");
}
END_TEST

/* The teller's own end time is 50. */
START_TEST(a_predicate_leaves_the_end_time_unless_stop_lifts_it)
{
    static const char late[] = "--set stable=true --set inputs=time;70 --interval 10";
    assert_end(run_with(TELLER, COMMAND("--output", "printed"), late), "until", 50);
    assert_end(run_until(TELLER, "time >= 90", late), "condition", 70);
    assert_end(run_until(TELLER, "time >= 20", late), "condition", 20);
}
END_TEST

static const char *const mismatches[] = {"", "--stop time>6", "--stop time>5 --combine central",
                                         "--stop time>5 --detect interval"};

START_TEST(federates_with_different_conditions_both_say_so)
{
    start_rtiexec(NULL);
    struct process federates[] = {
        start_model(PUPPET, "--federates 2 --index 0 --stop time>5"),
        start_model(PUPPET, flags_of("--federates 2 --index 1 %s", mismatches[_i]).text)};
    for (size_t i = 0; i < ARRAY_LENGTH(federates); i++) {
        struct outcome outcome = process_finish(&federates[i], 0);
        ck_assert_int_eq(outcome.status, 1);
        assert_contains(outcome.err, "--stop, --detect, --combine");
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_condition_lifts_the_end_time_of_the_model, 0, 2);
    tcase_add_loop_test(tests, the_run_ends_at_until_or_the_condition_whichever_comes_first, 0, 3);
    tcase_add_loop_test(tests, a_run_whose_events_end_first_says_so_once, 0, 3);
    tcase_add_loop_test(tests, more_events_at_one_time_than_may_await_a_verdict_do_not_hang_a_run,
                        0, 4);
    tcase_add_test(tests, the_summary_says_that_the_condition_held);
    tcase_add_test(tests, the_error_in_the_manual_is_what_rti_run_prints);
    tcase_add_loop_test(tests, a_wrong_call_is_refused_before_anything_runs, 0,
                        ARRAY_LENGTH(wrong_calls));
    tcase_add_test(tests, a_predicate_leaves_the_end_time_unless_stop_lifts_it);
    tcase_add_loop_test(tests, federates_with_different_conditions_both_say_so, 0,
                        ARRAY_LENGTH(mismatches));
}
