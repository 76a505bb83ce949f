/* What the modules do, on networks that can be worked out by hand. */
#include "maze.h"
#include "run.h"
#include "support/test.h"

#include <math.h>

/* The saw works from 0 to 9, and the entities wait for it for 0, 1 and 2. The oven has them from
 * 4.5, 7.5 and 11.5, as the last waits for 1. They are done at 11.5, 14.5 and 18.5. */
START_TEST(the_bakery_has_the_results_worked_out_by_hand)
{
    static const struct {
        const char *name;
        double value;
    } expected[] = {
        {"created", 3},
        {"disposed", 3},
        {"transfers", 3},
        {"arrivals", 3},
        {"present", 0},
        {"throughput", 3 / 20.0},
        {"time_in_system", (11.5 + 12.5 + 14.5) / 3},
        {"wait", 4 / 6.0},
        {"queue_length", 4 / 20.0},
        {"longest_queue", 1},
        {"utilization", (9 + 21) / 60.0},
        {"throughput_A", 0},
        {"throughput_B", 3 / 20.0},
        {"time_in_system_B", (11.5 + 12.5 + 14.5) / 3},
        {"throughput_east", 3 / 20.0},
        {"time_in_east", (3 + 4 + 5) / 3.0},
        {"time_in_west", (7 + 7 + 8) / 3.0},
        {"queue_length_east", 3 / 20.0},
        {"utilization_west", 21 / 40.0},
        {"wait_east_saw", 1},
        {"wait_west_oven", 1 / 3.0},
        {"queue_length_west_oven", 1 / 20.0},
        {"utilization_east_saw", 9 / 20.0},
        {"utilization_west_oven", 21 / 40.0},
        {"disposed_west_shop", 3},
    };
    write_bakery();
    struct outcome run = produce(NETWORK);
    for (size_t i = 0; i < sizeof expected / sizeof *expected; i++)
        assert_result(run, expected[i].name, expected[i].value, ROUNDING);
    ck_assert(isnan(result(run, "time_in_system_A")));
    ck_assert_double_eq(number_in(run, "events"), 12);
}
END_TEST

START_TEST(a_run_can_end_with_its_last_entity_or_at_once)
{
    write_bakery();
    assert_result(produce(NETWORK " --until inf"), "throughput", 3 / 18.5, ROUNDING);
    assert_result(produce(NETWORK " --stop sum(disposed_west_shop)>=2"), "throughput", 2 / 14.5,
                  ROUNDING);
    assert_result(produce(NETWORK " --until 0"), "throughput", 0, 0);
}
END_TEST

/* One worker does both steps. The first entity's second step comes after the other's first. */
START_TEST(modules_that_share_a_resource_share_its_queue)
{
    write_network(
        "{'types': ['raw', 'done'], 'plants': [{'name': 'p', 'resources': [{'name': 'worker'}],"
        "'modules': [{'name': 'new', 'module': 'create', 'type': 'raw', 'interval': 1, 'limit': 2,"
        " 'next': 'sort'},"
        "{'name': 'sort', 'module': 'Decide', 'branches': [{'type': 'raw', 'next': 'fit'},"
        " {'next': 'pack'}]},"
        "{'name': 'fit', 'module': 'PROCESS', 'resource': 'worker', 'delay': 5, 'next': 'mark'},"
        "{'name': 'mark', 'module': 'ASSIGN', 'type': 'done', 'next': 'sort'},"
        "{'name': 'pack', 'module': 'PROCESS', 'resource': 'worker', 'delay': 2, 'next': 'belt'},"
        "{'name': 'belt', 'module': 'TRANSPORT', 'plant': 'p', 'enter': 'door', 'lag': 10},"
        "{'name': 'door', 'module': 'ENTER', 'next': 'end'},"
        "{'name': 'end', 'module': 'DISPOSE'}]}]}");
    struct outcome run = produce(NETWORK " --set narrate=true");
    assert_contains(run.err, "6: p: raw 1 starts fit\n6: p: done 0 reaches pack\n");
    assert_contains(run.err, "11: p: done 0 starts pack\n");
    assert_contains(run.err, "13: p: done 1 starts pack\n");
    assert_contains(run.err, "23: p: done 0 reaches end\n");
    assert_contains(run.err, "25: p: done 1 reaches end\n");
    assert_result(run, "transfers", 0, 0);
    assert_result(run, "utilization", 14 / 5000.0, ROUNDING);
}
END_TEST

START_TEST(results_get_names_of_their_own_whatever_the_things_are_called)
{
    write_network("{'until': 10, 'types': ['a b', 'a-b'], 'plants': [{'name': 'system',"
                  "'modules': [{'name': 'new', 'module': 'CREATE', 'type': 'a-b', 'interval': 1,"
                  "'next': 'Müll'}, {'name': 'Müll', 'module': 'DISPOSE'}]}]}");
    struct outcome run = produce(NETWORK);
    assert_result(run, "throughput_a_b", 0, 0);
    assert_result(run, "throughput_a_b_2", 1, 0);
    assert_result(run, "time_in_system_2", 0, 0);
    assert_result(run, "disposed_system_M_ll", 10, 0);
}
END_TEST

static int count_of(const char *text, const char *part)
{
    int count = 0;
    for (size_t length = strlen(part); *text; text++)
        count += strncmp(text, part, length) == 0;
    return count;
}

START_TEST(no_entity_is_lost_or_made_up_in_a_maze)
{
    maze_make(_i);
    struct outcome run = produce(NETWORK " --set narrate=true --until 60");
    double on_the_way = result(run, "transfers") - result(run, "arrivals");
    ck_assert_double_ge(on_the_way, 0);
    ck_assert_double_eq(result(run, "created"),
                        result(run, "disposed") + result(run, "present") + on_the_way);
    ck_assert_double_eq(result(run, "created"),
                        count_of(run.err, "leaves m2\n") + count_of(run.err, "leaves m3\n"));
    ck_assert_double_eq(result(run, "disposed"), count_of(run.err, "reaches m15\n"));
}
END_TEST

START_TEST(the_default_is_the_shipped_file)
{
    struct outcome file = produce("--set network=" SOURCE_DIR "/federates/factory/two-plants.json");
    struct outcome built_in = produce("");
    ck_assert_str_eq(digest_in(file).text, digest_in(built_in).text);
    ck_assert_double_gt(number_in(built_in, "events"), 2000);
    ck_assert_str_ne(digest_in(produce("--seed 2")).text, digest_in(built_in).text);
}
END_TEST

/* With no transfer and no spread, an A comes every 15, and is done within 10 + 4 + 3. */
START_TEST(the_example_with_constant_delays_never_queues)
{
    struct outcome run =
        produce("--set variability=0 --set transfer=0 --set plants=3 --until 1500");
    assert_result(run, "created", 3 * 100, 0);
    assert_result(run, "transfers", 0, 0);
    assert_result(run, "longest_queue", 0, 0);
    assert_result(run, "utilization_plant3_server4", 99 * 4 / 1500.0, ROUNDING);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_bakery_has_the_results_worked_out_by_hand);
    tcase_add_test(tests, a_run_can_end_with_its_last_entity_or_at_once);
    tcase_add_test(tests, modules_that_share_a_resource_share_its_queue);
    tcase_add_test(tests, results_get_names_of_their_own_whatever_the_things_are_called);
    tcase_add_loop_test(tests, no_entity_is_lost_or_made_up_in_a_maze, 0, 12);
    tcase_add_test(tests, the_default_is_the_shipped_file);
    tcase_add_test(tests, the_example_with_constant_delays_never_queues);
}
