/* The potential output messages: that they hold, and how close they come. */
#include "base/array.h"
#include "maze.h"
#include "run.h"
#include "support/test.h"

#include <stdlib.h>

#define AUDITOR TEST_MODEL("factory_auditor")

static const char *const sights[] = {"--set foresight=false", "--set foresight=true"};

static struct outcome audit(const char *flags, const char *sight)
{
    return succeeded(run_alone(AUDITOR, flags_of("--json %s %s", flags, sight).text));
}

/* After each event, a line "LP 0 at TIME: ENTITY@TIME ...". */
static const char *predictions(const char *flags)
{
    setenv("AUDIT_ALOUD", "1", 1);
    return audit(flags, "").err;
}

/* Entity 1 waits from 2 to 3, and entity 2 from 4 to 6. No delay varies, so foresight adds nothing.
 */
START_TEST(predictions_know_the_queue_and_the_entity_that_is_yet_to_come)
{
    write_bakery();
    const char *said = predictions(flags_of(NETWORK " %s", sights[_i]).text);
    assert_contains(said, "LP 0 at 0: 0@4.5\n");
    assert_contains(said, "LP 0 at 0: 0@4.5 1@6.5\n"
                          "LP 0 at 2: 0@4.5 1@7.5 2@8.5\n"
                          "LP 0 at 3: 1@7.5 2@8.5\n"
                          "LP 0 at 4: 1@7.5 2@10.5\n"
                          "LP 1 at 4.5:\n"
                          "LP 0 at 6: 2@10.5\n");
    assert_contains(said, "LP 0 at 9:\n");
}
END_TEST

/* `modules` lead from 'new' to 'van', which has a lag of 1, or to 'bin'. */
static void write_sender(const char *resources, const char *modules)
{
    write_network(
        "{'types': ['A', 'B'], 'plants': [{'name': 'a', 'resources': [%s], 'modules': [%s,"
        "{'name': 'van', 'module': 'TRANSPORT', 'plant': 'b', 'enter': 'in', 'lag': 1},"
        "{'name': 'bin', 'module': 'DISPOSE'}]},"
        "{'name': 'b', 'modules': [{'name': 'in', 'module': 'ENTER', 'next': 'out'},"
        "{'name': 'out', 'module': 'DISPOSE'}]}]}",
        resources, modules);
}

static void write_crowd(int entities, int capacity)
{
    write_sender(flags_of("{'name': 'r', 'capacity': %d}", capacity).text,
                 flags_of("{'name': 'new', 'module': 'CREATE', 'type': 'A', 'interval': 0,"
                          " 'limit': %d, 'next': 'work'}, {'name': 'work', 'module': 'PROCESS',"
                          " 'resource': 'r', 'delay': 10, 'next': 'van'}",
                          entities)
                     .text);
}

static const char *last_line(const char *text)
{
    const char *line = text + strlen(text) - 1;
    while (line > text && line[-1] != '\n')
        line--;
    return line;
}

/* Two are in service and 16 wait their turns. Entity 18 stands for the other 82. */
START_TEST(a_long_queue_is_listed_in_part_and_by_its_turns)
{
    write_crowd(100, 2);
    const char *said = predictions(flags_of(NETWORK " --until 1 %s", sights[_i]).text);
    ck_assert_str_eq(strchr(last_line(said), ':'),
                     ": 0@11 1@11 2@21 3@21 4@31 5@31 6@41 7@41 8@51 9@51 10@61 11@61 12@71 13@71 "
                     "14@81 15@81 16@91 17@91 18@101\n");
}
END_TEST

/* An A holds the press from 0 to 50. The B that is created at 1 has to wait for it. */
START_TEST(foresight_sees_a_queue_further_on)
{
    write_sender(
        "{'name': 'saw'}, {'name': 'press'}",
        "{'name': 'old', 'module': 'CREATE', 'type': 'A', 'interval': 0, 'limit': 1, 'next': "
        "'jam'},"
        "{'name': 'jam', 'module': 'PROCESS', 'resource': 'press', 'delay': 50, 'next': 'bin'},"
        "{'name': 'new', 'module': 'CREATE', 'type': 'B', 'interval': 1, 'limit': 1, 'next': "
        "'cut'},"
        "{'name': 'cut', 'module': 'PROCESS', 'resource': 'saw', 'delay': 2, 'next': 'form'},"
        "{'name': 'form', 'module': 'PROCESS', 'resource': 'press', 'delay': 4, 'next': 'van'}");
    assert_contains(predictions(NETWORK), "LP 0 at 1: 1@55\n");
    assert_contains(predictions(NETWORK " --set foresight=false"), "LP 0 at 1: 1@8\n");
}
END_TEST

/* An entity comes every 10, is served for 2 to 6, and now and then goes on. So none ever waits. */
static void write_rare_sender(double chance)
{
    write_sender("{'name': 'r'}",
                 flags_of("{'name': 'new', 'module': 'CREATE', 'type': 'A', 'interval': 10,"
                          " 'next': 'work'}, {'name': 'work', 'module': 'PROCESS', 'resource': 'r',"
                          " 'delay': {'uniform': [2, 6]}, 'next': 'check'},"
                          "{'name': 'check', 'module': 'DECIDE', 'branches': ["
                          "{'chance': %g, 'next': 'van'}, {'chance': %.12g, 'next': 'bin'}]}",
                          chance, 1 - chance)
                     .text);
}

