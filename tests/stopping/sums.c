/* Exact sums, against values worked out by hand and against long addition. */
#include "sim/stop/exact_sum.h"

#include "oracle/chance.h"
#include "oracle/long_sum.h"
#include "support/test.h"

#include <float.h>

enum { MOST_NUMBERS = 40, SUMS_IN_A_RUN = 500 };

static const struct {
    double numbers[5];
    double sum;
} by_hand[] = {
    {{0}, 0},
    {{1e308, 1, -1e308}, 1},
    {{1e308, 0x1p-1074, -1e308}, 0x1p-1074},
    {{0.1, 0.2, -0.3}, 0x1p-55},
    {{0.5, -0.5}, 0},
    {{0x1p32, -0x1p-32}, 0x1p32},

    /* A tie goes to the even neighbour, and the least bit far below breaks it. */
    {{1, 0x1p-53}, 1},
    {{1, 0x1p-52, 0x1p-53}, 1 + 0x1p-51},
    {{1, 0x1p-53, 0x1p-1074}, 1 + 0x1p-52},
    {{1, 0x1p-52, 0x1p-53, -0x1p-1074}, 1 + 0x1p-52},
    {{1, -0x1p-54}, 1},
    {{1, -0x1p-54, -0x1p-1074}, 1 - 0x1p-53},

    {{0x1p-1074, 0x1p-1074, 0x1p-1074}, 0x3p-1074},
    {{DBL_MIN, -0x1p-1074}, 0x0.fffffffffffffp-1022},
    {{0x1p-1021, 0x1p-1074}, 0x1p-1021},

    {{DBL_MAX, DBL_MAX}, INFINITY},
    {{DBL_MAX, DBL_MAX, DBL_MAX, -DBL_MAX, -DBL_MAX}, DBL_MAX},
    {{DBL_MAX, 0x1p970}, INFINITY},
    {{DBL_MAX, 0x1p970, -0x1p-1074}, DBL_MAX},

    {{0x1p52, 0x1p52, 1}, 0x1p53},
    {{0x1p52, 0x1p52, 1, 1}, 0x1p53 + 2},
    {{0x1p52, 0x1p52, 3}, 0x1p53 + 4},
    {{0x1p52, 0x1p52, 1, -0x1p52}, 0x1p52 + 1},
    {{0x1p53 - 1, 1, 1, -0x1p53}, 1},
    {{0x1p63, 0x1p64, -1, -0x3p63}, -1},
};

static struct exact_sum sum_of(const double *numbers, size_t count)
{
    struct exact_sum sum = {0};
    for (size_t i = 0; i < count; i++)
        exact_sum_add(&sum, numbers[i]);
    return sum;
}

static void assert_value(struct exact_sum sum, double expected)
{
    double value = exact_sum_value(&sum);
    if (value != expected)
        ck_abort_msg("the sum is %a, not %a", value, expected);
}

static void shuffle(double *numbers, size_t count, unsigned *seed)
{
    for (; count > 1; count--) {
        double *other = &numbers[choose(seed, count)];
        double kept = *other;
        *other = numbers[count - 1];
        numbers[count - 1] = kept;
    }
}

START_TEST(a_sum_is_rounded_once_in_any_order_and_with_either_sign)
{
    enum { COUNT = ARRAY_LENGTH(by_hand[0].numbers) };
    unsigned seed = 1;
    for (int turn = 0; turn < 200; turn++) {
        double sign = turn % 2 ? -1 : 1;
        double numbers[COUNT];
        for (size_t i = 0; i < COUNT; i++)
            numbers[i] = sign * by_hand[_i].numbers[i];
        shuffle(numbers, COUNT, &seed);
        assert_value(sum_of(numbers, COUNT), sign * by_hand[_i].sum);
        ck_assert(long_sum(numbers, COUNT) == sign * by_hand[_i].sum);
    }
}
END_TEST

/* Mantissas with few bits set or few clear bring ties and long carries. */
static double draw_number(unsigned *seed, int exponent, unsigned spread)
{
    const double mantissas[] = {0x1p52, 0x1p53 - 1, 0x1p52 + 1, choose(seed, 4),
                                ldexp(choose(seed, 1 << 26), 27) + choose(seed, 1 << 27)};
    double size = ldexp(ONE_OF(seed, mantissas), exponent - (int)choose(seed, spread));
    return choose(seed, 2) ? size : -size;
}

static size_t draw_numbers(unsigned *seed, double *numbers)
{
    static const unsigned spreads[] = {1, 3, 60, 120, 2100};
    const int exponents[] = {971, 0, 1, -1040, -1074, 971 - (int)choose(seed, 2045)};
    int exponent = ONE_OF(seed, exponents);
    unsigned spread = ONE_OF(seed, spreads);
    size_t count = 1 + choose(seed, choose(seed, 2) ? 4 : MOST_NUMBERS);
    for (size_t i = 0; i < count; i++)
        numbers[i] = i > 0 && choose(seed, 4) == 0 ? -numbers[choose(seed, i)]
                                                   : draw_number(seed, exponent, spread);
    return count;
}

START_TEST(random_sums_equal_long_addition_however_they_are_ordered_and_merged)
{
    unsigned seed = seed_of(_i);
    for (int turn = 0; turn < SUMS_IN_A_RUN; turn++) {
        double numbers[MOST_NUMBERS];
        size_t count = draw_numbers(&seed, numbers);
        double expected = long_sum(numbers, count);
        assert_value(sum_of(numbers, count), expected);

        shuffle(numbers, count, &seed);
        size_t cut = choose(&seed, count + 1);
        struct exact_sum sum = sum_of(numbers, cut);
        struct exact_sum rest = sum_of(numbers + cut, count - cut);
        exact_sum_merge(&sum, &rest);
        assert_value(sum, expected);
    }
}
END_TEST

START_TEST(numbers_that_are_taken_away_leave_no_trace)
{
    unsigned seed = seed_of(_i);
    struct exact_sum sum = {0};
    exact_sum_add(&sum, 0.1);
    for (int turn = 0; turn < SUMS_IN_A_RUN; turn++) {
        double numbers[MOST_NUMBERS];
        size_t count = draw_numbers(&seed, numbers);
        struct exact_sum more = sum_of(numbers, count);
        exact_sum_merge(&sum, &more);
        while (count > 0)
            exact_sum_add(&sum, -numbers[--count]);
        assert_value(sum, 0.1);
    }
}
END_TEST

START_TEST(there_is_room_for_many_of_the_greatest_number)
{
    struct exact_sum up = {0};
    struct exact_sum down = {0};
    exact_sum_add(&up, DBL_MAX);
    exact_sum_add(&down, -DBL_MAX);
    for (int doubling = 0; doubling < 64; doubling++) {
        struct exact_sum copies[] = {up, down};
        exact_sum_merge(&up, &copies[0]);
        exact_sum_merge(&down, &copies[1]);
        assert_value(up, INFINITY);
        assert_value(down, -INFINITY);
    }
    exact_sum_add(&up, 0.25);
    exact_sum_merge(&up, &down);
    assert_value(up, 0.25);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_sum_is_rounded_once_in_any_order_and_with_either_sign, 0,
                        ARRAY_LENGTH(by_hand));
    ADD_RANDOM_TEST(tests, random_sums_equal_long_addition_however_they_are_ordered_and_merged, 20);
    ADD_RANDOM_TEST(tests, numbers_that_are_taken_away_leave_no_trace, 4);
    tcase_add_test(tests, there_is_room_for_many_of_the_greatest_number);
}
