/* Stops that the puppet acts out, with outcomes worked out by hand. Its measures are numbered:
 * counter, gauge, time_average, mean, minimum, maximum. */
#include "base/array.h"
#include "stops.h"
#include "support/test.h"

#include <sys/stat.h>

static struct outcome act(const char *condition, int way, const char *play)
{
    return run_until(PUPPET, condition, flags_of("%s --set play=%s", way_of(way).text, play).text);
}

static void assert_stop(struct outcome run, double time, int events)
{
    ck_assert(is_ended_by(run, "condition"));
    ck_assert_double_eq(number_in(run, "end_time"), time);
    ck_assert_double_eq(number_in(run, "events"), events);
}

/* Of the four events at time 3, the second raises the sum to 2, and the third lowers it again. */
START_TEST(a_gauge_that_holds_for_one_event_among_ties_ends_the_run_there)
{
    struct outcome run = act("sum(gauge) == 2", _i,
                             "0@i:at,0,3,1/0@i:at,1,3,2/0@i:at,0,3,3/1@i:at,1,3,4/0@1:measure,1,1/"
                             "1@2:measure,1,1/0@3:measure,1,0/0@3:fail/1@4:fail");
    assert_stop(run, 3, 2);
    ck_assert_str_eq(run.err, "3: 0 has 1 from 0\n3: 1 has 2 from 0\n");
    ck_assert(number_in(run, "results.gauge") == 2);
}
END_TEST

START_TEST(a_condition_that_holds_after_init_lets_no_event_happen)
{
    struct outcome run = act("sum(counter) == 2", _i,
                             "0@i:at,0,0,1/0@i:measure,0,1/1@i:measure,0,1/1@i:at,1,0,1/"
                             "0@1:measure,0,1/1@1:fail");
    assert_stop(run, 0, 0);
    ck_assert_str_eq(run.err, "");
}
END_TEST

/* With a lookahead of 5, both events are safe, and they meet. So the later one has run by the time
 * that the earlier one ends the run. */
START_TEST(a_federate_that_has_got_beyond_the_stop_returns_to_it)
{
    static const char play[] = "0@i:at,0,2,1/1@i:at,1,1,2/1@2:measure,0,1/0@1:measure,0,7/"
                               "0@1:mark,9/0@1:draw/0@1:fail/0@f:draw";
    struct outcome reference = act("sum(counter) > 0", 0, play);
    ck_assert_int_eq(mkfifo("meeting", S_IRWXU), 0);
    struct outcome run =
        act("sum(counter) > 0", _i, flags_of("0@1:meet/1@2:meet/%s --set lookahead=5", play).text);
    assert_stop(run, 1, 1);
    ck_assert(number_in(run, "results.counter") == 1);
    assert_same_end(run, reference);
    ck_assert_str_eq(run.err, reference.err);
}
END_TEST

/* LP 1 waits at time 1 until LP 0 has met the condition at time 10. Only then does it send the
 * event that cancels that one. */
START_TEST(an_event_that_is_rolled_back_does_not_end_the_run)
{
    ck_assert_int_eq(mkfifo("meeting", S_IRWXU), 0);
    struct outcome run = act("sum(counter) > 0", _i,
                             "0@i:at,0,10,1/0@1:measure,0,1/0@1:meet/1@i:at,1,1,2/1@2:meet/"
                             "1@2:at,0,5,3/0@3:cancel/1@i:at,1,20,4/1@4:measure,0,2");
    assert_stop(run, 20, 3);
    ck_assert(number_in(run, "results.counter") == 2);
    ck_assert(number_in(run, "sync.rollbacks") >= 1);
    ck_assert_str_eq(run.err, "1: 1 has 2 from 1\n5: 0 has 3 from 1\ncancelled: 1\n"
                              "20: 1 has 4 from 1\n");
}
END_TEST

/* Each federate has a stream of events that never ends, and LP 1 never hears from LP 0's. */
START_TEST(a_stop_ends_events_that_would_go_on_for_ever)
{
    struct outcome run = act("sum(counter) == 3", _i,
                             "0@i:send,0,1,1/0@1:send,0,1,1/1@i:send,1,10,2/1@2:send,1,10,2/"
                             "1@2:measure,0,1 --set one_way=true --set quiet=true");
    assert_stop(run, 30, 29 + 3);
}
END_TEST

static const struct {
    const char *condition;
    const char *play;
    double time;
    int events;
} scenes[] = {
    /* Within an event, nothing is looked at. */
    {"sum(gauge) == 1", "0@1:measure,1,1/0@1:measure,1,2/0@3:measure,1,1", 3, 3},
    {"sum(gauge) != sum(counter)", "0@1:measure,1,1/0@1:measure,0,1/1@2:measure,1,1", 2, 2},
    /* In doubles, 1e16 + 1 is 1e16, and 0.1 + 0.2 - 0.1 is not 0.2. */
    {"sum(gauge) == 1", "0@1:measure,1,1e16/1@2:measure,1,1/0@3:measure,1,0", 3, 3},
    {"sum(gauge) == 0.2", "0@1:measure,1,0.1/1@2:measure,1,0.2/0@3:measure,1,0", 3, 3},
    {"sum(gauge) == 1e308", "0@i:measure,1,1e308/1@i:measure,1,1e308/0@3:measure,1,0", 3, 3},
    {"sum(counter) > 1e308", "1@i:measure,0,1e308/1@2:measure,0,1e308", 2, 2},
    {"min(gauge) > 0", "0@1:measure,1,4/1@2:measure,1,5", 2, 2},
    {"max(time_average) == 4", "1@2:measure,2,4", 2, 2},
    {"max(mean) == 3", "0@1:measure,3,2/0@3:measure,3,4", 3, 3},
    {"min(minimum) > 0", "1@2:measure,4,5", 2, 2},
    {"max(maximum) < 0", "1@2:measure,5,-5", 2, 2},
    {"count(maximum < 1) == 2", "0@1:measure,5,0/1@2:measure,5,0", 2, 2},
    {"1 / sum(counter) != 7", "0@3:measure,0,1", 3, 3},
    {"time >= 1.5", "", 2, 2},
    {"min(time) > 1", "", 3, 3},
    {"time == 0", "", 0, 0},
};

