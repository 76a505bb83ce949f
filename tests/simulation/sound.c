/* SIMULATION_FIRST and SIMULATION_RUNS choose other seeds, for a longer search or to repeat one. */
#include "simulation.h"

#include "support/test.h"

#include <inttypes.h>
#include <stdlib.h>

enum { SCHEDULES = 4 };

static uint64_t setting(const char *name, uint64_t otherwise)
{
    const char *text = getenv(name);
    return text ? strtoull(text, NULL, 10) : otherwise;
}

static struct verdict run_soundly(struct scenario scenario)
{
    struct verdict verdict = simulate(scenario);
    ck_assert_msg(!verdict.fault[0], "seed %" PRIu64 ", schedule %" PRIu64 ": %s",
                  scenario.programs, scenario.schedule, verdict.fault);
    return verdict;
}

START_TEST(no_rule_is_broken_by_any_program_delay_or_crash)
{
    uint64_t first = setting("SIMULATION_FIRST", 0);
    bool is_paced = _i;
    uint64_t runs = setting("SIMULATION_RUNS", 4000) / (is_paced ? 2 : 1);
    uint64_t totals[TALLY_KINDS] = {0};
    for (uint64_t seed = first; seed < first + runs; seed++) {
        struct verdict verdict =
            run_soundly((struct scenario){.programs = seed, .is_paced = is_paced});
        for (int kind = 0; kind < TALLY_KINDS; kind++)
            totals[kind] += verdict.tallies[kind];
    }
    for (int kind = 0; kind < (is_paced ? TALLY_KINDS : TALLY_HELD_BY_PACE); kind++)
        ck_assert_msg(totals[kind] >= runs / 100, "tally %d is only %" PRIu64, kind, totals[kind]);
}
END_TEST

START_TEST(the_result_does_not_depend_on_the_schedule_or_the_pace)
{
    uint64_t first = setting("SIMULATION_FIRST", 0);
    uint64_t runs = setting("SIMULATION_RUNS", 4000) / 2 / SCHEDULES;
    uint64_t with_other_horizons = 0;
    for (uint64_t seed = first; seed < first + runs; seed++) {
        struct scenario scenario = {.programs = seed, .repeatable = true};
        struct verdict expected = run_soundly(scenario);
        for (scenario.schedule = 1; scenario.schedule < SCHEDULES; scenario.schedule++) {
            struct verdict verdict = run_soundly(scenario);
            ck_assert_msg(verdict.digest == expected.digest,
                          "seed %" PRIu64 " has another result under schedule %" PRIu64, seed,
                          scenario.schedule);
            with_other_horizons +=
                verdict.tallies[TALLY_LOCAL_GRANTS] != expected.tallies[TALLY_LOCAL_GRANTS];
        }
        scenario.is_paced = true;
        ck_assert_msg(run_soundly(scenario).digest == expected.digest,
                      "seed %" PRIu64 " has another result in real time", seed);
    }
    ck_assert_uint_ge(with_other_horizons, runs / 4);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, no_rule_is_broken_by_any_program_delay_or_crash, 0, 2);
    tcase_add_test(tests, the_result_does_not_depend_on_the_schedule_or_the_pace);
}
