/* The sectors on several federates. */
#include "base/array.h"
#include "battle/run.h"
#include "battle/script.h"
#include "support/scratch.h"
#include "support/test.h"

static const char rti[] = BIN_DIR "/rti";
static const char *const methods[] = {"conservative", "null-blocked", "null-eager"};

/* The caller deletes it. */
static cJSON *report_of(const char *const *command)
{
    struct outcome outcome = run_command(command);
    ck_assert_msg(outcome.status == 0, "status %d: %.2000s", outcome.status, outcome.err);
    cJSON *report = cJSON_Parse(outcome.out);
    ck_assert_ptr_nonnull(report);
    return report;
}

static const char *digest_in(const cJSON *report)
{
    return cJSON_GetStringValue(cJSON_GetObjectItem(report, "digest"));
}

static const struct spread {
    const char *federates;
    const char *mapping;
    const char *cap;
} spreads[] = {
    {"2", "round-robin", "promise_cap=0"},
    {"3", "round-robin", "promise_cap=0.2"},
    {"3", "block", "promise_cap=0"},
    {"4", "block", "promise_cap=0.2"},
};

START_TEST(a_battle_on_the_boundaries_has_the_sequential_digest_under_every_method)
{
    const struct spread *spread = &spreads[_i];
    struct script script = lattice_script((unsigned)_i);
    write_script("script.json", &script);
    const cJSON *expected = battle_report(16, COMMAND("--set", "scenario=script.json"));
    ck_assert_double_gt(figure(expected, "event_kinds", "update_copy"), 0);
    for (size_t i = 0; i < ARRAY_LENGTH(methods); i++) {
        cJSON *report =
            report_of(COMMAND(rti, "run", "battle", "--json", "--set", "scenario=script.json",
                              "--set", "sectors=16", "--sync", methods[i], "--federates",
                              spread->federates, "--map", spread->mapping, "--set", spread->cap));
        ck_assert_str_eq(digest_in(report), digest_in(expected));
        cJSON_Delete(report);
    }
}
END_TEST

/* Nobody comes within range of a boundary, so each sector can promise all time at the start. A
 * federate then needs only a few messages to begin and end, however many events it has. */
START_TEST(sectors_whose_players_stay_inside_do_not_hold_each_other_up)
{
    cJSON *report = report_of(COMMAND(rti, "run", "battle", "--json", "--set", "sorties=0", "--set",
                                      "field=2000", "--sync", methods[_i], "--federates", "2"));
    ck_assert_double_gt(figure(report, "event_kinds", "route_point"), 1000);
    ck_assert_double_lt(figure(report, "sync", "control_messages"), 30);
    cJSON_Delete(report);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests,
                        a_battle_on_the_boundaries_has_the_sequential_digest_under_every_method, 0,
                        ARRAY_LENGTH(spreads));
    tcase_add_loop_test(tests, sectors_whose_players_stay_inside_do_not_hold_each_other_up, 0,
                        ARRAY_LENGTH(methods));
}
