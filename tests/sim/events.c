/* The order of events, cancelling and measures, with what the manual says as the reference. */
#include "support/test.h"
#include "ways.h"

#include <math.h>

/* With --json, what a model prints goes to standard error. */
static void assert_story(int way, const char *flags, const char *story)
{
    ck_assert_str_eq(succeeded(run_puppet(way, flags_of("--json %s", flags).text)).err, story);
}

START_TEST(ties_go_by_time_of_scheduling_then_source_then_call)
{
    assert_story(_i,
                 "--set lps=3 --set play=2@i:at,0,5,21/2@i:at,1,5,20/0@i:at,0,1,1/0@1:at,1,5,10/"
                 "1@i:at,2,5,30/1@i:at,1,4,40",
                 "1: 0 has 1 from 0\n"
                 "4: 1 has 40 from 1\n"
                 "5: 2 has 30 from 1\n"
                 "5: 0 has 21 from 2\n"
                 "5: 1 has 20 from 2\n"
                 "5: 1 has 10 from 0\n");
}
END_TEST

START_TEST(an_event_with_no_delay_has_the_next_double)
{
    assert_story(_i,
                 "--set lookahead=0 --set play=0@i:send,1,0,1/1@1:at,1,1,2/1@2:send,0,0,3/"
                 "0@3:send,1,1e-300,4/1@4:send,1,0,5",
                 "0: 1 has 1 from 0\n"
                 "1: 1 has 2 from 1\n"
                 "1.0000000000000002: 0 has 3 from 1\n"
                 "1.0000000000000004: 1 has 4 from 0\n"
                 "1.0000000000000007: 1 has 5 from 1\n");
}
END_TEST

START_TEST(events_at_the_end_time_happen_and_later_ones_do_not)
{
    assert_story(_i,
                 "--until 3 --set play=0@i:at,1,3,1/0@i:at,1,3.0000000000000004,2/1@1:send,1,0,3",
                 "3: 1 has 1 from 0\n");
    assert_story(_i, "--until 0 --set play=1@i:at,1,0,1/0@i:at,1,1,2", "0: 1 has 1 from 1\n");
}
END_TEST

START_TEST(a_run_with_no_end_time_ends_with_its_last_event)
{
    struct outcome run = run_puppet(
        _i,
        "--json --set play=0@i:at,1,1e12,1/1@1:send,0,1e300,2/0@2:send,1,inf,3/0@f:measure,1,4");
    ck_assert(number_in(run, "events") == 2);
    ck_assert(number_in(run, "end_time") == 1e300);
    ck_assert(number_in(run, "results.gauge") == 4);
    ck_assert(number_in(run_puppet(_i, "--json"), "events") == 0);
}
END_TEST

START_TEST(a_cancelled_event_never_happens_near_or_far)
{
    assert_story(_i,
                 "--set play=0@i:at,0,1,1/0@i:at,1,2,8/0@1:cancel/0@1:cancel/"
                 "1@i:at,1,3,2/1@i:at,1,3,9/1@2:cancel/1@2:at,1,4,3/1@3:cancel",
                 "1: 0 has 1 from 0\n"
                 "cancelled: 1\n"
                 "cancelled: 0\n"
                 "3: 1 has 2 from 1\n"
                 "cancelled: 1\n"
                 "4: 1 has 3 from 1\n"
                 "cancelled: 0\n");
}
END_TEST

START_TEST(a_promise_ends_when_an_event_comes_from_another_lp)
{
    assert_story(_i,
                 "--set lookahead=0 --set play=1@i:promise,inf/0@i:at,1,2,1/0@i:promise,inf/"
                 "0@i:at,0,9,3/1@1:at,0,3,2",
                 "2: 1 has 1 from 0\n"
                 "3: 0 has 2 from 1\n"
                 "9: 0 has 3 from 0\n");
}
END_TEST

