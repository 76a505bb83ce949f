/* The pace, the priority index and the budget, against values worked out by hand. */
#include "sim/pacing/budget.h"
#include "support/test.h"

#define assert_near(value, expected) ck_assert_double_eq_tol(value, expected, 1e-12)

START_TEST(the_least_pace_is_the_dissertations_6_ms)
{
    const struct timing timing = {.latency = 0.010, .clock_error = 0.001, .clock_rate = 1};
    const double lag = 2;
    assert_near(timing_bound(&timing) / lag, 0.006);
}
END_TEST

START_TEST(drift_counts_with_the_square_of_the_period)
{
    const struct timing timing = {0.010, 0.001, .drift_rate = 1e-5, .sync_period = 20,
                                  .clock_rate = 0.5};
    assert_near(timing_bound(&timing), 0.010 + (0.002 + 0.004) / 0.5);
}
END_TEST

START_TEST(the_priority_has_three_weighted_parts)
{
    assert_near(priority_of(&(struct record){0}, 5, 5, 2), 0.6);
    assert_near(priority_of(&(struct record){0}, 7, 5, 2), 0.6 * exp(-0.5));
    assert_near(priority_of(&(struct record){0}, 1, 5, 2), 0.6 * exp(-2));
    assert_near(priority_of(&(struct record){.error = 7, .unavoidable = 3}, 1e9, 5, 2),
                0.25 * 16 / 25);
    assert_near(priority_of(&(struct record){3, 3, .chance = 0.5}, 1e9, 5, 2), 0.15 * 0.5);
    assert_near(priority_of(&(struct record){.error = 1, .chance = 1}, 5, 5, 0), 1);
}
END_TEST

static struct prediction firing_at(double time, double chance)
{
    return (struct prediction){.fires = time, .arrives = time + 2, .record.chance = chance};
}

/* At time 10 the residuals are 2, 2 and 14. Their mean is 6, and each has the lag 2. */
START_TEST(updates_share_the_budget_in_proportion_to_their_priorities)
{
    const struct prediction predictions[] = {firing_at(12, 1), firing_at(12, 0), firing_at(24, 0)};
    const double priorities[] = {0.75, 0.6, 0.6 * exp(-2)};
    const double total = priorities[0] + priorities[1] + priorities[2];
    struct board board = {0};
    for (int i = 0; i < 3; i++)
        ck_assert(board_add(&board, &predictions[i], 0));
    ck_assert(board_add(&board, &(struct prediction){.fires = 11, .is_sent = true}, 0));
    for (int i = 0; i < 3; i++)
        assert_near(1 / budget_interval(&board, &predictions[i], 10, 50),
                    50 * priorities[i] / total);
    ck_assert(isinf(budget_interval(&board, &predictions[0], 10, 0)));
    board_free(&board);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_least_pace_is_the_dissertations_6_ms);
    tcase_add_test(tests, drift_counts_with_the_square_of_the_period);
    tcase_add_test(tests, the_priority_has_three_weighted_parts);
    tcase_add_test(tests, updates_share_the_budget_in_proportion_to_their_priorities);
}
