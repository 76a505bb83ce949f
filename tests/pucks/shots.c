/* A few pucks on the default table, whose courses can be worked out on paper. Its borders are at 5,
 * 10 and 15. */
#include "run.h"
#include "support/test.h"

/* Things rebound 1e-9 apart, and an oblique collision magnifies that. */
#define TOLERANCE 1e-7

static struct story shoot(const struct start *starts, size_t count, double until)
{
    write_scenario(starts, count);
    struct story story = story_of(flags_of(SCENARIO " --until %g", until).text);
    for (size_t i = 0; i < count; i++)
        ck_assert(read_line(&story) && is(&story.line, "start"));
    return story;
}

static void expect(struct story *story, double time, const char *what, int puck, struct start after)
{
    ck_assert(read_past_hand_overs(story));
    const struct line *line = &story->line;
    ck_assert_str_eq(line->what, what);
    ck_assert_int_eq(line->puck, puck);
    ck_assert_double_eq_tol(line->time, time, TOLERANCE);
    ck_assert_double_eq_tol(line->position[X], after.x, TOLERANCE);
    ck_assert_double_eq_tol(line->position[Y], after.y, TOLERANCE);
    ck_assert_double_eq_tol(line->velocity[X], after.vx, TOLERANCE);
    ck_assert_double_eq_tol(line->velocity[Y], after.vy, TOLERANCE);
}

START_TEST(a_head_on_collision_across_a_border_swaps_the_velocities)
{
    struct story story = shoot((struct start[]){{2.5, 2, 1, 0}, {9.5, 2, -2, 0}}, 2, 5);
    expect(&story, 2, "collision", 0, (struct start){4.5, 2, -2, 0});
    expect(&story, 2, "collision", 1, (struct start){5.5, 2, 1, 0});
    expect(&story, 4, "bounce", 0, (struct start){0.5, 2, 2, 0});
    ck_assert(!read_past_hand_overs(&story));
    ck_assert_double_eq(result(story.outcome, "collisions"), 1);
    ck_assert_double_eq(result(story.outcome, "even_collisions"), 1);
    ck_assert_double_eq(result(story.outcome, "even_pucks"), 1);
    ck_assert_double_eq_tol(result(story.outcome, "energy"), 2.5, 1e-14);
}
END_TEST

/* The line of centres is (0.8, 0.6), from sector 5 to sector 10. */
START_TEST(an_oblique_collision_across_a_corner_parts_the_pucks_at_a_right_angle)
{
    struct story story = shoot((struct start[]){{3.6, 9.7, 1, 0}, {10.4, 10.3, 0, 0}}, 2, 7);
    expect(&story, 6, "collision", 0, (struct start){9.6, 9.7, 0.36, -0.48});
    expect(&story, 6, "collision", 1, (struct start){10.4, 10.3, 0.64, 0.48});
    ck_assert_double_eq(result(story.outcome, "collisions"), 1);
    ck_assert_double_eq(result(story.outcome, "even_collisions"), 0);
}
END_TEST

START_TEST(a_blow_passes_down_a_row_that_lies_on_a_border)
{
    struct story story = shoot(
        (struct start[]){{6, 5, 1, 0}, {9, 5, 0, 0}, {10.01, 5, 0, 0}, {11.02, 5, 0, 0}}, 4, 3);
    for (int i = 0; i < 3; i++) {
        expect(&story, 2 + 0.01 * i, "collision", i, (struct start){8 + 1.01 * i, 5, 0, 0});
        expect(&story, 2 + 0.01 * i, "collision", i + 1, (struct start){9 + 1.01 * i, 5, 1, 0});
    }
    ck_assert(!read_past_hand_overs(&story));
}
END_TEST

START_TEST(pucks_that_pass_by_a_hair_collide_only_if_their_rims_would_meet)
{
    double aside = _i ? 1 - 1e-6 : 1 + 1e-6;
    struct story story = shoot((struct start[]){{5, 9.5, 1, 0}, {15, 9.5 + aside, -1, 0}}, 2, 10);
    ck_assert_double_eq(result(story.outcome, "collisions"), _i);
}
END_TEST

/* It passes three corners of sectors each way, and each takes two hand-overs. */
START_TEST(a_puck_on_the_diagonal_comes_back_from_the_far_corner)
{
    struct story story = shoot((struct start[]){{2.5, 2.5, 1, 1}}, 1, 34);
    ck_assert(read_past_hand_overs(&story));
    expect(&story, 17, "bounce", 0, (struct start){19.5, 19.5, -1, -1});
    ck_assert_double_eq(result(story.outcome, "bounces"), 2);
    ck_assert_double_eq(result(story.outcome, "hand_overs"), 12);
    ck_assert_double_eq(result(story.outcome, "even_pucks"), 1);
}
END_TEST

/* It goes up and down the first column, whose sectors are all even. */
START_TEST(a_puck_that_is_handed_over_is_never_counted_twice)
{
    write_scenario((struct start[]){{2.5, 2.5, 0, 1}}, 1);
    struct outcome run = play(SCENARIO " --until 38 --stop sum(even_pucks)>1");
    ck_assert_double_eq(number_in(run, "end_time"), 38);
    ck_assert_double_eq(result(run, "hand_overs"), 6);
}
END_TEST

START_TEST(a_run_that_stops_at_a_collision_across_a_border_has_all_its_energy)
{
    write_scenario((struct start[]){{2.5, 2, 1, 0}, {9.5, 2, -2, 0}}, 2);
    struct outcome run = play(SCENARIO " --until 5 --stop sum(even_collisions)==1");
    ck_assert_double_eq_tol(number_in(run, "end_time"), 2, TOLERANCE);
    ck_assert_double_eq_tol(result(run, "energy"), 2.5, 1e-14);
}
END_TEST

START_TEST(a_survey_finds_the_gap_across_a_border)
{
    struct story story = shoot((struct start[]){{4.25, 2, 0, 0}, {5.5, 2, 0, 0}}, 2, 1000);
    ck_assert_double_eq(result(story.outcome, "least_gap"), 0.25);
    ck_assert_double_eq(number_in(story.outcome, "event_kinds.survey"), 16 * 10);
    ck_assert_double_eq(number_in(play(SCENARIO " --set survey=0"), "events"), 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_head_on_collision_across_a_border_swaps_the_velocities);
    tcase_add_test(tests, an_oblique_collision_across_a_corner_parts_the_pucks_at_a_right_angle);
    tcase_add_test(tests, a_blow_passes_down_a_row_that_lies_on_a_border);
    tcase_add_loop_test(tests, pucks_that_pass_by_a_hair_collide_only_if_their_rims_would_meet, 0,
                        2);
    tcase_add_test(tests, a_puck_on_the_diagonal_comes_back_from_the_far_corner);
    tcase_add_test(tests, a_puck_that_is_handed_over_is_never_counted_twice);
    tcase_add_test(tests, a_run_that_stops_at_a_collision_across_a_border_has_all_its_energy);
    tcase_add_test(tests, a_survey_finds_the_gap_across_a_border);
}
