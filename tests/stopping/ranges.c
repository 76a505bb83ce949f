/* Ruling a condition out from the ranges of its terms. */
#include "conditions.h"
#include "oracle/chance.h"
#include "oracle/formula.h"
#include "support/test.h"

#include <float.h>
#include <math.h>

enum { POINTS = 3 };

/* The term `time` is from 2 to 4, and a second term from -1 to 1. */
static const struct {
    const char *text;
    bool may_hold;
} by_hand[] = {
    {"time == 3", true},
    {"time == 4.5", false},
    {"time >= 4", true},
    {"time > 4", false},
    {"time <= 2", true},
    {"time < 2", false},
    {"time != 2", true},
    {"time * 0 != 0", false},
    {"-time > -2", false},
    {"time > 4 or time < 3", true},
    {"time > 4 and time < 3", false},
    {"time - sum(level) >= 5", true},
    {"time - sum(level) > 5", false},
    {"time * sum(level) <= -4", true},
    {"time * sum(level) < -4", false},
    {"time / sum(level) > 1e9", true},
    {"1 / time > 0.5", false},
};

START_TEST(a_condition_is_ruled_out_if_its_ranges_are_too_far_from_it)
{
    const struct range ranges[] = {{2, 4}, {-1, 1}};
    ck_assert_msg(condition_may_hold(parsed(by_hand[_i].text), ranges) == by_hand[_i].may_hold,
                  "%s", by_hand[_i].text);
}
END_TEST

static double draw_point(unsigned *seed, double usual)
{
    static const double sizes[] = {0, 0.1, 1, 2, 7, 0x1p-1074, 1e-200, 1e200, DBL_MAX, INFINITY};
    if (choose(seed, 3) > 0 && !isnan(usual))
        return usual;
    return ONE_OF(seed, sizes) * (choose(seed, 2) ? 1 : -1);
}

static struct range draw_range(unsigned *seed, double usual, double *points)
{
    struct range range = {INFINITY, -INFINITY};
    for (size_t i = 0; i < POINTS; i++) {
        points[i] = draw_point(seed, usual);
        range = (struct range){fmin(range.low, points[i]), fmax(range.high, points[i])};
    }
    return range;
}

/* Returns whether the condition was ruled out. A term may also have had no value. */
static bool try_ranges(const struct condition *condition, const struct world *world, unsigned *seed)
{
    uint32_t terms = condition->term_count;
    double points[MOST_TERMS][POINTS];
    struct range ranges[MOST_TERMS];
    for (uint32_t i = 0; i < terms; i++)
        ranges[i] = draw_range(seed, world_value(world, &condition->terms[i]), points[i]);
    if (condition_may_hold(condition, ranges))
        return false;
    for (int turn = 0; turn < 40; turn++) {
        double values[MOST_TERMS];
        for (uint32_t i = 0; i < terms; i++)
            values[i] = choose(seed, 20) ? ONE_OF(seed, points[i]) : NAN;
        if (condition_holds(condition, values))
            ck_abort_msg("%s was ruled out, but holds", condition->text);
    }
    return true;
}

START_TEST(a_condition_that_is_ruled_out_holds_nowhere_in_its_ranges)
{
    unsigned seed = seed_of(_i);
    struct world world = {.lps = 3};
    int ruled_out = 0;
    for (int turn = 0; turn < 1000; turn++) {
        struct grove grove = {.seed = &seed};
        struct text text = formula_text(formula_condition(&grove, &world));
        if (choose(&seed, 10) == 0)
            world_stir(&world, &seed);
        ruled_out += try_ranges(parsed(text.text), &world, &seed);
    }
    ck_assert_int_gt(ruled_out, 100);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_condition_is_ruled_out_if_its_ranges_are_too_far_from_it, 0,
                        ARRAY_LENGTH(by_hand));
    ADD_RANDOM_TEST(tests, a_condition_that_is_ruled_out_holds_nowhere_in_its_ranges, 20);
}
