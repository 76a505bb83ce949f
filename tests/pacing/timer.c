/* The timer, on courses that are worked out by hand. It starts at the instant 100 with time 10. */
#include "sim/pacing/timer.h"

#include "support/test.h"

static struct board board;
static struct timer timer;

static struct prediction add(double fires, double arrives, double pace, double effective)
{
    const struct prediction prediction = {
        .serial = board.count, .fires = fires, .arrives = arrives, .fence = arrives, .pace = pace};
    ck_assert(board_add(&board, &prediction, effective));
    return prediction;
}

static double time_at(double instant)
{
    timer_move(&timer, &board, instant);
    ck_assert(timer.is_running);
    return timer.time;
}

static void set_up(void)
{
    timer_expect(&timer, (struct start){.instant = 100, .time = 10});
}

static void tear_down(void)
{
    board_free(&board);
}

START_TEST(it_runs_from_the_agreed_instant_however_late_it_is_asked)
{
    add(10, 20, 4, 0);
    timer_move(&timer, &board, 99);
    ck_assert(!timer.is_running);
    ck_assert_double_eq(timer_next_instant(&timer, &board, 10), 100);
    ck_assert_double_eq(time_at(108), 12);
    ck_assert_double_eq(timer_next_instant(&timer, &board, 15), 120);
    ck_assert_double_eq(board.entries[0].active_since, 100);
}
END_TEST

/* 2 units at pace 1, then 1 at pace 4 until that prediction ends, then pace 2 for the third. */
START_TEST(the_largest_pace_holds_where_interactions_overlap)
{
    add(10, 30, 1, 0);
    const struct prediction slow = add(12, 14, 4, 0);
    add(12.5, 30, 2, 0);
    ck_assert(board_end(&board, &slow, 106));
    for (int step = 1; _i == 1 && step < 20; step++)
        time_at(100 + step / 2.0);
    ck_assert_double_eq(time_at(110), 15);
    ck_assert_double_eq(timer.largest_pace, 4);
    ck_assert_double_eq(timer.seconds_run, 10);
}
END_TEST

START_TEST(a_prediction_changes_the_pace_only_from_its_effective_instant)
{
    add(10, 30, 1, 0);
    add(11, 30, 4, 103);
    ck_assert_double_eq(time_at(107), 14);
}
END_TEST

START_TEST(it_stands_at_an_overdue_prediction_and_makes_no_jump_afterwards)
{
    const struct prediction overdue = add(10, 12, 1, 0);
    add(11, 30, 1, 0);
    ck_assert_double_eq(time_at(150), 12);
    ck_assert(isinf(timer_next_instant(&timer, &board, 13)));
    ck_assert(board_end(&board, &overdue, 151));
    ck_assert_double_eq(time_at(154), 15);
}
END_TEST

START_TEST(it_stops_when_no_prediction_is_active)
{
    const struct prediction withdrawn = add(10, 20, 1, 0);
    add(14, 20, 1, 0);
    ck_assert(board_end(&board, &withdrawn, 103));
    ck_assert_double_eq(time_at(102.5), 12.5);
    timer_move(&timer, &board, 200);
    ck_assert(!timer.is_running);
    ck_assert_double_eq(timer.seconds_run, 3);
    ck_assert_uint_eq(board.count, 1);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, it_runs_from_the_agreed_instant_however_late_it_is_asked);
    tcase_add_loop_test(tests, the_largest_pace_holds_where_interactions_overlap, 0, 2);
    tcase_add_test(tests, a_prediction_changes_the_pace_only_from_its_effective_instant);
    tcase_add_test(tests, it_stands_at_an_overdue_prediction_and_makes_no_jump_afterwards);
    tcase_add_test(tests, it_stops_when_no_prediction_is_active);
}