START_TEST(each_kind_of_measure_has_its_result)
{
    struct flags play = flags_of("--json --until 10 --set play=0@i:at,0,2,1/1@i:at,1,6,1");
    for (int measure = 0; measure < 6; measure++)
        play = flags_of("%s/0@i:measure,%d,1/0@1:measure,%d,5/1@1:measure,%d,3", play.text, measure,
                        measure, measure);
    struct outcome run = run_puppet(_i, play.text);
    ck_assert(number_in(run, "results.counter") == 1 + 5 + 3);
    ck_assert(number_in(run, "results.gauge") == 5 + 3);
    ck_assert(number_in(run, "results.time_average") == (1 * 2 + 5 * 8 + 3 * 4) / 10.0);
    ck_assert(number_in(run, "results.mean") == 3);
    ck_assert(number_in(run, "results.minimum") == 1);
    ck_assert(number_in(run, "results.maximum") == 5);
}
END_TEST

START_TEST(a_measure_with_no_samples_is_null)
{
    struct outcome run = run_puppet(0, "--json");
    ck_assert(number_in(run, "results.counter") == 0);
    ck_assert(isnan(number_in(run, "results.mean")));
    ck_assert(isnan(number_in(run, "results.maximum")));
}
END_TEST

START_TEST(a_stream_depends_on_the_seed_and_the_lp_alone)
{
    const char *first = run_puppet(0, "--json --set play=1@i:draw").err;
    assert_contains(first, "drew 0x");
    assert_contains(run_puppet(1, "--json --set lps=5 --set play=0@i:draw/1@i:draw").err, first);
    ck_assert_str_ne(run_puppet(0, "--json --set play=0@i:draw").err, first);
    ck_assert_str_ne(run_puppet(0, "--json --seed 2 --set play=1@i:draw").err, first);
}
END_TEST

#define UNCHANGED "0@i:send,1,2,7,1/1@i:send,0,3,7,1"

static const char *const changes[] = {
    "0@i:send,1,2.0000000000000004,7,1/1@i:send,0,3,7,1", /* time */
    "0@i:send,2,2,7,1/1@i:send,0,3,7,1",                  /* LP */
    "2@i:send,1,2,7,1/1@i:send,0,3,7,1",                  /* source */
    "0@i:send,1,2,8,1/1@i:send,0,3,7,1",                  /* kind */
    "0@i:send,1,2,7,1.0000000000000002/1@i:send,0,3,7,1", /* one bit of content */
    "0@i:send,0,2,7,1/1@i:send,1,3,7,1",                  /* the two swap LPs */
    "0@i:send,1,2,7,1",                                   /* one is missing */
    UNCHANGED "/0@i:send,1,2,7,1",                        /* one is doubled */
    UNCHANGED "/2@f:mark,1",                              /* a final state */
    UNCHANGED "/2@f:measure,0,1",                         /* a result */
};

static struct flags digest_of(const char *play)
{
    return digest_in(
        run_puppet(0, flags_of("--json --until 5 --set lps=3 --set play=%s", play).text));
}

START_TEST(the_smallest_change_changes_the_digest)
{
    struct flags unchanged = digest_of(UNCHANGED);
    struct flags changed = digest_of(changes[_i]);
    struct flags cancelled = digest_of(UNCHANGED "/2@i:send,0,2,9/2@i:cancel");
    ck_assert_str_ne(changed.text, unchanged.text);
    ck_assert_str_eq(cancelled.text, unchanged.text);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, ties_go_by_time_of_scheduling_then_source_then_call, 0, WAYS);
    tcase_add_loop_test(tests, an_event_with_no_delay_has_the_next_double, 0, WAYS_WITHOUT_STEPS);
    tcase_add_loop_test(tests, events_at_the_end_time_happen_and_later_ones_do_not, 0, WAYS);
    tcase_add_loop_test(tests, a_run_with_no_end_time_ends_with_its_last_event, 0,
                        WAYS_WITHOUT_STEPS);
    tcase_add_loop_test(tests, a_cancelled_event_never_happens_near_or_far, 0, WAYS);
    tcase_add_loop_test(tests, a_promise_ends_when_an_event_comes_from_another_lp, 0,
                        WAYS_WITHOUT_STEPS);
    tcase_add_loop_test(tests, each_kind_of_measure_has_its_result, 0, WAYS);
    tcase_add_test(tests, a_measure_with_no_samples_is_null);
    tcase_add_test(tests, a_stream_depends_on_the_seed_and_the_lp_alone);
    tcase_add_loop_test(tests, the_smallest_change_changes_the_digest, 0,
                        sizeof changes / sizeof *changes);
}
