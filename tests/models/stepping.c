/* What the stepping methods cost in messages, and how they choose, on the model wargame. */
#include "base/array.h"
#include "sim/runs.h"
#include "support/test.h"

#include <stdlib.h>

enum { STEPS = 400, CAP = 10, HISTORY = 100 };

static struct outcome run_wargame(const char *method, int federates, const char *flags)
{
    return succeeded(
        run_federated("wargame", flags_of("--json --sync %s --federates %d --set sides=%d %s",
                                          method, federates, federates, flags)
                                     .text));
}

static const char *ask_log(const char *query)
{
    return succeeded(run_command(COMMAND("sqlite3", "run.db", query))).out;
}

static double number_from_log(const char *query)
{
    const char *text = ask_log(query);
    ck_assert_msg(*text >= '0' && *text <= '9', "%s gave '%s'", query, text);
    return strtod(text, NULL);
}

static const struct load {
    int federates;
    double coverage;
} loads[] = {{4, 0.01}, {8, 0.1}, {16, 0.1}, {4, 0.5}, {4, 1}};

START_TEST(messages_follow_the_work_and_never_exceed_those_of_classic_stepping)
{
    const struct load *load = &loads[_i];
    struct flags flags = flags_of("--until %d --set coverage=%g", STEPS, load->coverage);
    struct outcome classic = run_wargame("stepped", load->federates, flags.text);
    struct outcome run =
        run_wargame("superstep", load->federates, flags_of("%s --log run.db", flags.text).text);
    ck_assert(strcmp(digest_in(run).text, digest_in(classic).text) == 0);

    double most = 2.0 * load->federates * STEPS;
    double messages = number_in(run, "sync.control_messages");
    ck_assert_double_eq(number_in(classic, "sync.control_messages"), most);
    ck_assert_double_le(messages, load->coverage <= 0.1 ? most / 4 : most);
    ck_assert_double_eq(messages, 2 * number_from_log("SELECT count(*) FROM advances"));

    double boundaries = load->federates * number_from_log("SELECT count(*) FROM supersteps");
    double classic_steps = number_in(run, "sync.classic_steps");
    ck_assert_double_le(number_in(run, "sync.boundary_steps"), boundaries);
    ck_assert_double_le(messages - 2 * classic_steps,
                        2 * (number_in(run, "results.busy_steps") + boundaries));
    if (load->coverage == 1)
        ck_assert_double_ge(classic_steps, load->federates * (STEPS - 2 * CAP));
    else
        ck_assert_double_eq(classic_steps, 0);
}
END_TEST

static double first_start(const char *technique, double after)
{
    return number_from_log(
        flags_of("SELECT min(start) FROM supersteps WHERE technique = '%s' AND start > %g",
                 technique, after)
            .text);
}

static const int histories[] = {HISTORY, 20};

START_TEST(the_technique_follows_peace_and_war_within_the_history_and_one_super_step)
{
    enum { WAR = 300, PEACE = 500 };
    int history = histories[_i];
    run_wargame("superstep", 4,
                flags_of("--until 780 --set peace_steps=%d --set war_steps=%d --log run.db "
                         "--set step_history=%d",
                         WAR, PEACE - WAR, history)
                    .text);
    double turn = first_start("classic", -1);
    ck_assert(turn > WAR && turn <= WAR + history + CAP);
    double turn_back = first_start("piggy-backed", turn);
    ck_assert(turn_back > PEACE && turn_back <= PEACE + history + CAP);
    ck_assert_double_lt(
        number_from_log("SELECT max(start) FROM supersteps WHERE technique = 'classic'"),
        turn_back);
}
END_TEST

/* Alone and at full coverage, a side has one event in each step. That is not Poisson, so once the
 * history is full of such steps, the length is the throttle over 2 × 1 + 1. */
static const struct {
    const char *flags;
    const char *superstep;
} settings[] = {
    {"", "6|classic\n"},
    {"--set step_throttle=100", "10|classic\n"},
    {"--set step_throttle=100 --set step_cap=50", "33|classic\n"},
    {"--set step_throttle=2", "1|classic\n"},
    {"--set coverage=0.3 --set step_cap=4", "4|piggy-backed\n"},
    {"--set coverage=0.3 --set step_cap=4 --set step_dense=0.05", "4|classic\n"},
};

START_TEST(the_settings_give_the_length_and_the_technique)
{
    run_wargame("superstep", 1,
                flags_of("--until 300 --log run.db --set coverage=1 %s", settings[_i].flags).text);
    ck_assert_str_eq(ask_log("SELECT DISTINCT length, technique FROM supersteps WHERE start > 100"),
                     settings[_i].superstep);
}
END_TEST

START_TEST(no_federate_passes_a_boundary_before_all_are_at_it)
{
    run_wargame(_i ? "stepped" : "superstep", 4, "--until 200 --set coverage=0.3 --log run.db");
    ck_assert_str_eq(
        ask_log("SELECT DISTINCT"
                " (SELECT count(*) FROM advances a WHERE granted = start AND a.seq < s.seq),"
                " (SELECT count(*) FROM advances a WHERE granted > start AND a.seq < s.seq),"
                " (SELECT count(*) FROM deliveries d WHERE time <= start AND d.seq > s.seq)"
                " FROM supersteps s WHERE start BETWEEN 1 AND 199"),
        "4|0|0\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, messages_follow_the_work_and_never_exceed_those_of_classic_stepping,
                        0, ARRAY_LENGTH(loads));
    tcase_add_loop_test(tests,
                        the_technique_follows_peace_and_war_within_the_history_and_one_super_step,
                        0, ARRAY_LENGTH(histories));
    tcase_add_loop_test(tests, the_settings_give_the_length_and_the_technique, 0,
                        ARRAY_LENGTH(settings));
    tcase_add_loop_test(tests, no_federate_passes_a_boundary_before_all_are_at_it, 0, 2);
}
