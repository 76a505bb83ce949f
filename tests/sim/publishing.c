/* What a plain subscriber sees of a model. */
#include "straggler.h"
#include "support/scratch.h"
#include "support/test.h"
#include "watcher.h"
#include "ways.h"

#include <stdlib.h>

#define ok(call) ck_assert_msg((call) == RTI_OK, "%s", rti_error(watcher))

static rti_federate *watcher;
static rti_object_class thing;
static rti_attribute value;
static struct flags seen;

static void note_event(rti_federate *federate, const rti_event *event, void *context)
{
    (void)federate;
    (void)context;
    if (event->kind == RTI_EVENT_REFLECT || event->kind == RTI_EVENT_REMOVE)
        ck_assert(event->order == RTI_ORDER_TIMESTAMP || event->time.type == RTI_TIME_NONE);
    if (event->kind == RTI_EVENT_REFLECT)
        seen = flags_of("%s%s at %g is %g; ", seen.text, event->object_name, event->time.real,
                        *(const double *)event->attributes[0].data);
    else if (event->kind == RTI_EVENT_REMOVE && event->time.type)
        seen = flags_of("%s%s at %g is gone; ", seen.text, event->object_name, event->time.real);
}

static void join(void)
{
    struct puppet_watcher joined = join_puppet(note_event);
    watcher = joined.federate;
    thing = joined.thing;
    value = joined.value;
}

/* Returns the lead. */
static struct process start_puppets(int way, const char *flags)
{
    static const char *const methods[WAYS] = {"sequential", "conservative", "null-blocked",
                                              "null-eager", "timewarp",     "risk-free",
                                              "stepped",    "superstep"};
    int federates = way == 0 ? 1 : 2;
    struct process process = {0};
    for (int index = federates - 1; index >= 0; index--)
        process = start_model(PUPPET, flags_of("--sync %s --federates %d --index %d %s",
                                               methods[way], federates, index, flags)
                                          .text);
    return process;
}

static bool advance_to_next(void)
{
    rti_time final = rti_final_time(RTI_TIME_FLOAT);
    rti_time granted;
    ok(rti_advance_to_next(watcher, final, &granted));
    return granted.real < final.real;
}

START_TEST(a_watcher_gets_every_change_in_the_order_of_time)
{
    start_rtiexec(NULL);
    join();
    struct process lead = start_puppets(
        _i, "--watchers 1 --until 9 --set play=0@i:publish,7,1/0@i:at,1,2,1/1@1:publish,7,2/"
            "1@1:publish,8,3/1@1:at,0,4,2/0@2:withdraw,7/0@2:withdraw,6/0@2:at,0,5,3/"
            "0@3:publish,7,4/1@f:publish,8,5");
    ok(rti_synchronize(watcher, "earlier", 2));
    ok(rti_synchronize(watcher, "start", 2));
    while (advance_to_next())
        continue;
    ck_assert_str_eq(seen.text, "Thing-7 at 0 is 1; Thing-7 at 2 is 2; Thing-8 at 2 is 3; "
                                "Thing-7 at 4 is gone; Thing-7 at 5 is 4; Thing-8 at 9 is 5; ");
    ok(rti_close(watcher));
    succeeded(process_finish(&lead, 0));
}
END_TEST

START_TEST(a_watcher_sees_nothing_of_what_is_rolled_back)
{
    make_meeting_place();
    start_rtiexec(NULL);
    join();
    struct process lead =
        start_puppets(_i, "--json --watchers 1 " STRAGGLER(5) "/1@5:mark,1/1@7:show_mark");
    ok(rti_synchronize(watcher, "start", 2));
    while (advance_to_next())
        continue;
    ck_assert_str_eq(seen.text, "Thing-0 at 7 is 1; ");
    ok(rti_close(watcher));
    ck_assert_double_eq(number_in(process_finish(&lead, 0), "sync.rollbacks"), 1);
}
END_TEST

#define CHATTY                                           \
    "--watchers 1 --until 20000 --set quiet=true --set " \
    "play=0@i:send,0,1,1/0@1:send,0,1,1/0@1:publish,7,1"

