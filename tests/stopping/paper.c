/* The seven conditions of Sanjeevan and Abrams, as the table in docs/stopping.md has them. */
#include "base/array.h"
#include "stops.h"
#include "support/test.h"

#include <math.h>

struct row {
    char program[512];
    char condition[128];
    char detection[16];
};

/* The tests need the default intervals: 1% of the models' end times. */
enum { TORUS_INTERVAL = 1000, PUCKS_INTERVAL = 50, PUCKS = 64 };

static struct row row_named(const char *name)
{
    const char *manual = succeeded(run_command(COMMAND("cat", SOURCE_DIR "/docs/stopping.md"))).out;
    const char *line = strstr(manual, flags_of("\n| %s |", name).text);
    ck_assert_ptr_nonnull(line);
    struct row row = {.program = BIN_DIR "/"};
    ck_assert_int_eq(sscanf(line, " | %*s | `%15[^`]` | `%127[^`]` | `%15[^`]`",
                            strchr(row.program, '\0'), row.condition, row.detection),
                     3);
    return row;
}

static struct outcome run_row(const struct row *row, const char *flags)
{
    struct outcome run = run_until(row->program, row->condition,
                                   flags_of("--detect %s %s", row->detection, flags).text);
    ck_assert(is_ended_by(run, "condition"));
    return run;
}

static struct outcome run_unstopped(const struct row *row, double until, const char *flags)
{
    return run_alone(row->program, flags_of("--json --until %.17g %s", until, flags).text);
}

/* The digest covers the results. */
START_TEST(a_condition_ends_a_run_at_the_same_event_under_each_method_and_way_of_combining)
{
    static const char *const names[] = {"T0", "T1", "T2", "T3", "P0", "P1", "P2"};
    /* The pucks have no lookahead to step or pace by. */
    static const int pucks_methods[] = {1, 2, 3, 7};
    struct row row = row_named(names[_i]);
    struct outcome reference = run_row(&row, "");
    for (int turn = 0; turn < 4; turn++) {
        int cautious = *names[_i] == 'P' ? pucks_methods[(_i + turn) % 4]
                                         : 1 + (2 * _i + turn) % (FIRST_OPTIMISTIC - 1);
        int method = turn < 2 ? cautious : FIRST_OPTIMISTIC + (_i + turn) % 5;
        assert_same_end(run_row(&row, way_of(2 * method - turn % 2).text), reference);
    }
}
END_TEST

static const struct {
    const char *name;
    const char *result;
    double bound;
    double interval;
} counted[] = {
    {"T0", "results.served", 100000, TORUS_INTERVAL},
    {"P0", "results.even_collisions", 500, PUCKS_INTERVAL},
    {"T1", "results.served", 100000, 0},
    {"P1", "results.even_collisions", 500, 0},
};

START_TEST(t0_and_p0_end_at_the_first_sample_with_a_count_over_the_bound)
{
    struct row row = row_named(counted[_i].name);
    struct outcome run = run_row(&row, "");
    double end = number_in(run, "end_time");
    ck_assert(fmod(end, counted[_i].interval) == 0);
    ck_assert(number_in(run, counted[_i].result) > counted[_i].bound);
    assert_same_end(run, run_unstopped(&row, end, ""));
    struct outcome before = run_unstopped(&row, end - counted[_i].interval, "");
    ck_assert(number_in(before, counted[_i].result) <= counted[_i].bound);
}
END_TEST

START_TEST(t1_and_p1_end_with_the_event_that_makes_the_count)
{
    struct row row = row_named(counted[_i].name);
    struct outcome run = run_row(&row, "");
    double end = number_in(run, "end_time");
    ck_assert(number_in(run, counted[_i].result) == counted[_i].bound);
    ck_assert(number_in(run_unstopped(&row, end, ""), counted[_i].result) == counted[_i].bound);
    struct outcome before = run_unstopped(&row, nextafter(end, 0), "");
    ck_assert(number_in(before, counted[_i].result) == counted[_i].bound - 1);
}
END_TEST

/* The 100 queues serve a job in 300 on average, with a deviation of 200. So 100,000 jobs take them
 * 300,000, with a deviation of 632. */
