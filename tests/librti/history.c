/* A stepping federate's window of steps, and the lengths that it proposes. */
#include "client/session/history.h"

#include "base/array.h"
#include "client/session/poisson.h"
#include "support/test.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>

enum { THROTTLE = 20, CAP = 10 };

static struct history history;

static void restart(uint32_t window)
{
    history_free(&history);
    ck_assert(history_init(&history, window));
}

static void note_next(uint32_t steps, uint32_t events, bool is_boundary)
{
    for (uint32_t i = 0; i < steps; i++)
        history_note(&history, history.last_step + 1, (struct past_step){events, is_boundary});
}

START_TEST(the_formulas_give_their_check_values)
{
    ck_assert_double_eq_tol(length_by_poisson(THROTTLE, 0.5, 0.1), 14.420, 0.0005);
    ck_assert_double_eq_tol(length_by_coverage(THROTTLE, 2.3, 0.3), 6.897, 0.0005);
}
END_TEST

/* A throttle a thousand times as large shows the digits that rounding takes. */
START_TEST(poisson_counts_are_given_the_first_formula_and_no_cap)
{
    restart(100);
    note_next(51, 0, false);
    note_next(10, 0, true);
    note_next(30, 1, false);
    note_next(7, 2, false);
    note_next(2, 3, false);
    ck_assert_uint_eq(history_propose(&history, THROTTLE, CAP), 14);
    ck_assert_uint_eq(history_propose(&history, 1000 * THROTTLE, CAP), 14420);
}
END_TEST

START_TEST(bursts_are_given_the_second_formula)
{
    restart(100);
    note_next(60, 0, false);
    note_next(10, 0, true);
    note_next(20, 8, false);
    note_next(10, 7, false);
    ck_assert_uint_eq(history_propose(&history, THROTTLE, CAP), 6);
    ck_assert_uint_eq(history_propose(&history, 1000 * THROTTLE, CAP), 6896);
}
END_TEST

/* Under 15 steps there cannot be three bins. */
START_TEST(a_whole_quotient_is_not_rounded_below_itself)
{
    for (uint32_t steps = 1; steps < 15; steps++)
        for (uint32_t busy = 1; busy <= steps; busy++)
            for (uint32_t each = 1; each <= 10; each++) {
                restart(100);
                note_next(steps - busy, 0, false);
                note_next(busy, each, false);
                ck_assert_uint_eq(history_propose(&history, THROTTLE, CAP),
                                  THROTTLE * steps / (2 * busy + busy * each));
            }
}
END_TEST

START_TEST(a_proposal_is_at_least_one_and_does_not_wrap)
{
    const uint32_t events[] = {19, 20, UINT32_MAX};
    for (size_t i = 0; i < ARRAY_LENGTH(events); i++) {
        restart(50);
        note_next(50, events[i], true);
        ck_assert_uint_eq(history_propose(&history, THROTTLE, CAP), 1);
        ck_assert_uint_eq(history_propose(&history, DBL_TRUE_MIN, CAP), 1);
        ck_assert_uint_eq(history_propose(&history, DBL_MAX, CAP), UINT32_MAX);
    }
}
END_TEST

START_TEST(without_events_in_the_window_the_cap_is_proposed)
{
    restart(5);
    note_next(1, 0, true);
    ck_assert_uint_eq(history_propose(&history, THROTTLE, 7), 7);
    note_next(1, 500, false);
    note_next(4, 0, false);
    ck_assert_uint_eq(history_propose(&history, THROTTLE, 7), 1);
    history_note(&history, INT64_MAX, (struct past_step){0});
    ck_assert_uint_eq(history_propose(&history, THROTTLE, 7), 7);
}
END_TEST

enum { STEPS = 20000, WIDEST = 100 };

/* The model keeps every step, from the first that was noted. */
static struct past_step all_steps[STEPS];

static void compare_with_model(size_t newest, uint32_t window)
{
    uint32_t counts[WIDEST];
    struct history sums = {0};
    for (; sums.steps < window && sums.steps <= newest; sums.steps++) {
        struct past_step past = all_steps[newest - sums.steps];
        counts[sums.steps] = past.events;
        sums.events += past.events;
        sums.busy_steps += past.events > 0;
        sums.boundaries += past.is_boundary;
    }
    if (history.steps != sums.steps || history.events != sums.events ||
        history.busy_steps != sums.busy_steps || history.boundaries != sums.boundaries)
        ck_abort_msg("the sums differ after step %zu", newest);
    if (sums.events == 0)
        return;
    const double throttle = 1000.3;
    double steps = sums.steps;
    double density = (double)sums.events / steps;
    double overhead = poisson_fits(counts, sums.steps, density)
                          ? 2 * (1 - exp(-density)) + sums.boundaries / steps
                          : 2 * sums.busy_steps / steps;
    double excess = throttle / (overhead + density) - history_propose(&history, throttle, CAP);
    if (excess < -1e-9 || excess >= 1)
        ck_abort_msg("the proposal is off by %g after step %zu", excess, newest);
}

static const uint32_t windows[] = {1, 2, 7, 64, WIDEST};

START_TEST(the_window_holds_the_last_steps_through_gaps_and_repeats)
{
    const uint64_t first = (UINT64_C(1) << 40) + 3;
    uint32_t window = windows[_i];
    unsigned seed = 1;
    restart(window);
    for (size_t step = 0; step < STEPS;) {
        uint32_t events = 0;
        for (int i = 0; i < 8; i++)
            events += rand_r(&seed) % 4 == 0;
        all_steps[step] = (struct past_step){events, rand_r(&seed) % 5 == 0};
        history_note(&history, first + step, all_steps[step]);
        compare_with_model(step, window);
        unsigned chance = (unsigned)rand_r(&seed) % 200;
        step += chance < 2 ? (unsigned)rand_r(&seed) % (3 * window + 1) : chance >= 10;
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_formulas_give_their_check_values);
    tcase_add_test(tests, poisson_counts_are_given_the_first_formula_and_no_cap);
    tcase_add_test(tests, bursts_are_given_the_second_formula);
    tcase_add_test(tests, a_whole_quotient_is_not_rounded_below_itself);
    tcase_add_test(tests, a_proposal_is_at_least_one_and_does_not_wrap);
    tcase_add_test(tests, without_events_in_the_window_the_cap_is_proposed);
    tcase_add_loop_test(tests, the_window_holds_the_last_steps_through_gaps_and_repeats, 0,
                        ARRAY_LENGTH(windows));
}
