#include "base/array.h"
#include "examples/lines.h"
#include "support/scratch.h"
#include "support/test.h"

#include <signal.h>
#include <stdlib.h>

static const char rti[] = BIN_DIR "/rti";
static const char battle[] = BIN_DIR "/battle";
static const char watcher[] = BIN_DIR "/example-watcher";
static const char ambush[] = "scenario=" SOURCE_DIR "/federates/battle/ambush.json";

/* The routes and speeds of ambush.json. The raider meets the tank head on, with 10 m between their
 * centres. At the start, the players come in the order of their sectors. */
static const char account[] = "     0.0 s  scout moves on from (100, 200)\n"
                              "     0.0 s  lookout halts at (750, 400)\n"
                              "     0.0 s  tank moves on from (100, 600)\n"
                              "     0.0 s  raider moves on from (600, 850)\n"
                              "    25.0 s  raider moves on from (600, 600)\n"
                              "    30.0 s  scout moves on from (700, 200)\n"
                              "    37.0 s  raider is destroyed at (480, 600)\n"
                              "    60.0 s  scout halts at (700, 800)\n"
                              "    80.0 s  tank halts at (900, 600)\n";

START_TEST(the_watcher_runs_from_its_federation_file)
{
    struct outcome run =
        run_command(COMMAND(rti, "run", SOURCE_DIR "/examples/watcher/federation.json"));
    assert_relayed(run, "watcher", account);
}
END_TEST

static const char *const methods[] = {"conservative", "null-blocked", "null-eager"};

START_TEST(two_watchers_see_the_same_of_a_battle_on_two_federates)
{
    struct process rtiexec = start_rtiexec(NULL);
    struct process others[3];
    for (int i = 0; i < 2; i++)
        others[i] =
            process_start(COMMAND(battle, "--sync", methods[_i], "--federates", "2", "--index",
                                  i ? "1" : "0", "--watchers", "2", "--set", ambush));
    others[2] = process_start(COMMAND(watcher));
    assert_printed(run_command(COMMAND(watcher)), account);
    assert_printed(process_finish(&others[2], 0), account);
    for (int i = 0; i < 2; i++)
        ck_assert_int_eq(process_finish(&others[i], 0).status, 0);
    ck_assert_int_eq(process_finish(&rtiexec, SIGTERM).status, 0);
}
END_TEST

enum { PLAYERS = 20, LEGS = 10 };

/* What a watcher prints of a generated battle, in which nobody is destroyed. */
static const char *watch_generated_battle(const char *method, const char *federates)
{
    struct process rtiexec = start_rtiexec(NULL);
    struct process onlooker = process_start(COMMAND(watcher));
    struct process model = process_start(
        COMMAND(rti, "run", "battle", "--address", getenv("RTI_ADDRESS"), "--watchers", "1",
                "--sync", method, "--federates", federates, "--set", "route_points=11", "--set",
                "strength=1000", "--set", "sectors=9"));
    struct outcome seen = process_finish(&onlooker, 0);
    ck_assert_int_eq(seen.status, 0);
    ck_assert_int_eq(process_finish(&model, 0).status, 0);
    ck_assert_int_eq(process_finish(&rtiexec, SIGTERM).status, 0);
    return seen.out;
}

START_TEST(a_watcher_sees_every_route_point_of_every_player_in_the_order_of_time)
{
    int turns[PLAYERS] = {0}, halts[PLAYERS] = {0};
    double last = 0;
    for (const char *line = watch_generated_battle("sequential", "1"); *line;
         line = strchr(line, '\n') + 1) {
        char *rest;
        double time = strtod(line, &rest);
        ck_assert_double_ge(time, last);
        last = time;
        long player = strtol(strchr(rest, '-') + 1, &rest, 10);
        ck_assert(player >= 0 && player < PLAYERS);
        ck_assert_int_eq(halts[player], 0);
        turns[player] += strncmp(rest, " moves on", 9) == 0;
        halts[player] += strncmp(rest, " halts", 6) == 0;
    }
    for (int player = 0; player < PLAYERS; player++) {
        ck_assert_int_eq(turns[player], LEGS);
        ck_assert_int_eq(halts[player], 1);
    }
}
END_TEST

START_TEST(a_watcher_sees_the_same_under_every_method)
{
    const char *expected = watch_generated_battle("sequential", "1");
    ck_assert(strcmp(watch_generated_battle(methods[_i], "3"), expected) == 0);
}
END_TEST

/* The runner has enough legs to keep the model busy until the test ends it. */
static void write_long_scenario(void)
{
    FILE *file = fopen("long.json", "w");
    ck_assert_ptr_nonnull(file);
    fputs("{\"field\": {\"width\": 100, \"height\": 100}, \"players\": ["
          "{\"name\": \"sentry\", \"side\": \"red\", \"size\": 1, \"route\": [[10, 20]]},"
          "{\"name\": \"runner\", \"side\": \"red\", \"size\": 1, \"speed\": 1, \"route\": [[0, 0]",
          file);
    for (int i = 1; i < 20000; i++)
        fprintf(file, ", [%d, 0]", i % 2);
    fputs("]}]}", file);
    ck_assert_int_eq(fclose(file), 0);
}

static void read_until(struct process *process, const char *words)
{
    while (!strstr(process_read_line(process), words))
        continue;
}

START_TEST(a_late_watcher_sees_those_that_stand_and_those_that_move)
{
    struct process rtiexec = start_rtiexec(NULL);
    write_long_scenario();
    struct process model = process_start(
        COMMAND(battle, "--watchers", "1", "--set", "scenario=long.json", "--set", "work_us=5000"));
    struct process early = process_start(COMMAND(watcher));
    read_until(&early, "2.0 s  runner moves on from (0, 0)");

    struct process late = process_start(COMMAND(watcher));
    read_until(&late, "sentry halts at (10, 20), as of 0.0 s");
    read_until(&late, " s  runner moves on from (1, 0)");

    process_finish(&model, SIGKILL);
    ck_assert_int_eq(process_finish(&early, 0).status, 0);
    ck_assert_int_eq(process_finish(&late, 0).status, 0);
    ck_assert_int_eq(process_finish(&rtiexec, SIGTERM).status, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_watcher_runs_from_its_federation_file);
    tcase_add_loop_test(tests, two_watchers_see_the_same_of_a_battle_on_two_federates, 0,
                        ARRAY_LENGTH(methods));
    tcase_add_test(tests, a_watcher_sees_every_route_point_of_every_player_in_the_order_of_time);
    tcase_add_loop_test(tests, a_watcher_sees_the_same_under_every_method, 0,
                        ARRAY_LENGTH(methods));
    tcase_add_test(tests, a_late_watcher_sees_those_that_stand_and_those_that_move);
}
