/* What the sectors do, and that it does not show in the outcome. The kernel stops a run in which a
 * sector breaks a promise or sends without a link, so every run here checks those too. */
#include "base/array.h"
#include "battle/run.h"
#include "battle/script.h"
#include "support/scratch.h"
#include "support/test.h"

#include <math.h>

static void assert_one_outcome(const char *const *flags)
{
    static const int sector_counts[] = {4, 6, 9, 16, 144};
    cJSON *expected = cJSON_Duplicate(cJSON_GetObjectItem(battle_report(1, flags), "results"), 1);
    ck_assert_double_gt(cJSON_GetNumberValue(cJSON_GetObjectItem(expected, "contacts")), 0);
    for (size_t i = 0; i < ARRAY_LENGTH(sector_counts); i++) {
        const cJSON *report = battle_report(sector_counts[i], flags);
        for (const cJSON *result = expected->child; result; result = result->next) {
            double found = figure(report, "results", result->string);
            ck_assert_msg(found == result->valuedouble, "%s is %.17g with %d sectors, not %.17g",
                          result->string, found, sector_counts[i], result->valuedouble);
        }
    }
    cJSON_Delete(expected);
}

static const char *const seeds[] = {"1", "2", "3"};

START_TEST(a_generated_battle_has_one_outcome_for_any_sectors)
{
    assert_one_outcome(COMMAND("--seed", seeds[_i]));
}
END_TEST

START_TEST(a_crowded_battle_has_one_outcome_for_any_sectors)
{
    assert_one_outcome(COMMAND("--seed", seeds[_i], "--set", "field=400", "--set", "players=30",
                               "--set", "route_points=8", "--set", "size=15", "--set",
                               "strength=4"));
}
END_TEST

START_TEST(a_battle_on_the_boundaries_has_one_outcome_for_any_sectors)
{
    struct script script = lattice_script((unsigned)_i);
    write_script("script.json", &script);
    assert_one_outcome(COMMAND("--set", "scenario=script.json"));
}
END_TEST

static double cell_of(double coordinate, int side_count)
{
    return fmin(fmax(floor(coordinate / (FIELD / side_count)), 0), side_count - 1);
}

/* The sum of |floor(x[i] / w) - floor(x[i + 1] / w)| over both axes, for a point that is `lead`
 * sensor ranges ahead of the centre. */
static double boundaries_crossed(const struct script *script, int side_count, int lead)
{
    double sum = 0;
    for (const struct actor *actor = script->actors; actor < script->actors + script->count;
         actor++) {
        for (int i = 0; i + 1 < actor->point_count; i++) {
            for (int axis = 0; axis < 2; axis++) {
                double from = actor->points[i][axis], to = actor->points[i + 1][axis];
                double ahead = (to > from ? lead : -lead) * actor->range;
                sum += fabs(cell_of(from + ahead, side_count) - cell_of(to + ahead, side_count));
            }
        }
    }
    return sum;
}

START_TEST(front_centre_and_back_each_cross_the_boundaries_that_the_formula_gives)
{
    struct script script = scattered_script((unsigned)_i);
    for (int i = 0; i < script.count; i++)
        script.actors[i].strength = 1000; /* so that all go their whole route */
    write_script("script.json", &script);
    for (int side_count = 1; side_count <= 4; side_count++) {
        const cJSON *report =
            battle_report(side_count * side_count, COMMAND("--set", "scenario=script.json"));
        double centres = boundaries_crossed(&script, side_count, 0);
        ck_assert(side_count == 1 || centres > 0);
        ck_assert_double_eq(figure(report, "event_kinds", "centre"), centres);
        ck_assert_double_eq(figure(report, "event_kinds", "take_over"), centres);
        ck_assert_double_eq(figure(report, "event_kinds", "front"),
                            boundaries_crossed(&script, side_count, 1));
        ck_assert_double_eq(figure(report, "event_kinds", "back"),
                            boundaries_crossed(&script, side_count, -1));
    }
}
END_TEST

