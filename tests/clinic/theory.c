/* The model against queueing theory. Each bound is five standard deviations. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

#include <math.h>

enum { LEVELS = 4, TOP = LEVELS - 1, LEAVES = 64, SPAN = 4000 };

static const double centres[LEVELS] = {LEAVES, 16, 4, 1};
static const double staff[LEVELS] = {1, 2, 4, 8};

static const struct system {
    double rate, assessment, treatment, chance;
    const char *flags;
} systems[] = {
    {0.3, 0.3, 1, 0.9, ""},
    {0.2, 0.1, 2, 0.5,
     "--set arrival_rate=0.2 --set assessment=0.1 --set treatment=2 --set treatment_chance=0.5"},
};

/* A level gets the patients of its villages, and those whom the level below does not treat. */
static double visit_rate(const struct system *system, int level)
{
    double rate = 0;
    for (int below = 0; below <= level; below++)
        rate = rate * (1 - system->chance) + centres[below] * system->rate;
    return rate;
}

/* The mean of that power of the time for which a visit keeps one of the staff. */
static double service_moment(const struct system *system, int level, int power)
{
    double chance = level == TOP ? 1 : system->chance;
    return chance * pow(system->assessment + system->treatment, power) +
           (1 - chance) * pow(system->assessment, power);
}

/* Each patient's way is independent of the others', so the visits that the patients of one span
 * make to a level are a Poisson number, and the work that they bring is a compound Poisson sum. */
static void assert_flow_and_work(const struct system *system, struct outcome run, int level)
{
    double visits = visit_rate(system, level) * SPAN;
    assert_near(result_at(run, "visits", level), visits, 5 * sqrt(visits));
    double work = result_at(run, "busy_staff", level) * number_in(run, "end_time");
    assert_near(work, visits * service_moment(system, level, 1),
                5 * sqrt(visits * service_moment(system, level, 2)));
}

/* A leaf is an M/G/1 queue, whose mean wait is Pollaczek and Khinchine's. The variance of the
 * estimate is taken from an M/M/1 queue with the same load, whose service times vary more. The
 * empty start lasts a few services in about a thousand, which is small beside that. */
static void assert_wait_at_a_leaf(const struct system *system, struct outcome run)
{
    double service = service_moment(system, 0, 1);
    double load = system->rate * service;
    double wait = system->rate * service_moment(system, 0, 2) / (2 * (1 - load));
    double variance = service * service * load * (2 + 5 * load - 4 * pow(load, 2) + pow(load, 3)) /
                      pow(1 - load, 4);
    assert_near(result_at(run, "wait", 0), wait,
                5 * sqrt(variance / (visit_rate(system, 0) * SPAN)));
}

/* The run goes on until all are treated, so that no patient is counted in part. */
START_TEST(flows_utilization_and_waits_follow_the_formulas)
{
    const struct system *system = &systems[_i];
    struct outcome run =
        simulate(flags_of("--set arrivals_until=%d --until inf %s", SPAN, system->flags).text);
    for (int level = 0; level < LEVELS; level++)
        assert_flow_and_work(system, run, level);
    assert_wait_at_a_leaf(system, run);
}
END_TEST

/* The first 8 patients of a centre come within one unit of time, but for a chance of 1e-12. */
START_TEST(an_overloaded_level_keeps_just_its_staff_busy)
{
    struct outcome run = simulate("--set arrival_rate=50 --set arrivals_until=1 --set travel=0 "
                                  "--set assessment=1000 --until 1000");
    for (int level = 0; level < LEVELS; level++) {
        double all = centres[level] * staff[level];
        ck_assert_double_le(result_at(run, "busy_staff", level), all);
        ck_assert_double_ge(result_at(run, "busy_staff", level), all * 0.999);
    }
}
END_TEST

/* Patient n of a leaf, from 0, comes at about n / 4 after the first and is called at n. So the 100
 * who are called wait 49.5 * 3/4 on average, where the last to come would hardly wait. The mean of
 * 100 arrival times has a variance of about 100 / 3 / 4². Gaps in the first few services, and a
 * 100th patient who is called too late, each add or take less than half a unit. */
START_TEST(patients_are_seen_in_the_order_in_which_they_came)
{
    struct outcome run = simulate("--set arrival_rate=4 --set assessment=0 --set treatment=1 "
                                  "--set treatment_chance=1 --set travel=0 --until 100");
    assert_near(result_at(run, "wait", 0), 49.5 * 3 / 4, 5 * sqrt(100.0 / 3 / 16 / LEAVES) + 0.5);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, flows_utilization_and_waits_follow_the_formulas, 0,
                        ARRAY_LENGTH(systems));
    tcase_add_test(tests, an_overloaded_level_keeps_just_its_staff_busy);
    tcase_add_test(tests, patients_are_seen_in_the_order_in_which_they_came);
}
