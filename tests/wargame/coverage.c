/* At which steps the sides have events, and the parameters that say so. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

#include <math.h>

enum { SIDES = 8 };

static double busy_steps(const char *flags, double until)
{
    return result(play(flags_of("%s --until %.17g", flags, until).text), "busy_steps");
}

static const struct {
    double coverage;
    double steps;
} shares[] = {{0, 5000},   {1e-12, 1e15}, {0.001, 1e6}, {0.05, 20000},
              {0.3, 5000}, {0.5, 3000},   {0.9, 2000},  {1, 2000}};

/* At 0 and 1 the bound is 0. */
START_TEST(the_measured_coverage_is_the_one_that_was_set)
{
    double coverage = shares[_i].coverage, steps = shares[_i].steps;
    struct outcome run = play(flags_of("--set coverage=%g --until %g", coverage, steps).text);
    double busy = result(run, "busy_steps");
    assert_binomial(busy, SIDES * steps, coverage);
    ck_assert_double_le(fabs(result(run, "coverage") * SIDES * steps - busy), 1e-9 * busy);
    /* So no message came at a step without a turn. */
    if (coverage > 0)
        ck_assert_double_eq(number_in(run, "event_kinds.turn"), busy);
}
END_TEST

/* Pairs of steps are taken side by side, so that no two trials share a step. */
START_TEST(steps_are_independent_of_each_other_and_between_sides)
{
    enum { STEPS = 6000 };
    static bool busy[2][STEPS + 1];
    struct story story = story_of("--set sides=2 --set entities=1 --set coverage=0.3 --until 6000");
    while (read_line(&story))
        busy[story.line.side][(int)story.line.time] = true;

    int together = 0, running = 0;
    for (int step = 1; step <= STEPS; step++) {
        together += busy[0][step] && busy[1][step];
        running += step % 2 == 0 && busy[0][step - 1] && busy[0][step];
    }
    assert_binomial(together, STEPS, 0.3 * 0.3);
    assert_binomial(running, STEPS / 2.0, 0.3 * 0.3);
}
END_TEST

START_TEST(the_seed_chooses_the_steps)
{
    const char *flags = "--set sides=1 --set coverage=1e-9 --until 1e11";
    struct story one = story_of(flags_of("--seed 1 %s", flags).text);
    struct story other = story_of(flags_of("--seed 2 %s", flags).text);
    ck_assert(read_line(&one) && read_line(&other));
    ck_assert_double_ne(one.line.time, other.line.time);
}
END_TEST

START_TEST(by_default_there_are_two_wars_in_5000_steps)
{
    static const int ends[] = {1600, 2000, 3600, 4000, 5000};
    double before = 0;
    for (size_t i = 0; i < ARRAY_LENGTH(ends); i++) {
        double busy = busy_steps("", ends[i]);
        int steps = ends[i] - (i > 0 ? ends[i - 1] : 0);
        assert_binomial(busy - before, SIDES * steps, i % 2 ? 1 : 0.05);
        before = busy;
    }
    ck_assert_double_eq(result(play(""), "busy_steps"), before);
}
END_TEST

static const struct {
    int peace, war;
    int peace_coverage, war_coverage;
} schedules[] = {{7, 3, 0, 1}, {7, 3, 1, 0}, {1, 1, 0, 1}, {0, 5, 0, 1}, {5, 0, 1, 0}};

START_TEST(a_phase_begins_and_ends_at_its_very_step)
{
    int peace = schedules[_i].peace, war = schedules[_i].war;
    struct story story =
        story_of(flags_of("--set sides=1 --until 45 --set peace_steps=%d --set war_steps=%d "
                          "--set peace_coverage=%d --set war_coverage=%d",
                          peace, war, schedules[_i].peace_coverage, schedules[_i].war_coverage)
                     .text);
    bool busy[46] = {0};
    while (read_line(&story))
        busy[(int)story.line.time] = true;

    ck_assert(!busy[0]);
    for (int step = 1; step <= 45; step++) {
        bool at_war = (step - 1) % (peace + war) >= peace;
        ck_assert_int_eq(busy[step],
                         at_war ? schedules[_i].war_coverage : schedules[_i].peace_coverage);
    }
}
END_TEST