START_TEST(foresight_knows_the_first_transfer_from_the_start)
{
    write_rare_sender(0.02);
    const char *story = produce(flags_of(NETWORK " --set narrate=true --seed %d", _i).text).err;
    const char *arrival = strstr(story, ": b: A ");
    ck_assert_ptr_nonnull(arrival);
    while (arrival[-1] != '\n')
        arrival--;
    double time;
    int entity;
    ck_assert_int_eq(sscanf(arrival, "%lf: b: A %d", &time, &entity), 2);
    assert_contains(predictions(flags_of(NETWORK " --until 0 --seed %d", _i).text),
                    flags_of("LP 0 at 0: %d@%.6g\n", entity, time).text);
}
END_TEST

START_TEST(without_foresight_each_entity_may_go_on_after_its_least_delay)
{
    write_rare_sender(0.02);
    const char *said = predictions(NETWORK " --until 10 --set foresight=false");
    assert_contains(said, "LP 0 at 0: 0@13\n");
    assert_contains(said, "LP 0 at 10: 0@13 1@23\n");
}
END_TEST

/* A scout looks at 1,024 entities, and again once 513 of them have been created. */
START_TEST(with_no_transfer_in_sight_the_prediction_stays_far_ahead)
{
    write_rare_sender(1e-12);
    const char *said = predictions(NETWORK " --until 5130");
    assert_contains(said, "LP 0 at 0: 512@10253\n");
    assert_contains(said, "LP 0 at 5130: 1025@15383\n");
}
END_TEST

/* A fast one often comes more than 16 after the first slow one, where no scout has looked. */
START_TEST(predictions_hold_where_a_much_later_entity_overtakes)
{
    write_sender(
        "{'name': 'r', 'capacity': 1000}",
        "{'name': 'new', 'module': 'CREATE', 'type': 'A', 'interval': 1, 'next': 'if'},"
        "{'name': 'if', 'module': 'DECIDE', 'branches': ["
        "{'chance': 0.95, 'next': 'slow'}, {'chance': 0.05, 'next': 'van'}]},"
        "{'name': 'slow', 'module': 'PROCESS', 'resource': 'r', 'delay': 500, 'next': 'van'}");
    ck_assert_double_gt(result(audit(NETWORK " --until 400", sights[1]), "transfers"), 0);
}
END_TEST

/* Most entities go round more often than a look ahead follows them. And two tenths that are added
 * to a time one by one can come to less than their sum does. */
START_TEST(predictions_hold_on_a_long_loop_of_inexact_delays)
{
    write_sender(
        "{'name': 'r', 'capacity': 5}",
        "{'name': 'new', 'module': 'CREATE', 'type': 'A', 'interval': 7.7, 'next': 'one'},"
        "{'name': 'one', 'module': 'PROCESS', 'resource': 'r', 'delay': 0.1, 'next': 'two'},"
        "{'name': 'two', 'module': 'PROCESS', 'resource': 'r', 'delay': 0.1, 'next': 'six'},"
        "{'name': 'six', 'module': 'PROCESS', 'resource': 'r', 'delay': 0.1, 'next': 'if'},"
        "{'name': 'if', 'module': 'DECIDE', 'branches': ["
        "{'chance': 0.98, 'next': 'one'}, {'chance': 0.02, 'next': 'van'}]}");
    ck_assert_double_gt(result(audit(NETWORK " --until 2000", sights[_i]), "transfers"), 100);
}
END_TEST

static const char *const examples[] = {"", "--set plants=4 --set variability=0",
                                       "--set plants=3 --set transfer=1 --set variability=1.6",
                                       "--set transfer=0.0005 --until 200000"};

START_TEST(predictions_hold_on_the_example)
{
    struct outcome run = audit(examples[_i / 2], sights[_i % 2]);
    ck_assert_double_gt(result(run, "transfers"), 0);
    ck_assert_str_eq(digest_in(run).text, digest_in(produce(examples[_i / 2])).text);
}
END_TEST

START_TEST(predictions_hold_in_a_maze_and_leave_the_digest_alone)
{
    maze_make(_i);
    struct outcome blind = audit(NETWORK, sights[0]);
    ck_assert_str_eq(digest_in(audit(NETWORK, sights[1])).text, digest_in(blind).text);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, predictions_know_the_queue_and_the_entity_that_is_yet_to_come, 0, 2);
    tcase_add_loop_test(tests, a_long_queue_is_listed_in_part_and_by_its_turns, 0, 2);
    tcase_add_test(tests, foresight_sees_a_queue_further_on);
    tcase_add_loop_test(tests, foresight_knows_the_first_transfer_from_the_start, 1, 4);
    tcase_add_test(tests, without_foresight_each_entity_may_go_on_after_its_least_delay);
    tcase_add_test(tests, with_no_transfer_in_sight_the_prediction_stays_far_ahead);
    tcase_add_test(tests, predictions_hold_where_a_much_later_entity_overtakes);
    tcase_add_loop_test(tests, predictions_hold_on_a_long_loop_of_inexact_delays, 0, 2);
    tcase_add_loop_test(tests, predictions_hold_on_the_example, 0, 2 * ARRAY_LENGTH(examples));
    tcase_add_loop_test(tests, predictions_hold_in_a_maze_and_leave_the_digest_alone, 0,
                        number_from_environment("MAZE_RUNS", 40));
}