/* The boundary is at x = 300. Of the four turns, those at 280 and 320 are within range of it. */
START_TEST(a_player_has_a_copy_only_while_its_range_is_over_a_boundary)
{
    struct script script = {
        1, {{10, 10, 50, 1, 5, {{100, 100}, {200, 100}, {280, 100}, {320, 100}, {400, 100}}}}};
    write_script("script.json", &script);
    const cJSON *report = battle_report(4, COMMAND("--set", "scenario=script.json"));
    ck_assert_double_eq(figure(report, "event_kinds", "route_point"), 4);
    ck_assert_double_eq(figure(report, "event_kinds", "add_copy"), 1);
    ck_assert_double_eq(figure(report, "event_kinds", "update_copy"), 2);
    ck_assert_double_eq(figure(report, "event_kinds", "take_over"), 1);
    ck_assert_double_eq(figure(report, "event_kinds", "remove_copy"), 1);
}
END_TEST

/* The boundary is at x = 300, and p0 stands within its range of it. p1 has no copy, so nobody hears
 * of its turn. The loss that follows from that turn must keep the promise made before it. */
START_TEST(a_promise_allows_for_a_hit_that_comes_after_a_turn)
{
    struct script script = {
        2,
        {{10, 10, 50, 1, 1, {{280, 100}}}, {10, 10, 0, 1, 3, {{180, 50}, {180, 100}, {275, 100}}}}};
    write_script("script.json", &script);
    assert_contains(battle_narration(4, "script.json"), "14.000000 s: p0 is destroyed");
}
END_TEST

/* No patrol leaves its quarter, so only a sortie takes a centre over a boundary. A route of two
 * points has room for one, with no way back. */
START_TEST(sorties_are_dealt_among_the_players)
{
    static const char *const settings[] = {"sorties=0", "sorties=7", "sorties=20", "sorties=50"};
    static const double centres[] = {0, 7, 20, 20};
    for (size_t i = 0; i < ARRAY_LENGTH(settings); i++) {
        const cJSON *report = battle_report(
            4, COMMAND("--set", settings[i], "--set", "route_points=2", "--set", "strength=100"));
        ck_assert_double_eq(figure(report, "event_kinds", "centre"), centres[i]);
    }
}
END_TEST

START_TEST(the_default_battle_has_thousands_of_events_of_every_kind_and_losses)
{
    const cJSON *report = battle_report(4, COMMAND("--seed", seeds[_i]));
    ck_assert_double_gt(cJSON_GetNumberValue(cJSON_GetObjectItem(report, "events")), 2000);
    for (const cJSON *kind = cJSON_GetObjectItem(report, "event_kinds")->child; kind;
         kind = kind->next)
        ck_assert_msg(kind->valuedouble > 0, "there is no %s", kind->string);
    ck_assert_double_gt(
        figure(report, "results", "blue_lost") + figure(report, "results", "red_lost"), 0);
}
END_TEST

static const struct refusal {
    const char *settings[3];
    const char *reason;
} refusals[] = {
    {{"players=10000", "route_points=100000", "sectors=4"}, "players times route_points"},
    {{"field=1e8", "speed=0.001", "sectors=4"}, "lower route_points or raise speed"},
    {{"field=1", "speed=1e5", "sectors=1024"}, "use fewer sectors"},
};

START_TEST(parameters_that_do_not_fit_together_are_refused_with_a_remedy)
{
    const char *const *settings = refusals[_i].settings;
    struct outcome outcome = run_command(
        COMMAND(battle, "--set", settings[0], "--set", settings[1], "--set", settings[2]));
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, refusals[_i].reason);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_generated_battle_has_one_outcome_for_any_sectors, 0,
                        ARRAY_LENGTH(seeds));
    tcase_add_loop_test(tests, a_crowded_battle_has_one_outcome_for_any_sectors, 0,
                        ARRAY_LENGTH(seeds));
    tcase_add_loop_test(tests, a_battle_on_the_boundaries_has_one_outcome_for_any_sectors, 0, 10);
    tcase_add_loop_test(
        tests, front_centre_and_back_each_cross_the_boundaries_that_the_formula_gives, 0, 4);
    tcase_add_test(tests, a_player_has_a_copy_only_while_its_range_is_over_a_boundary);
    tcase_add_test(tests, a_promise_allows_for_a_hit_that_comes_after_a_turn);
    tcase_add_test(tests, sorties_are_dealt_among_the_players);
    tcase_add_loop_test(tests, the_default_battle_has_thousands_of_events_of_every_kind_and_losses,
                        0, ARRAY_LENGTH(seeds));
    tcase_add_loop_test(tests, parameters_that_do_not_fit_together_are_refused_with_a_remedy, 0,
                        ARRAY_LENGTH(refusals));
}
