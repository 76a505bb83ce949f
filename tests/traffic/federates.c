/* The processes on several federates, and what a subscriber sees of them. */
#include "base/array.h"
#include "run.h"
#include "sim/watcher.h"
#include "support/test.h"

#include <endian.h>

static struct outcome spread(const char *method, const char *federates, const char *flags)
{
    return run_federated("traffic", flags_of("--json --set unit_us=0 --sync %s --federates %s %s",
                                             method, federates, flags)
                                        .text);
}

static void assert_same_digest(const char *method, const char *federates, const char *flags)
{
    struct outcome run = spread(method, federates, flags);
    ck_assert_str_eq(digest_in(run).text, digest_in(play(flags)).text);
    ck_assert_double_gt(number_in(run, "sync.remote_events"), 0);
}

static const char *const cases[] = {"--set case=A --until 1000", "--set case=B --until 5000",
                                    "--set case=C --until 1000", "--set case=D --until 5000"};

START_TEST(a_case_has_the_sequential_digest_on_two_to_four_federates)
{
    assert_same_digest("conservative", "2", cases[_i]);
    assert_same_digest("conservative", "3 --map round-robin", cases[_i]);
    assert_same_digest("conservative", "4", cases[_i]);
}
END_TEST

/* Every kind of event, and whole-numbered times, which make ties. */
static const char *mixture(int delay)
{
    return profile(
        "{'delay': %d, 'until': 150, 'groups': ["
        "{'name': 'a', 'count': 3, 'to': ['a', 'b'], 'interval': {'poisson': 4}, 'replies': 'wait',"
        "'shares': {'read_only': 0.4, 'local': 0.3, 'spreading': 0.3}, 'recovered': 0.2,"
        "'state_bytes': 1001, 'work': {'receive': {'uniform': [0, 9]}}},"
        "{'name': 'b', 'count': 3, 'to': ['b', 'a'], 'offset': {'uniform': [-2, 2]}, 'interval': 3,"
        "'replies': 'async', 'burst': {'messages': 4, 'pause': {'exponential': 20}},"
        "'shares': {'read_only': 0.5, 'spreading': 0.5}, 'federates': [2, 0]}]}",
        delay);
}

START_TEST(writes_and_ties_have_the_sequential_digest)
{
    assert_same_digest("conservative", "3", mixture(_i));
}
END_TEST

static const char *const variants[] = {"timewarp", "timewarp-lazy", "timewarp-lazy-rollback",
                                       "timewarp-reevaluate"};

START_TEST(speculation_leaves_the_digest_alone)
{
    assert_same_digest(variants[_i], "3", flags_of("--set window=1e9 %s", mixture(1)).text);
}
END_TEST

/* A straggler that changes no message gives lazy cancellation nothing to cancel, whenever it comes.
 * The stagger keeps the federates out of step. */
START_TEST(lazy_cancellation_withdraws_nothing_without_a_spreading_write)
{
    const char *flag = profile("{'groups': [{'name': 'a', 'count': 3, 'to': 'b', 'messages': 50,"
                               "'interval': {'uniform': [0, 9]}, 'replies': 'wait', 'stagger': 50,"
                               "'shares': {'read_only': 0.3, 'local': 0.7}, 'recovered': 0.3},"
                               "{'name': 'b'}]}");
    struct outcome run = spread("timewarp-lazy", "4", flags_of("--set window=1e9 %s", flag).text);
    ck_assert_double_eq(number_in(run, "sync.anti_messages"), 0);
}
END_TEST

/* Process 0 sends two messages to process 2, and process 1 one to process 3. */
static const struct mapping {
    const char *senders, *receivers, *federates;
    int remote_events;
} mappings[] = {
    {"[0, 1]", "[0, 1]", "2", 0}, {"[0]", "[0, 1]", "2", 1},
    {"[0, 1]", "[1]", "2", 2},    {"[2, 5]", "[0, 1]", "2", 0},
    {"[2, 1]", "[0, 1]", "3", 2}, {"[0, 1]", "[0, 1]", "2 --map block", 3},
};

START_TEST(the_mapping_decides_which_messages_leave_a_federate)
{
    const struct mapping *mapping = &mappings[_i];
    const char *flag = profile("{'until': 29, 'groups': [{'name': 'a', 'count': 2, 'to': 'b',"
                               "'offset': 0, 'interval': 10, 'stagger': 10, 'federates': %s},"
                               "{'name': 'b', 'count': 2, 'federates': %s}]}",
                               mapping->senders, mapping->receivers);
    ck_assert_double_eq(
        number_in(spread("conservative", mapping->federates, flag), "sync.remote_events"),
        mapping->remote_events);
}
END_TEST

struct picture {
    rti_attribute sent;
    int updates;
};

/* Case B's processes send every 200, and the second is 100 behind. */
static void check_update(rti_federate *watcher, const rti_event *event, void *context)
{
    (void)watcher;
    struct picture *picture = context;
    if (event->kind != RTI_EVENT_REFLECT)
        return;
    int process;
    uint64_t sent;
    ck_assert_int_eq(sscanf(event->object_name, "Process-%d", &process), 1);
    ck_assert_uint_eq(event->attributes[0].size, sizeof sent);
    memcpy(&sent, event->attributes[0].data, sizeof sent);
    if (sent)
        ck_assert_double_eq(event->time.real, 200.0 * (double)be64toh(sent) + 100 * process);
    picture->updates++;
}

static void watch(struct picture *picture)
{
    static const char *const names[] = {"Process.Sent", NULL};
    watch_model("traffic", names, &picture->sent, check_update, picture);
}

START_TEST(a_watcher_sees_every_start_and_send)
{
    struct picture picture = {0};
    start_rtiexec(NULL);
    struct process model = start_model(TRAFFIC, "--watchers 1 --set case=B --until 1000");
    watch(&picture);
    succeeded(process_finish(&model, 0));
    ck_assert_int_eq(picture.updates, 2 + 5 + 4);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_case_has_the_sequential_digest_on_two_to_four_federates, 0,
                        ARRAY_LENGTH(cases));
    tcase_add_loop_test(tests, writes_and_ties_have_the_sequential_digest, 0, 2);
    tcase_add_loop_test(tests, speculation_leaves_the_digest_alone, 0, ARRAY_LENGTH(variants));
    tcase_add_test(tests, lazy_cancellation_withdraws_nothing_without_a_spreading_write);
    tcase_add_loop_test(tests, the_mapping_decides_which_messages_leave_a_federate, 0,
                        ARRAY_LENGTH(mappings));
    tcase_add_test(tests, a_watcher_sees_every_start_and_send);
}