static void count_updates(rti_federate *federate, const rti_event *event, void *count)
{
    (void)federate;
    *(int *)count += event->kind == RTI_EVENT_REFLECT;
}

static int watch_to_the_end(void)
{
    int updates = 0;
    ok(rti_set_handler(watcher, count_updates, &updates));
    while (advance_to_next())
        continue;
    ok(rti_close(watcher));
    return updates;
}

START_TEST(a_watcher_with_a_full_queue_slows_the_run_and_misses_nothing)
{
    write_file("small.json", "{\"limits\": {\"queue_bytes\": 10000}}");
    start_rtiexec(COMMAND("--config", "small.json", "--log-level", "off"));
    join();
    struct process lead = start_puppets(_i, CHATTY);
    ok(rti_synchronize(watcher, "start", 2));
    ck_assert_int_eq(watch_to_the_end(), 20000);
    succeeded(process_finish(&lead, 0));
}
END_TEST

START_TEST(rti_run_keeps_its_rtiexec_until_the_watchers_have_left)
{
    static const char rti[] = BIN_DIR "/rti", puppet[] = PUPPET, flags[] = CHATTY;
    struct process run =
        process_start(COMMAND("sh", "-c", "exec \"$0\" run \"$1\" $2 2>&1", rti, puppet, flags));
    const char *address = strstr(process_read_line(&run), "tcp://");
    ck_assert_ptr_nonnull(address);
    setenv("RTI_ADDRESS", address, 1);
    join();
    ok(rti_synchronize(watcher, "start", 2));
    while (!strstr(process_read_line(&run), "waiting for 1 other federate to leave"))
        continue;
    ck_assert_int_eq(watch_to_the_end(), 20000);
    succeeded(process_finish(&run, 0));
}
END_TEST

START_TEST(a_late_watcher_can_ask_for_the_present_values)
{
    start_rtiexec(NULL);
    struct process lead = start_puppets(
        _i,
        "--publish --set work_us=1000 --set play=0@i:publish,7,1/0@i:publish,7,2/0@i:send,0,1,1/"
        "0@1:send,0,1,1");
    process_read_line(&lead);
    join();
    ok(rti_request_class_update(watcher, thing, &value, 1, NULL));
    ck_assert(advance_to_next());
    assert_contains(seen.text, "Thing-7 at ");
    assert_contains(seen.text, " is 2; ");
    ok(rti_close(watcher));
}
END_TEST

START_TEST(a_watcher_that_has_run_ahead_is_told_how_to_wait)
{
    start_rtiexec(NULL);
    join();
    ok(rti_advance(watcher, rti_float_time(50)));
    struct process lead = start_puppets(0, "--publish");
    struct outcome outcome = process_finish(&lead, 0);
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.err,
                    "is at 50 already; let it wait at the synchronization point 'start'");
    ok(rti_close(watcher));
}
END_TEST

START_TEST(an_attribute_that_the_fom_lacks_stops_the_run)
{
    struct outcome run = run_puppet(1, "--publish --set play=0@i:at,0,3,1/0@1:misname,7");
    ck_assert_int_eq(run.status, 1);
    assert_contains(run.err, "LP 0 at time 3 cannot publish Thing-7: ");
    assert_contains(run.err, "did you mean 'Value'?");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_watcher_gets_every_change_in_the_order_of_time, 0, WAYS);
    tcase_add_loop_test(tests, a_watcher_with_a_full_queue_slows_the_run_and_misses_nothing, 0, 2);
    tcase_add_loop_test(tests, a_watcher_sees_nothing_of_what_is_rolled_back, FIRST_OPTIMISTIC_WAY,
                        WAYS_WITHOUT_STEPS);
    tcase_add_test(tests, rti_run_keeps_its_rtiexec_until_the_watchers_have_left);
    tcase_add_loop_test(tests, a_late_watcher_can_ask_for_the_present_values, 0, WAYS);
    tcase_add_test(tests, a_watcher_that_has_run_ahead_is_told_how_to_wait);
    tcase_add_test(tests, an_attribute_that_the_fom_lacks_stops_the_run);
}
