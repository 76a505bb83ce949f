/* Adaptive Partial Pacing as a whole, on simulated clocks that differ by minutes. For a longer
 * search, set PACING_FIRST and PACING_RUNS. */
#include "support/test.h"
#include "world/world.h"

#define LATENCY 0.010

static struct town town_of(int seed)
{
    static const double gaps[] = {2, 10, 40};
    return (struct town){.shops = 2 + seed % 4, .until = 200, .gap = gaps[seed / 4 % 3]};
}

static struct weather calm(int seed)
{
    static const double budgets[] = {0, 100, 1e9};
    return (struct weather){.seed = (unsigned)seed,
                            .latency = LATENCY,
                            .given_latency = seed % 5 < 2 ? LATENCY : 0,
                            .budget = budgets[seed / 12 % 3],
                            .work = 1e-6};
}

/* Whatever the weather, the result is the sequential one. */
static struct findings run(struct town town, struct weather weather)
{
    struct findings found = world_run(&town, &weather);
    struct findings expected = world_run_in_sequence(&town, weather.seed);
    ck_assert_mem_eq(found.histories, expected.histories, sizeof found.histories);
    ck_assert_uint_gt(found.parts_sent, 0);
    ck_assert(found.lead_knows_of_late == (found.late > 0));
    return found;
}

/* This is the dissertation's theorem: the pace alone would have been enough. */
START_TEST(no_message_is_late_while_the_bound_holds)
{
    struct findings found = run(town_of(_i), calm(_i));
    ck_assert_uint_eq(found.late, 0);
    ck_assert_uint_eq(found.parts_overdue, 0);
    ck_assert_uint_gt(found.starts, 0);
    ck_assert_double_gt(found.start_spread, 0);
    ck_assert_double_lt(found.start_spread, LATENCY / 2);
}
END_TEST

START_TEST(a_delay_beyond_the_bound_is_reported_and_waited_for)
{
    struct weather weather = calm(_i);
    weather.given_latency = LATENCY;
    weather.storm_start = 0.3;
    weather.storm_chance = 0.2;
    weather.storm_delay = 20 * LATENCY;
    ck_assert_uint_gt(run(town_of(_i), weather).late, 0);
}
END_TEST

/* It is the one whose clock is wrong, or those who wait for it, who find the messages late. */
START_TEST(a_clock_error_beyond_the_bound_is_reported_and_does_no_harm)
{
    struct weather weather = calm(_i);
    weather.given_latency = LATENCY;
    weather.storm_start = 0.3;
    weather.clock_jump = (_i % 2 ? 10 : -10) * LATENCY;
    ck_assert_uint_gt(run((struct town){2 + _i / 2 % 4, 400, 5}, weather).late, 0);
}
END_TEST

START_TEST(a_sender_that_cannot_keep_the_pace_is_reported)
{
    struct weather weather = calm(_i);
    weather.given_latency = LATENCY;
    weather.work = 5 * LATENCY;
    ck_assert_uint_gt(run((struct town){2 + _i % 4, 400, 5}, weather).late, 0);
}
END_TEST

START_TEST(any_mix_of_trouble_ends_with_the_sequential_result)
{
    struct weather weather = calm(_i);
    weather.given_latency = _i % 3 * LATENCY / 10;
    weather.storm_chance = _i % 7 / 20.0;
    weather.storm_delay = _i % 11 * LATENCY;
    weather.storm_start = _i % 13 / 10.0;
    weather.clock_jump = (_i % 17 - 8) * LATENCY / 2;
    weather.work = _i % 19 * LATENCY / 30;
    run(town_of(_i), weather);
}
END_TEST

START_TEST(the_pace_follows_the_measured_latency)
{
    struct weather quick = calm(2);
    struct weather slow = quick;
    slow.latency = 4 * LATENCY;
    struct findings found = run(town_of(4), slow);
    ck_assert_double_gt(found.largest_bound, slow.latency);
    ck_assert_double_lt(found.largest_bound, 4 * slow.latency);
    ck_assert_double_eq_tol(found.seconds_paced / run(town_of(4), quick).seconds_paced, 4, 1);
}
END_TEST

/* Paced throughout, the run would take 100,000 units at over a latency for the longest lag, 3. */
START_TEST(between_rare_interactions_it_runs_at_full_speed)
{
    struct findings found = run((struct town){2, 100000, 2000}, calm(0));
    ck_assert_double_lt(found.seconds, 100000 * LATENCY / 3 / 10);
    ck_assert_uint_gt(found.withdrawals, 0);
}
END_TEST

START_TEST(a_budget_buys_more_updates)
{
    struct weather poor = calm(0);
    struct weather rich = poor;
    rich.budget = 1e9;
    ck_assert_uint_gt(run(town_of(0), rich).updates, run(town_of(0), poor).updates);
}
END_TEST

void add_tests(TCase *tests)
{
    int first = number_from_environment("PACING_FIRST", 0);
    int end = first + number_from_environment("PACING_RUNS", 36);
    tcase_add_loop_test(tests, no_message_is_late_while_the_bound_holds, first, end);
    tcase_add_loop_test(tests, any_mix_of_trouble_ends_with_the_sequential_result, first, end);
    tcase_add_loop_test(tests, a_delay_beyond_the_bound_is_reported_and_waited_for, 0, 12);
    tcase_add_loop_test(tests, a_clock_error_beyond_the_bound_is_reported_and_does_no_harm, 0, 8);
    tcase_add_loop_test(tests, a_sender_that_cannot_keep_the_pace_is_reported, 0, 4);
    tcase_add_test(tests, the_pace_follows_the_measured_latency);
    tcase_add_test(tests, between_rare_interactions_it_runs_at_full_speed);
    tcase_add_test(tests, a_budget_buys_more_updates);
}
