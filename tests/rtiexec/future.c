/* One federate's list of future steps. */
#include "core/future.h"

#include "support/test.h"

#include <stdlib.h>

enum { STEPS = 300 };

/* The model: a flag for each step, which is therefore sorted. */
static bool is_listed[STEPS];

/* These differ in the high bits as well as the low ones. */
static uint64_t step_at(size_t place)
{
    return place * (INT64_MAX / STEPS);
}

START_TEST(the_first_step_is_the_least_through_random_changes)
{
    struct future future = {0};
    unsigned seed = 1;
    size_t count = 0;
    for (int change = 0; change < 50000; change++) {
        size_t first = 0;
        while (first < STEPS && !is_listed[first])
            first++;
        if (future_first(&future) != (count > 0 ? step_at(first) : NO_STEP) ||
            future.count != count)
            ck_abort_msg("the list differs after %d changes", change);
        /* It fills up and runs empty by turns. */
        if (count > 0 && rand_r(&seed) % 4 < (change / 1000 % 2 ? 3 : 1)) {
            future_remove_first(&future);
            is_listed[first] = false;
            count--;
        } else {
            size_t place = (size_t)rand_r(&seed) % STEPS;
            future_add(&future, step_at(place));
            count += !is_listed[place];
            is_listed[place] = true;
        }
    }
    future_free(&future);
    ck_assert_uint_eq(future_first(&future), NO_STEP);
}
END_TEST

/* Each step below `count` once, as the prime does not divide that. */
static void add_scattered(struct future *future, uint64_t count)
{
    const uint64_t prime = 7919;
    for (uint64_t i = 0; i < count; i++)
        if (!future_add(future, i * prime % count))
            ck_abort_msg("memory ran out");
}

START_TEST(a_repeat_takes_no_room)
{
    struct future future = {0};
    add_scattered(&future, 500);
    struct future before = future;
    for (int i = 0; i < 100; i++)
        add_scattered(&future, 500);
    ck_assert_uint_eq(future.count, 500);
    ck_assert_uint_eq(future.capacity, before.capacity);
    ck_assert_uint_eq(future.listed.capacity, before.listed.capacity);
    future_free(&future);
}
END_TEST

START_TEST(a_million_steps_come_out_in_order_and_leave_nothing)
{
    enum { MILLION = 1000000 };
    struct future future = {0};
    add_scattered(&future, MILLION);
    uint64_t step = 0;
    for (; future_first(&future) == step; step++)
        future_remove_first(&future);
    ck_assert_uint_eq(step, MILLION);
    ck_assert_uint_eq(future_first(&future), NO_STEP);
    ck_assert_uint_eq(future.listed.count, 0);
    future_free(&future);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_first_step_is_the_least_through_random_changes);
    tcase_add_test(tests, a_repeat_takes_no_room);
    tcase_add_test(tests, a_million_steps_come_out_in_order_and_leave_nothing);
}