START_TEST(short_sparse_phases_each_keep_their_coverage)
{
    const char *phases = "--set peace_steps=3 --set war_steps=2";
    assert_binomial(
        busy_steps(flags_of("%s --set peace_coverage=1e-9 --set war_coverage=0", phases).text,
                   1e12),
        SIDES * 0.6e12, 1e-9);
    assert_binomial(
        busy_steps(flags_of("%s --set peace_coverage=0 --set war_coverage=1e-9", phases).text,
                   1e12),
        SIDES * 0.4e12, 1e-9);
}
END_TEST

START_TEST(setting_the_coverage_turns_the_phases_off)
{
    struct outcome plain = play("--set coverage=0.2");
    struct outcome phased = play("--set coverage=0.2 --set peace_steps=0 --set war_steps=0 "
                                 "--set peace_coverage=1 --set war_coverage=0");
    assert_binomial(result(plain, "busy_steps"), SIDES * 5000, 0.2);
    ck_assert_str_eq(digest_in(phased).text, digest_in(plain).text);
    ck_assert_str_eq(digest_in(play("--set coverage=0.2 --set coverage=phases")).text,
                     digest_in(play("")).text);
}
END_TEST

static const char *const idle[] = {
    "--set coverage=0",
    "--set coverage=1e-300",
    "--set coverage=5e-324",
    "--set peace_coverage=0 --set war_coverage=0 --set peace_steps=1 --set war_steps=1",
    "--set peace_coverage=0 --set war_steps=0",
};

START_TEST(an_endless_run_with_no_active_step_ends_at_once)
{
    ck_assert_double_eq(number_in(play(flags_of("--until inf %s", idle[_i]).text), "events"), 0);
}
END_TEST

START_TEST(an_endless_run_ends_where_doubles_stop_being_exact)
{
    struct outcome run = play("--until inf --set coverage=1e-13 --set flight=1e15");
    assert_binomial(result(run, "busy_steps"), SIDES * 0x1p53, 1e-13);
    ck_assert_double_le(number_in(run, "end_time"), 0x1p53);
}
END_TEST

static const struct {
    const char *settings;
    const char *error;
} mistakes[] = {
    {"coverage=-0.1", "coverage must be a number (0 to 1) or 'phases', not '-0.1'"},
    {"coverage=1.01", "coverage must be a number (0 to 1)"},
    {"coverage=half", "not 'half'"},
    {"coverage=0.5x", "not '0.5x'"},
    {"coverage=nan", "not 'nan'"},
    {"coverage=", "not ''"},
    {"sides=0", "sides must be a whole number (1 to"},
    {"entities=0", "entities must be a whole number (1 to"},
    {"flight=0", "flight must be a whole number (1 to"},
    {"flight=1.5", "flight must be a whole number"},
    {"peace_steps=-1", "peace_steps must be a whole number (0 to"},
    {"war_coverage=2", "war_coverage must be a number (0 to 1)"},
    {"peace_coverage=-1", "peace_coverage must be a number (0 to 1)"},
    {"peace_steps=0 --set war_steps=0", "cannot both be 0"},
};

START_TEST(a_bad_parameter_is_refused)
{
    struct outcome run = run_alone(WARGAME, flags_of("--set %s", mistakes[_i].settings).text);
    ck_assert_int_eq(run.status, 2);
    assert_contains(run.err, mistakes[_i].error);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_measured_coverage_is_the_one_that_was_set, 0,
                        ARRAY_LENGTH(shares));
    tcase_add_test(tests, steps_are_independent_of_each_other_and_between_sides);
    tcase_add_test(tests, the_seed_chooses_the_steps);
    tcase_add_test(tests, by_default_there_are_two_wars_in_5000_steps);
    tcase_add_loop_test(tests, a_phase_begins_and_ends_at_its_very_step, 0,
                        ARRAY_LENGTH(schedules));
    tcase_add_test(tests, short_sparse_phases_each_keep_their_coverage);
    tcase_add_test(tests, setting_the_coverage_turns_the_phases_off);
    tcase_add_loop_test(tests, an_endless_run_with_no_active_step_ends_at_once, 0,
                        ARRAY_LENGTH(idle));
    tcase_add_test(tests, an_endless_run_ends_where_doubles_stop_being_exact);
    tcase_add_loop_test(tests, a_bad_parameter_is_refused, 0, ARRAY_LENGTH(mistakes));
}