START_TEST(each_kind_of_term_stops_the_run_at_its_event)
{
    struct flags play =
        flags_of("0@i:at,0,1,1/1@i:at,1,2,2/0@i:at,0,3,3/1@i:at,1,4,4/%s", scenes[_i].play);
    assert_stop(act(scenes[_i].condition, 0, play.text), scenes[_i].time, scenes[_i].events);
    assert_stop(act(scenes[_i].condition, 1 + _i % (WAYS - 1), play.text), scenes[_i].time,
                scenes[_i].events);
}
END_TEST

static const int some_ways[] = {0, 1, 2 * FIRST_OPTIMISTIC};

START_TEST(a_fault_before_the_stop_is_reported_even_at_the_same_time)
{
    struct outcome run = act("sum(counter) > 0", some_ways[_i],
                             "0@i:at,0,3,1/1@i:at,1,3,2/0@1:fail,7/1@2:measure,0,1");
    ck_assert_int_eq(run.status, 1);
    assert_contains(run.err, "the string snapped at 7");
    ck_assert_str_eq(run.out, "");
}
END_TEST

START_TEST(a_broken_lookahead_after_the_stop_does_not_count)
{
    assert_stop(act("sum(counter) > 0", some_ways[_i],
                    "0@i:at,0,3,1/1@i:at,1,3,2/0@1:measure,0,1/1@2:send,0,0.5,3"),
                3, 1);
}
END_TEST

/* The level is 4 for two of the five units of time. What `finish` measures is in the results. */
START_TEST(the_log_has_the_results_as_of_the_stop)
{
    struct outcome run = act("time >= 5", some_ways[_i],
                             "0@i:at,0,3,1/0@1:measure,2,4/1@i:at,1,5,2/1@2:measure,0,1/"
                             "0@i:at,0,6,3/0@3:measure,0,10/0@f:measure,0,100 --until 50 "
                             "--federates 2 --log run.db");
    assert_stop(run, 5, 2);
    struct outcome rows = succeeded(run_command(
        COMMAND("sqlite3", "run.db",
                "SELECT time, name, value FROM results WHERE value > 0 ORDER BY name")));
    ck_assert_str_eq(rows.out, "5.0|counter|101.0\n5.0|time_average|1.6\n");
}
END_TEST

static const struct {
    const char *condition;
    const char *flags;
    double time;
    int events;
} samples[] = {
    {"sum(counter) > 0", "--interval 2", 4, 2},
    {"sum(counter) > 0", "--interval 3", 3, 1},
    {"sum(counter) > 0", "--interval 100", 100, 3},
    {"sum(counter) > 0", "--interval 100 --until 8.5", 8.5, 2},
    {"sum(counter) > 0", "--interval 1e-300", 3, 1},
    {"sum(counter) > 0", "--detect interval", 3, 1},
    {"time > 3.9", "--interval 2", 4, 2},
    /* There is no sample without an event. */
    {"time > 5", "--interval 2", 10, 3},
    {"max(time) > 3.9", "--interval 2", 10, 3},
};

START_TEST(a_sample_comes_after_all_events_up_to_its_time)
{
    struct flags play =
        flags_of("0@i:at,0,3,1/0@1:measure,0,1/1@i:at,1,3.5,2/1@i:at,1,9,2 %s", samples[_i].flags);
    assert_stop(act(samples[_i].condition, 0, play.text), samples[_i].time, samples[_i].events);
    assert_stop(act(samples[_i].condition, WAYS - 1 - 2 * _i - _i % 2, play.text), samples[_i].time,
                samples[_i].events);
}
END_TEST

void add_tests(TCase *tests)
{
    const int some = ARRAY_LENGTH(some_ways);
    tcase_add_loop_test(tests, a_gauge_that_holds_for_one_event_among_ties_ends_the_run_there, 0,
                        WAYS);
    tcase_add_loop_test(tests, a_condition_that_holds_after_init_lets_no_event_happen, 0, WAYS);
    tcase_add_loop_test(tests, a_federate_that_has_got_beyond_the_stop_returns_to_it, 1, WAYS);
    tcase_add_loop_test(tests, an_event_that_is_rolled_back_does_not_end_the_run,
                        2 * FIRST_OPTIMISTIC - 1, WAYS);
    tcase_add_loop_test(tests, a_stop_ends_events_that_would_go_on_for_ever, 0, WAYS);
    tcase_add_loop_test(tests, each_kind_of_term_stops_the_run_at_its_event, 0,
                        ARRAY_LENGTH(scenes));
    tcase_add_loop_test(tests, a_fault_before_the_stop_is_reported_even_at_the_same_time, 0, some);
    tcase_add_loop_test(tests, a_broken_lookahead_after_the_stop_does_not_count, 0, some);
    tcase_add_loop_test(tests, the_log_has_the_results_as_of_the_stop, 0, some);
    tcase_add_loop_test(tests, a_sample_comes_after_all_events_up_to_its_time, 0,
                        ARRAY_LENGTH(samples));
}
