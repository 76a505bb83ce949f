/* The results of torus and phold against theory. */
#include "sim/runs.h"
#include "support/test.h"

#include <math.h>

static struct outcome run(const char *model, const char *flags, int seed)
{
    return run_alone(flags_of(BIN_DIR "/%s", model).text,
                     flags_of("--json --seed %d %s", seed, flags).text);
}

/* No queue empties, so each server finishes a job every 100 + 200 time units. */
START_TEST(a_torus_serves_within_two_percent_of_the_formula)
{
    struct outcome outcome = run("torus", "--set size=10 --until 100000", _i);
    double expected = 10 * 10 * 100000 / 300.0;
    ck_assert_double_eq_tol(number_in(outcome, "results.served"), expected, 0.02 * expected);
    ck_assert_double_eq_tol(number_in(outcome, "results.busy_servers"), 100, 0.1);
}
END_TEST

/* With exponential service it is a closed Jackson network, in which K jobs at M equal servers keep
 * each busy for a share K / (K + M - 1) of the time. */
START_TEST(a_torus_with_few_jobs_has_the_idle_time_of_a_jackson_network)
{
    struct outcome outcome =
        run("torus", "--set size=4 --set jobs=2 --set least_service=0 --until 1e6", _i);
    double busy = 16 * 32.0 / (32 + 16 - 1);
    ck_assert_double_eq_tol(number_in(outcome, "results.busy_servers"), busy, 0.02 * busy);
}
END_TEST

/* Each event is a renewal process with delays of mean m = 2 and variance v = 1. By time t that has
 * t/m + (v - m²)/2m² renewals, with a variance of t·v/m³. */
START_TEST(phold_hops_as_often_as_renewal_theory_says)
{
    struct outcome outcome = run("phold", "--until 30 --set remote=0.25", _i);
    double population = 1024 * 16;
    double hops = number_in(outcome, "results.hops");
    ck_assert_double_eq_tol(hops, population * (30 / 2.0 - 3 / 8.0), 5 * sqrt(population * 30 / 8));
    ck_assert(number_in(outcome, "events") == hops);

    /* The first hop of each stays at home, and a random LP may be the same one. */
    double moves = (hops - population) * 0.25 * 1023 / 1024;
    ck_assert_double_eq_tol(number_in(outcome, "results.moves"), moves, 5 * sqrt(moves * 0.75));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_torus_serves_within_two_percent_of_the_formula, 1, 6);
    tcase_add_loop_test(tests, a_torus_with_few_jobs_has_the_idle_time_of_a_jackson_network, 1, 3);
    tcase_add_loop_test(tests, phold_hops_as_often_as_renewal_theory_says, 1, 3);
}
