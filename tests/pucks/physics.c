/* Many pucks, against the laws of motion and kinetic theory. */
#include "base/array.h"
#include "referee.h"
#include "support/test.h"

#include <math.h>

static const struct {
    struct table table;
    int pucks;
    double until;
} games[] = {
    {{{20, 20}, {4, 4}}, 64, 100},
    {{{20, 20}, {4, 4}}, 1, 1000},
    {{{20, 20}, {4, 4}}, 2, 5000},
    {{{20, 20}, {8, 8}}, 128, 15},   /* every puck has copies in three sectors */
    {{{20, 20}, {7, 5}}, 342, 0.15}, /* a full table */
    {{{5, 5}, {2, 2}}, 9, 300},      /* all happens around one corner */
    {{{60, 2.5}, {24, 1}}, 31, 100},
    {{{9, 31}, {1, 1}}, 33, 100},
    {{{10000, 3}, {3, 1}}, 4, 10000}, /* forecasts over thousands of diameters */
};

START_TEST(pucks_keep_the_laws_of_motion_and_never_overlap)
{
    int pucks = games[_i].pucks;
    struct outcome run =
        play_refereed(games[_i].table, games[_i].until,
                      flags_of("--set pucks=%d --set speed=1 --seed %d", pucks, _i + 1).text);
    ck_assert_double_eq_tol(result(run, "energy"), pucks / 2.0, 1e-10);
    ck_assert_double_gt(result(run, pucks > 1 ? "collisions" : "bounces"), 0);
}
END_TEST

START_TEST(simultaneous_collisions_on_borders_and_corners_keep_them_too)
{
    write_crush();
    play_refereed((struct table){{20, 20}, {8, 8}}, 30, SCENARIO);
}
END_TEST

static void assert_same_courses(struct story one, struct story other)
{
    while (read_past_hand_overs(&one)) {
        const struct line *a = &one.line, *b = &other.line;
        if (!read_past_hand_overs(&other) || a->time != b->time)
            ck_abort_msg("the runs part at time %.17g", a->time);
        /* Starts come in the order of the sectors. */
        for (int axis = X; axis < AXES && a->time > 0; axis++)
            if (a->puck != b->puck || a->position[axis] != b->position[axis] ||
                a->velocity[axis] != b->velocity[axis])
                ck_abort_msg("puck %d differs at time %.17g", a->puck, a->time);
    }
    ck_assert(!read_past_hand_overs(&other));
}

START_TEST(the_courses_are_the_same_to_the_bit_on_any_grid)
{
    struct story whole = story_of("--set columns=1 --set rows=1");
    assert_same_courses(whole, story_of(""));
    assert_same_courses(whole, story_of("--set columns=8 --set rows=7"));
    write_crush();
    assert_same_courses(story_of(SCENARIO " --set columns=1 --set rows=1 --until 30"),
                        story_of(CRUSH " --until 30"));
}
END_TEST

/* Of two of the pucks, if the velocities are uniform over all that have a mean square of 1. */
static double mean_relative_speed(int pucks)
{
    return sqrt(2.0 * pucks) * tgamma(1.5) * exp(lgamma(pucks) - lgamma(pucks + 0.5));
}

/* Each pair sweeps a strip two diameters wide. The chance to find a partner there is that of two
 * points in a square to be 1 apart, times Henderson's factor for the room that the others take. */
static double collision_rate(int pucks, double side)
{
    double room = side - 1;
    double density = (1 - 4 / (M_PI * room) + 1 / (M_PI * room * room)) / (room * room);
    double packing = pucks * (M_PI / 4) / (room * room);
    double crowding = (1 - 7 * packing / 16) / ((1 - packing) * (1 - packing));
    return pucks * (pucks - 1) / 2.0 * 2 * mean_relative_speed(pucks) * density * crowding;
}

static const struct {
    int pucks;
    double side;
} gases[] = {{8, 16}, {64, 32}};

/* The counts are about Poisson, so four deviations are 2%. The theory leaves out that pucks gather
 * at the cushions, a few times the packing over the side, and gets 0.5% for that. */
START_TEST(the_rate_of_collisions_is_that_of_kinetic_theory)
{
    const double expected = 40000;
    double side = gases[_i].side;
    struct outcome run =
        play(flags_of("--set pucks=%d --set width=%g --set height=%g --set speed=1 "
                      "--set columns=2 --set rows=2 --until %.17g",
                      gases[_i].pucks, side, side, expected / collision_rate(gases[_i].pucks, side))
                 .text);
    ck_assert_double_eq_tol(result(run, "collisions"), expected,
                            4 * sqrt(expected) + 0.005 * expected);
    ck_assert_double_eq_tol(result(run, "energy") / gases[_i].pucks, 0.5, 1e-12);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, pucks_keep_the_laws_of_motion_and_never_overlap, 0,
                        ARRAY_LENGTH(games));
    tcase_add_test(tests, simultaneous_collisions_on_borders_and_corners_keep_them_too);
    tcase_add_test(tests, the_courses_are_the_same_to_the_bit_on_any_grid);
    tcase_add_loop_test(tests, the_rate_of_collisions_is_that_of_kinetic_theory, 0,
                        ARRAY_LENGTH(gases));
}
