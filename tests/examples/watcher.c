#include "base/array.h"
#include "examples/lines.h"
#include "support/scratch.h"
#include "support/test.h"

#include <rti/rti.h>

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

/* The model then cannot have created it too late for a watcher. */
static void create_federation(void)
{
    const char *fom[] = {SOURCE_DIR "/federates/battle/battle.xml", NULL};
    rti_federate *creator = rti_open();
    ck_assert_int_eq(rti_connect(creator, NULL), RTI_OK);
    rti_create_options options = {.federation = "battle", .fom_files = fom};
    ck_assert_int_eq(rti_create_federation(creator, &options), RTI_OK);
    ck_assert_int_eq(rti_close(creator), RTI_OK);
}

static const char *const methods[] = {"conservative", "null-blocked", "null-eager"};

START_TEST(two_watchers_see_the_same_of_a_battle_on_two_federates)
{
    struct process rtiexec = start_rtiexec(NULL);
    create_federation();
    struct process others[3];
    for (int i = 0; i < 2; i++)
        others[i] =
            process_start(COMMAND(battle, "--sync", methods[_i], "--federates", "2", "--index",
                                  i ? "1" : "0", "--publish", "--watchers", "2", "--set", ambush));
    others[2] = process_start(COMMAND(watcher, "2"));
    assert_printed(run_command(COMMAND(watcher, "2")), account);
    assert_printed(process_finish(&others[2], 0), account);
    for (int i = 0; i < 2; i++)
        ck_assert_int_eq(process_finish(&others[i], 0).status, 0);
    ck_assert_int_eq(process_finish(&rtiexec, SIGTERM).status, 0);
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
    create_federation();
    write_long_scenario();
    struct process model = process_start(COMMAND(battle, "--publish", "--watchers", "1", "--set",
                                                 "scenario=long.json", "--set", "work_us=5000"));
    struct process early = process_start(COMMAND(watcher, "1"));
    read_until(&early, "2.0 s  runner moves on from (0, 0)");

    struct process late = process_start(COMMAND(watcher));
    read_until(&late, "earlier  sentry halts at (10, 20)");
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
    tcase_add_test(tests, a_late_watcher_sees_those_that_stand_and_those_that_move);
}
