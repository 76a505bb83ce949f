/* Which conditions interval detection accepts. */
#include "conditions.h"
#include "oracle/chance.h"
#include "oracle/formula.h"
#include "support/test.h"

#include <stdio.h>

static struct error verdict_on(const struct condition *condition)
{
    struct error error = {0};
    condition_check_stable(condition, sample_model(), &error);
    return error;
}

static const char *const stable[] = {
    "sum(jobs) > 100",
    "100 <= sum(jobs)",
    "min(jobs) >= 3 and max(work) > 2 or time > 9",
    "min(time) > 100 or max(time) > 200",
    "count(jobs) >= size",
    "count(jobs > 5) >= share * size",
    "count(jobs == 0) < 1",
    "count(time < 5) <= 0",
    "max(most) > 3",
    "min(least) < -3",
    "max(most) - min(least) > 5",
    "count(most >= 2) > 1 and count(least < 0) > 1",
    "2 * sum(jobs) + sum(work) / 3 > 10",
    "sum(jobs) * time > 10",
    "100 - sum(jobs) <= 0",
    "-sum(jobs) < -5",
    "sum(jobs) / -2 < -5",
};

START_TEST(the_usual_stable_conditions_are_accepted)
{
    ck_assert_msg(!verdict_on(parsed(stable[_i])).status, "%s", stable[_i]);
}
END_TEST

static const struct {
    const char *text;
    int column;
    const char *gauge;
} unstable[] = {
    {"sum(jobs) == 100", 11, NULL},
    {"sum(jobs) != 100", 11, NULL},
    {"sum(jobs) < 100", 11, NULL},
    {"time > 1 and time < 5", 19, NULL},
    {"sum(jobs) > sum(work)", 11, NULL},
    {"sum(jobs) / time > 2", 18, NULL},
    {"(time - 5) * (time - 5) > 4", 25, NULL},
    {"count(jobs == 1) > 0", 18, NULL},
    {"max(most) < 3", 11, NULL},
    {"sum(level) > 1", 12, "level"},
    {"time > 1 or time + max(load) > 1", 30, "load"},
    {"max(delay) > 1", 12, "delay"},
    {"min(most) > 1", 11, "most"},
    {"max(least) < 1", 12, "least"},
    {"sum(most) > 1", 11, "most"},
    {"count(level) > 1", 14, "level"},
};

START_TEST(a_refusal_names_the_comparison_and_the_gauge)
{
    char reason[64] = "";
    char expected[256];
    if (unstable[_i].gauge)
        snprintf(reason, sizeof reason, ", since '%s' is not a counter", unstable[_i].gauge);
    snprintf(expected, sizeof expected,
             "the comparison at column %d can turn false again%s; use --detect exhaustive",
             unstable[_i].column, reason);
    assert_contains(verdict_on(parsed(unstable[_i].text)).text, expected);
}
END_TEST

static void follow(const struct condition *condition, struct world world, unsigned *seed)
{
    bool has_held = false;
    for (int event = 0; event < 25; event++) {
        bool holds = holds_in(condition, &world);
        if (has_held && !holds)
            ck_abort_msg("%s turns false again", condition->text);
        has_held = holds;
        world_stir(&world, seed);
    }
}

START_TEST(a_condition_that_is_accepted_never_turns_false_again)
{
    unsigned seed = seed_of(_i);
    int accepted = 0;
    for (int turn = 0; turn < 1500; turn++) {
        struct world world = {.lps = 1 + choose(&seed, 3)};
        for (unsigned events = choose(&seed, 4); events > 0; events--)
            world_stir(&world, &seed);
        struct grove grove = {.seed = &seed};
        struct text text = formula_text(formula_condition(&grove, &world));
        const struct condition *condition = parsed(text.text);
        if (!verdict_on(condition).status) {
            follow(condition, world, &seed);
            accepted++;
        }
    }
    ck_assert_int_gt(accepted, 50);
}
END_TEST

START_TEST(any_lower_bound_on_sums_and_products_of_counters_is_accepted)
{
    unsigned seed = seed_of(_i);
    for (int turn = 0; turn < 1000; turn++) {
        struct grove grove = {&seed, .only_grows = true};
        struct text text = formula_text(formula_condition(&grove, &(struct world){.lps = 1}));
        if (verdict_on(parsed(text.text)).status)
            ck_abort_msg("%s is refused", text.text);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_usual_stable_conditions_are_accepted, 0, ARRAY_LENGTH(stable));
    tcase_add_loop_test(tests, a_refusal_names_the_comparison_and_the_gauge, 0,
                        ARRAY_LENGTH(unstable));
    ADD_RANDOM_TEST(tests, a_condition_that_is_accepted_never_turns_false_again, 10);
    ADD_RANDOM_TEST(tests, any_lower_bound_on_sums_and_products_of_counters_is_accepted, 2);
}