START_TEST(t1_takes_the_time_that_theory_gives)
{
    struct row row = row_named("T1");
    ck_assert_double_eq_tol(number_in(run_row(&row, ""), "end_time"), 300000, 5 * 632);
}
END_TEST

/* No clock is over 100,000 at the sample of that time. A queue has no event in the next 1,000 only
 * if a service takes that long, and none ends at four neighbours that sends it a job. */
START_TEST(t2_ends_at_the_first_sample_after_every_clock_has_passed_the_bound)
{
    struct row row = row_named("T2");
    struct outcome run = run_row(&row, "");
    double passed = number_in(run_until(row.program, row.condition, ""), "end_time");
    ck_assert(passed > 100000 && passed < 102000);
    double sample = ceil(passed / TORUS_INTERVAL) * TORUS_INTERVAL;
    ck_assert(number_in(run, "end_time") == sample);
    assert_same_end(run, run_unstopped(&row, sample, ""));
}
END_TEST

/* A departure and its arrival have one time, and only the first of the two counts. */
START_TEST(t3_ends_with_the_first_event_after_the_bound)
{
    struct row row = row_named("T3");
    struct outcome run = run_row(&row, "");
    double events = number_in(run, "events");
    ck_assert(number_in(run_unstopped(&row, 100000, ""), "events") == events - 1);
    ck_assert(number_in(run_unstopped(&row, number_in(run, "end_time"), ""), "events") ==
              events + 1);
}
END_TEST

/* Each of the pucks is in an even sector half of the time, so three quarters are four deviations
 * away, and the clocks come first. Each sector has an event at least every 100. */
START_TEST(p2_ends_by_the_clocks_with_many_pucks)
{
    struct row row = row_named("P2");
    struct outcome run = run_row(&row, "");
    double end = number_in(run, "end_time");
    ck_assert(end > 4000 && end <= 4100);
    ck_assert(number_in(run, "results.even_pucks") < 0.75 * PUCKS);
    assert_same_end(run, run_until(row.program, "count(time > 4000) == 16", ""));
}
END_TEST

START_TEST(p2_ends_by_the_gauge_with_few_pucks)
{
    struct row row = row_named("P2");
    struct outcome run = run_row(&row, "--set pucks=8");
    double end = number_in(run, "end_time");
    ck_assert(end > 0 && end < 4000);
    ck_assert(number_in(run, "results.even_pucks") == 6);
    struct outcome before = run_unstopped(&row, nextafter(end, 0), "--set pucks=8");
    ck_assert(number_in(before, "results.even_pucks") == 5);
    assert_same_end(run, run_row(&row, "--set pucks=8 --federates 3 --sync timewarp"));
}
END_TEST

/* Half of the services are the other federate's, and each change has at least a time and a value.
 */
START_TEST(combining_in_each_federate_sends_far_fewer_bytes)
{
    struct row row = row_named("T1");
    struct outcome central = run_row(&row, "--federates 2 --combine central");
    struct outcome federate = run_row(&row, "--federates 2");
    double bytes = number_in(central, "sync.detection_bytes");
    ck_assert_double_gt(bytes, 45000 * 2 * sizeof(double));
    ck_assert_double_lt(number_in(federate, "sync.detection_bytes"), bytes / 5);
    ck_assert(number_in(central, "sync.narrowings") == 0);
    ck_assert(number_in(federate, "sync.narrowings") >= 1);
    ck_assert(number_in(federate, "sync.detection_messages") >= 2);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(
        tests, a_condition_ends_a_run_at_the_same_event_under_each_method_and_way_of_combining, 0,
        7);
    tcase_add_loop_test(tests, t0_and_p0_end_at_the_first_sample_with_a_count_over_the_bound, 0, 2);
    tcase_add_loop_test(tests, t1_and_p1_end_with_the_event_that_makes_the_count, 2, 4);
    tcase_add_test(tests, t1_takes_the_time_that_theory_gives);
    tcase_add_test(tests, t2_ends_at_the_first_sample_after_every_clock_has_passed_the_bound);
    tcase_add_test(tests, t3_ends_with_the_first_event_after_the_bound);
    tcase_add_test(tests, p2_ends_by_the_clocks_with_many_pucks);
    tcase_add_test(tests, p2_ends_by_the_gauge_with_few_pucks);
    tcase_add_test(tests, combining_in_each_federate_sends_far_fewer_bytes);
}
