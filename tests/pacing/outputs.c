/* What an agent tells the others of its potential output messages, and when. The lag is 2, and the
 * budget 10 updates in a second. */
#include "sim/pacing/outputs.h"

#include "support/test.h"

#include <stdio.h>

#define BOUND 0.012
#define GONE INFINITY

static struct outputs outputs;
static struct board board;
static char news[256];

static void note_item(const struct item *item)
{
    const struct prediction *prediction = &item->prediction;
    const char *verb = item->kind == ITEM_END ? "end" : prediction->is_sent ? "sent" : "add";
    size_t length = strlen(news);
    snprintf(news + length, sizeof news - length, "%s %g;", verb, prediction->arrives);
    ck_assert(item->kind == ITEM_END ? board_end(&board, prediction, 0)
                                     : board_add(&board, prediction, 0));
}

/* The news, when the federate's one prospect arrives at that time. */
static const char *revise(double instant, double next, double arrives)
{
    struct prospects prospects = {0};
    struct buffer items = {0};
    if (arrives != GONE)
        prospects_add(&prospects, (struct prospect){7, 0, 1, 2, arrives, arrives});
    ck_assert(outputs_revise(&outputs, &prospects,
                             &(struct revision){instant, BOUND, next, &board, &items}));
    *news = '\0';
    for (size_t at = 0; at < buffer_size(&items); at += sizeof(struct item))
        note_item((const void *)(buffer_data(&items) + at));
    buffer_free(&items);
    return news;
}

static void set_up(void)
{
    ck_assert(outputs_init(&outputs, (struct output_settings){0, 2, 2, 1000, 10}));
    ck_assert_str_eq(revise(5, 0, 20), "add 20;");
}

static void tear_down(void)
{
    outputs_free(&outputs);
    board_free(&board);
}

START_TEST(a_prediction_fires_one_lag_early_with_a_pace_above_the_least)
{
    const struct prediction *told = &board.entries[0].prediction;
    ck_assert_double_eq(told->fires, 18);
    ck_assert_double_gt(told->pace, 0.006);
    ck_assert_double_lt(told->pace, 0.007);
    ck_assert_str_eq(revise(9, 17, 20), "");
}
END_TEST

START_TEST(a_move_to_later_waits_for_its_share_of_the_budget)
{
    ck_assert_str_eq(revise(5.01, 1, 25), "");
    ck_assert_double_eq_tol(outputs_next_instant(&outputs), 5.1, 1e-9);
    ck_assert_str_eq(revise(5.09, 2, 26), "");
    ck_assert_str_eq(revise(5.11, 3, 27), "end 20;add 27;");
    ck_assert(isinf(outputs_next_instant(&outputs)));
}
END_TEST

START_TEST(it_does_not_wait_once_the_old_time_is_reached)
{
    ck_assert_str_eq(revise(5.01, 18, 25), "end 20;add 25;");
}
END_TEST

START_TEST(a_move_to_earlier_and_a_withdrawal_never_wait)
{
    ck_assert_str_eq(revise(5.01, 1, 19), "end 20;add 19;");
    ck_assert_str_eq(revise(5.02, 2, GONE), "end 19;");
    ck_assert_uint_eq(outputs.withdrawals, 1);
}
END_TEST

/* It was told for 20 and foreseen for 25, and came for 26. Two more are withdrawn. */
START_TEST(a_prediction_carries_how_the_earlier_ones_turned_out)
{
    revise(5.01, 19, 25);
    ck_assert(outputs_note_send(&outputs, 1, 2, 26));
    ck_assert_str_eq(revise(5.02, 30, GONE), "end 25;sent 26;");
    ck_assert_double_eq(board_fence(&board), 28);
    for (int i = 0; i < 2; i++) {
        revise(6, 30, 40);
        revise(6, 30, GONE);
    }
    revise(6, 30, 50);
    const struct record *record = &outputs.items[0].told.record;
    ck_assert_double_eq(record->error, 6);
    ck_assert_double_eq(record->unavoidable, 1);
    ck_assert_double_eq(record->chance, 1.0 / 3);
}
END_TEST

START_TEST(only_the_earliest_prospects_are_kept)
{
    struct prospects prospects = {0};
    for (int i = 0; i < 101; i++)
        prospects_add(&prospects, (struct prospect){.arrives = i * 37 % 101});
    ck_assert_uint_eq(prospects.count, MOST_OUTPUTS);
    for (int i = 0; i < MOST_OUTPUTS; i++)
        ck_assert_double_eq(prospects.items[i].arrives, i);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, a_prediction_fires_one_lag_early_with_a_pace_above_the_least);
    tcase_add_test(tests, a_move_to_later_waits_for_its_share_of_the_budget);
    tcase_add_test(tests, it_does_not_wait_once_the_old_time_is_reached);
    tcase_add_test(tests, a_move_to_earlier_and_a_withdrawal_never_wait);
    tcase_add_test(tests, a_prediction_carries_how_the_earlier_ones_turned_out);
    tcase_add_test(tests, only_the_earliest_prospects_are_kept);
}
