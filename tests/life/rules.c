/* The model against known patterns, and against the game on a plain array. */
#include "base/array.h"
#include "board.h"
#include "support/test.h"

#include <math.h>

START_TEST(the_blinker_has_period_2)
{
    static const char *const phases[] = {".....\n###..\n.....\n.....\n.....\n",
                                         ".#...\n.#...\n.#...\n.....\n.....\n"};
    for (int generation = 0; generation <= 5; generation++) {
        struct outcome run = play(5, generation, "--set pattern=blinker");
        ck_assert_str_eq(run.err, phases[generation % 2]);
        ck_assert_double_eq(number_in(run, "results.alive"), 3);
        ck_assert_double_eq(number_in(run, "results.births"), 2 * generation);
        ck_assert_double_eq(number_in(run, "results.deaths"), 2 * generation);
    }
}
END_TEST

START_TEST(a_generation_stands_until_the_next_whole_time)
{
    ck_assert_str_eq(play(5, 1.999, "--set pattern=blinker").err,
                     play(5, 1, "--set pattern=blinker").err);
}
END_TEST

static struct board glider_moved_by(int size, int distance)
{
    static const int cells[][2] = {{0, 1}, {1, 2}, {2, 0}, {2, 1}, {2, 2}};
    struct board board = {.size = size};
    for (size_t i = 0; i < ARRAY_LENGTH(cells); i++)
        board.cells[(cells[i][0] + distance) % size][(cells[i][1] + distance) % size] = true;
    return board;
}

START_TEST(the_glider_moves_a_cell_in_4_generations_and_comes_home)
{
    int size = _i;
    for (int distance = 0; distance <= size; distance++)
        assert_same_board(board_in(play(size, 4 * distance, "--set pattern=glider")),
                          glider_moved_by(size, distance % size));
}
END_TEST

static void assert_plays_as_the_array(int size, int generations, const char *flags)
{
    struct board board = board_in(play(size, 0, flags));
    int births = 0, deaths = 0;
    for (int generation = 0; generation < generations; generation++) {
        struct board next = board_next(&board);
        births += board_count_only(&next, &board);
        deaths += board_count_only(&board, &next);
        board = next;
    }
    struct outcome run = play(size, generations, flags);
    assert_same_board(board_in(run), board);
    ck_assert_double_eq(number_in(run, "results.alive"), board_count(&board));
    ck_assert_double_eq(number_in(run, "results.births"), births);
    ck_assert_double_eq(number_in(run, "results.deaths"), deaths);
}

START_TEST(random_boards_play_as_on_a_plain_array)
{
    static const int sizes[] = {5, 8, 13, MOST_SIZE};
    for (size_t i = 0; i < ARRAY_LENGTH(sizes); i++)
        assert_plays_as_the_array(sizes[i], 30, flags_of("--seed %d", _i).text);
}
END_TEST

/* Most of these die soon, so the test looks early. */
START_TEST(tiny_boards_play_as_on_a_plain_array)
{
    for (int seed = 1; seed <= 8; seed++)
        assert_plays_as_the_array(_i, 1 + seed % 3,
                                  flags_of("--seed %d --set density=0.5", seed).text);
}
END_TEST

START_TEST(a_random_board_follows_the_seed_and_the_density)
{
    ck_assert_str_ne(play(MOST_SIZE, 0, "--seed 1").err, play(MOST_SIZE, 0, "--seed 2").err);
    static const double densities[] = {0, 0.2, 0.8, 1};
    for (size_t i = 0; i < ARRAY_LENGTH(densities); i++) {
        struct outcome run = play(MOST_SIZE, 0, flags_of("--set density=%g", densities[i]).text);
        double mean = MOST_SIZE * MOST_SIZE * densities[i];
        double deviation = sqrt(mean * (1 - densities[i]));
        ck_assert_double_le(fabs(number_in(run, "results.alive") - mean), 5 * deviation);
    }
}
END_TEST

/* A full board dies in one generation, and the next finds nothing to change. */
START_TEST(a_run_with_no_end_time_ends_when_the_board_is_at_rest)
{
    struct outcome run = play(4, INFINITY, "--set density=1");
    ck_assert_double_eq(number_in(run, "results.deaths"), 16);
    ck_assert_double_eq(number_in(run, "end_time"), 2);
}
END_TEST

static const struct {
    const char *flags;
    const char *reason;
} refusals[] = {
    {"--set pattern=toad", "pattern must be random, blinker or glider, not 'toad'"},
    {"--set pattern=glider --set size=2", "the glider needs a size of at least 3, not 2"},
    {"--set size=0", "size"},
    {"--set density=1.5", "density"},
};

START_TEST(settings_that_cannot_work_are_refused)
{
    struct outcome run = run_alone(LIFE, refusals[_i].flags);
    ck_assert_int_eq(run.status, 2);
    assert_contains(run.err, refusals[_i].reason);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_blinker_has_period_2);
    tcase_add_test(tests, a_generation_stands_until_the_next_whole_time);
    tcase_add_loop_test(tests, the_glider_moves_a_cell_in_4_generations_and_comes_home, 5, 8);
    tcase_add_loop_test(tests, random_boards_play_as_on_a_plain_array, 1, 4);
    tcase_add_loop_test(tests, tiny_boards_play_as_on_a_plain_array, 1, 5);
    tcase_add_test(tests, a_random_board_follows_the_seed_and_the_density);
    tcase_add_test(tests, a_run_with_no_end_time_ends_when_the_board_is_at_rest);
    tcase_add_loop_test(tests, settings_that_cannot_work_are_refused, 0, ARRAY_LENGTH(refusals));
}
