/* The plants on several federates, and what a subscriber sees of them. */
#include "base/array.h"
#include "maze.h"
#include "run.h"
#include "sim/watcher.h"
#include "support/test.h"

#include <endian.h>

static void assert_sequential_digest(const char *flags, const char *way)
{
    struct outcome run = run_federated("factory", flags_of("--json %s %s", flags, way).text);
    ck_assert_str_eq(digest_in(run).text, digest_in(produce(flags)).text);
}

static const char *const ways[] = {
    "--sync conservative --federates 3",
    "--sync predicted --federates 4 --self-check",
    "--sync paced --federates 2 --set latency_ms=0.05",
    "--sync predicted --federates 2 --set foresight=false",
    "--sync null-eager --federates 2 --map round-robin",
    "--sync superstep --federates 2",
    "--sync timewarp --federates 4",
    "--sync timewarp-lazy --federates 3 --set window=1e9",
    "--sync timewarp-reevaluate --federates 2 --set window=1e9",
    "--self-check",
};

START_TEST(a_maze_has_the_sequential_digest)
{
    maze_make(_i);
    assert_sequential_digest(NETWORK " --until 60", ways[_i % ARRAY_LENGTH(ways)]);
}
END_TEST

START_TEST(plants_that_nothing_joins_need_no_lookahead)
{
    write_network("{'until': 50, 'types': ['A'], 'plants': ["
                  "{'name': 'a', 'modules': [{'name': 'end', 'module': 'DISPOSE'}]},"
                  "{'name': 'b', 'modules': [{'name': 'end', 'module': 'DISPOSE'}, {'name': 'new',"
                  " 'module': 'CREATE', 'type': 'A', 'interval': 1, 'next': 'end'}]}]}");
    assert_sequential_digest(NETWORK, "--sync null-blocked --federates 2");
}
END_TEST

/* The n-th entity leaves at time n + 4, so the rate first passes a half with the fifth. */
START_TEST(a_run_can_stop_on_its_throughput)
{
    write_network("{'types': ['A'], 'plants': [{'name': 'a', 'modules': ["
                  "{'name': 'end', 'module': 'DISPOSE'}, {'name': 'new', 'module': 'CREATE',"
                  " 'type': 'A', 'first': 5, 'interval': 1, 'next': 'end'}]}]}");
    struct outcome run =
        run_alone(FACTORY, NETWORK " --json --until 50 --stop sum(throughput)>0.5");
    ck_assert_double_eq(number_in(succeeded(run), "end_time"), 9);
}
END_TEST

START_TEST(rti_run_passes_on_a_graph_and_nothing_else)
{
    struct outcome run = succeeded(run_federated("factory", "--set show=graphviz --federates 2"));
    ck_assert_str_eq(run.out, run_alone(FACTORY, "--set show=graphviz").out);
    ck_assert_str_eq(run.err, "");
}
END_TEST

struct diary {
    char text[2048];
    size_t length;
};

static void note(rti_federate *watcher, const rti_event *event, void *context)
{
    (void)watcher;
    struct diary *diary = context;
    struct flags value = {"gone"};
    if (event->kind == RTI_EVENT_REFLECT) {
        uint32_t number;
        ck_assert_uint_eq(event->attributes[0].size, sizeof number);
        memcpy(&number, event->attributes[0].data, sizeof number);
        value = flags_of("%u", be32toh(number));
    } else if (event->kind != RTI_EVENT_REMOVE) {
        return;
    }
    diary->length +=
        (size_t)snprintf(diary->text + diary->length, sizeof diary->text - diary->length,
                         "%g: %s %s\n", event->time.real, event->object_name, value.text);
    ck_assert_uint_lt(diary->length, sizeof diary->text);
}

static void watch(struct diary *diary)
{
    static const char *const names[] = {"Resource.Waiting", "Entity.Plant", NULL};
    watch_model("factory", names, (rti_attribute[2]){0}, note, diary);
}

START_TEST(a_watcher_sees_the_queues_and_an_entity_from_plant_to_plant)
{
    struct diary diary = {0};
    write_bakery();
    start_rtiexec(NULL);
    struct process model = start_model(FACTORY, NETWORK " --watchers 1");
    watch(&diary);
    succeeded(process_finish(&model, 0));
    assert_contains(diary.text, "0: Resource-1 0\n");
    assert_contains(diary.text, "\n4: Entity-2 0\n4: Resource-0 1\n");
    assert_contains(diary.text, "\n10.5: Entity-2 1\n10.5: Resource-1 1\n");
    assert_contains(diary.text, "\n18.5: Entity-2 gone\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_maze_has_the_sequential_digest, 0,
                        number_from_environment("MAZE_RUNS", 3 * ARRAY_LENGTH(ways)));
    tcase_add_test(tests, plants_that_nothing_joins_need_no_lookahead);
    tcase_add_test(tests, a_run_can_stop_on_its_throughput);
    tcase_add_test(tests, rti_run_passes_on_a_graph_and_nothing_else);
    tcase_add_test(tests, a_watcher_sees_the_queues_and_an_entity_from_plant_to_plant);
}
