/* What holds exactly in every run. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

#define TO_THE_LAST "--set arrivals_until=100 --until inf "

/* For sums of some thousands of times below 1,000, each rounded to 16 digits. */
#define ROUNDING 1e-6

static const char *const loads[] = {"", "--set arrival_rate=0.9 --set treatment_chance=0.4"};

static double all_visits(struct outcome run)
{
    double visits = 0;
    for (int level = 0; level < 4; level++)
        visits += result_at(run, "visits", level);
    return visits;
}

START_TEST(with_no_travel_each_patient_is_treated_or_in_a_centre)
{
    struct outcome run = simulate(flags_of("--until 50 --set travel=0 %s", loads[_i]).text);
    ck_assert_double_gt(result(run, "present"), 0);
    ck_assert_double_eq(result(run, "arrivals"), result(run, "treated") + result(run, "present"));
}
END_TEST

START_TEST(in_the_end_each_patient_is_treated_and_home)
{
    struct outcome run = simulate(flags_of(TO_THE_LAST "%s", loads[_i]).text);
    double patients = result(run, "arrivals");
    ck_assert_double_gt(patients, 0);
    ck_assert_double_eq(result(run, "treated"), patients);
    ck_assert_double_eq(result(run, "returned"), patients);
    ck_assert_double_eq(result(run, "present"), 0);
    ck_assert_double_eq(all_visits(run), patients + result(run, "referrals"));
}
END_TEST

/* Little's law, which is exact between two times at which the system is empty. */
START_TEST(the_time_of_the_patients_is_travel_waiting_and_care)
{
    struct outcome run = simulate(flags_of(TO_THE_LAST "%s", loads[_i]).text);
    double end = number_in(run, "end_time");
    double waiting = 0;
    for (int level = 0; level < 4; level++)
        waiting += result_at(run, "wait", level) * result_at(run, "visits", level);
    double care = 0.3 * all_visits(run) + 1.0 * result(run, "treated");
    double travel = 0.1 * all_visits(run);
    assert_near(result(run, "waiting") * end, waiting, ROUNDING);
    assert_near(result(run, "busy_staff") * end, care, ROUNDING);
    assert_near(result(run, "time_in_system") * result(run, "treated"), travel + waiting + care,
                ROUNDING);
}
END_TEST

START_TEST(the_top_treats_all_whom_the_others_refer)
{
    struct outcome run = simulate(TO_THE_LAST "--set treatment_chance=0 --set arrival_rate=0.05");
    ck_assert_double_eq(result_at(run, "visits", 3), result(run, "arrivals"));
    ck_assert_double_eq(result(run, "treated"), result(run, "arrivals"));
}
END_TEST

START_TEST(feedback_adds_the_returns_and_nothing_else)
{
    struct outcome with = simulate("--until 50");
    struct outcome without = simulate("--until 50 --set feedback=false");
    ck_assert_double_eq(result(without, "returned"), 0);
    ck_assert_double_eq(number_in(with, "events"),
                        number_in(without, "events") + result(with, "returned"));
    ck_assert_double_eq(result(with, "time_in_system"), result(without, "time_in_system"));
}
END_TEST

START_TEST(nothing_happens_if_nobody_falls_ill)
{
    ck_assert_double_eq(number_in(simulate("--set arrival_rate=0 --until inf"), "events"), 0);
}
END_TEST

static const struct {
    const char *flags;
    const char *reason;
} refusals[] = {
    {"--set placement=ring", "placement must be subtree, random or scattered, not 'ring'"},
    {"--set treatment_chance=1.1", "treatment_chance"},
    {"--set arrival_rate=inf", "arrival_rate"},
    {"--set travel=-1", "travel"},
    {"--set travel=0 --sync stepped --federates 2 --check", "needs a positive lookahead"},
};

START_TEST(settings_that_cannot_work_are_refused)
{
    struct outcome run = run_alone(CLINIC, refusals[_i].flags);
    ck_assert_int_eq(run.status, 2);
    assert_contains(run.err, refusals[_i].reason);
}
END_TEST

void add_tests(TCase *tests)
{
    const int count = ARRAY_LENGTH(loads);
    tcase_add_loop_test(tests, with_no_travel_each_patient_is_treated_or_in_a_centre, 0, count);
    tcase_add_loop_test(tests, in_the_end_each_patient_is_treated_and_home, 0, count);
    tcase_add_loop_test(tests, the_time_of_the_patients_is_travel_waiting_and_care, 0, count);
    tcase_add_test(tests, the_top_treats_all_whom_the_others_refer);
    tcase_add_test(tests, feedback_adds_the_returns_and_nothing_else);
    tcase_add_test(tests, nothing_happens_if_nobody_falls_ill);
    tcase_add_loop_test(tests, settings_that_cannot_work_are_refused, 0, ARRAY_LENGTH(refusals));
}
