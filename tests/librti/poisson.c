/* The chi-square test, against tables, worked examples and samples of known kinds. */
#include "client/session/poisson.h"

#include "base/array.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>

START_TEST(the_chance_of_none_is_the_exponential)
{
    const double means[] = {1e-300, 1e-5, 0.01, 0.5, 1, 2.3, 10, 19.99, 41, 60, 800, 1e6};
    for (size_t i = 0; i < ARRAY_LENGTH(means); i++)
        ck_assert_double_eq_tol(poisson_chance_of_none(means[i]), exp(-means[i]), 1e-14);
}
END_TEST

static const struct {
    size_t degrees;
    double limit;
} table[] = {{1, 3.841},   {2, 5.991},   {3, 7.815},   {4, 9.488},    {5, 11.070},  {6, 12.592},
             {7, 14.067},  {8, 15.507},  {9, 16.919},  {10, 18.307},  {11, 19.675}, {12, 21.026},
             {20, 31.410}, {30, 43.773}, {50, 67.505}, {100, 124.342}};

START_TEST(the_limits_are_those_of_the_table_at_95_percent)
{
    for (size_t i = 0; i < ARRAY_LENGTH(table); i++)
        ck_assert_double_eq_tol(chi_square_limit(table[i].degrees), table[i].limit,
                                table[i].limit / 1000);
}
END_TEST

static bool fits(uint32_t *counts, size_t size)
{
    double sum = 0;
    for (size_t i = 0; i < size; i++)
        sum += counts[i];
    return poisson_fits(counts, size, sum / (double)size);
}

/* The bins and statistics were worked out apart, with exp() and lgamma(). */
static const struct {
    bool fits;
    uint32_t steps_with[16]; /* no event, one, two and so on */
} examples[] = {
    /* Three bins, 0, 1 and the rest, so the limit is 3.841 */
    {true, {109, 65, 22, 3, 1}}, /* 0.063 */
    {true, {66, 22, 9, 3}},      /* 3.743 */
    {false, {56, 39, 4, 1}},     /* 4.629, which a further degree of freedom would let pass */
    {false, {66, 21, 10, 3}},    /* 5.095 */

    /* More bins */
    {true, {19, 22, 22, 19, 18}},  /* 5.429 against 7.815 */
    {false, {22, 20, 20, 20, 18}}, /* 10.323 against 7.815 */
    {false, {0, 0, 0, 100}},       /* 346 against 9.488 */
    {true, {57, 203, 383, 525, 532, 408, 273, 139, 45, 27, 10, 4, 0, 1, 1}}, /* 12.961, 18.307 */

    /* Pooling hides an oddity in either tail: 2.106 against 3.841, and 0.212 against 12.592 */
    {true, {61, 30, 8, [15] = 1}},
    {true, {4, 0, 8, 15, 18, 18, 15, 10, 6, 3, 2, 1}},

    /* All these are close to Poisson, but only the first has three bins that expect five. */
    {true, {7, 7, 4, 1, 1}},
    {false, {7, 7, 3, 1}},
    {false, {90, 10}},
    {false, {0, 1}},
};

START_TEST(a_worked_example_has_its_verdict)
{
    static uint32_t counts[3000];
    size_t size = 0;
    for (uint32_t events = ARRAY_LENGTH(examples[_i].steps_with); events-- > 0;)
        for (uint32_t i = 0; i < examples[_i].steps_with[events]; i++)
            counts[size++] = events;
    ck_assert(fits(counts, size) == examples[_i].fits);
}
END_TEST

enum { STEPS = 200, SAMPLES = 500, SPAN = 16384 };

/* The distribution function, over the SPAN counts from `lowest`. */
struct source {
    uint32_t lowest;
    double up_to[SPAN];
    unsigned short seed[3];
};

static void open_source(struct source *source, double mean)
{
    source->lowest = (uint32_t)fmax(0, mean - SPAN / 2.0);
    double sum = 0;
    for (uint32_t i = 0; i < SPAN; i++) {
        double count = source->lowest + i;
        sum += exp(count * log(mean) - mean - lgamma(count + 1));
        source->up_to[i] = sum;
    }
}

static uint32_t draw(struct source *source)
{
    double chance = erand48(source->seed);
    uint32_t below = 0;
    for (uint32_t bit = SPAN / 2; bit > 0; bit /= 2)
        if (source->up_to[below + bit - 1] < chance)
            below += bit;
    return source->lowest + below;
}

/* The events come in bursts of that size, and the bursts are Poisson. */
static double share_accepted(double mean, uint32_t burst)
{
    static struct source source = {.seed = {1, 2, 3}};
    open_source(&source, mean / burst);
    int accepted = 0;
    for (int sample = 0; sample < SAMPLES; sample++) {
        uint32_t counts[STEPS];
        for (size_t i = 0; i < STEPS; i++)
            counts[i] = burst * draw(&source);
        accepted += fits(counts, STEPS);
    }
    return (double)accepted / SAMPLES;
}

/* Beyond 745, e^-mean is too small for a double. */
static const double means[] = {0.5, 2.3, 19, 1000, 1e6};

/* The tolerance is three and a half standard deviations of the share. */
START_TEST(poisson_samples_pass_95_times_in_100)
{
    ck_assert_double_eq_tol(share_accepted(means[_i], 1), 0.95, 0.035);
}
END_TEST

START_TEST(bursty_samples_do_not_pass)
{
    ck_assert_double_lt(share_accepted(means[_i], 4), 0.01);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_chance_of_none_is_the_exponential);
    tcase_add_test(tests, the_limits_are_those_of_the_table_at_95_percent);
    tcase_add_loop_test(tests, a_worked_example_has_its_verdict, 0, ARRAY_LENGTH(examples));
    tcase_add_loop_test(tests, poisson_samples_pass_95_times_in_100, 0, ARRAY_LENGTH(means));
    tcase_add_loop_test(tests, bursty_samples_do_not_pass, 0, ARRAY_LENGTH(means));
}
