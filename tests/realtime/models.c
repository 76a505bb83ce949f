/* Models in real time, under every method. */
#include "sim/runs.h"
#include "support/test.h"

#include "base/clock.h"
#include "sim/methods/method.h"

#include <rti/rti.h>

#include <poll.h>
#include <stdlib.h>

#define assert_ok(call) ck_assert_msg((call) == RTI_OK, "%s", rti_error(outsider))

static rti_federate *outsider;

static const char torus[] = BIN_DIR "/torus";

static void assert_has_the_usual_digest(struct outcome outcome, const char *flags)
{
    ck_assert_str_eq(digest_in(succeeded(outcome)).text,
                     digest_in(succeeded(run_alone(torus, flags))).text);
}

/* A run that a condition stops does not wait for an end time. So only the brake can make it take
 * this long: the grant for time 1000 covers all its events. */
START_TEST(no_event_runs_before_its_wall_time)
{
    static const char model[] = "--json --set size=4 --set least_service=1000 --set "
                                "extra_service=400 --stop sum(served)>=10";
    struct flags flags =
        flags_of("--realtime 20000 --federates 2 --sync %s %s", methods[_i]->name, model);
    instant before = clock_now();
    struct outcome outcome = run_federated(torus, flags.text);
    double seconds = (double)(clock_now() - before) / SECOND;
    assert_has_the_usual_digest(outcome, model);
    ck_assert_double_gt(number_in(outcome, "end_time"), 1000);
    ck_assert_double_ge(seconds, number_in(outcome, "end_time") / 20000);
}
END_TEST

START_TEST(a_run_lasts_until_its_end_time_is_due)
{
    struct outcome outcome =
        succeeded(run_federated(torus, "--json --set jobs=0 --until 100 --realtime 1000"));
    ck_assert_double_ge(number_in(outcome, "wall_seconds"), 0.1);
}
END_TEST

static void start_host(void)
{
    start_rtiexec(NULL);
    outsider = rti_open();
    assert_ok(rti_connect(outsider, NULL));
}

static rti_pace await_state(rti_pace_state state)
{
    rti_pace pace = {0};
    while (rti_query_pace(outsider, "torus", &pace) != RTI_OK || pace.state != state)
        poll(NULL, 0, 1);
    return pace;
}

static struct process start_run(const char *flags)
{
    return start_model(BIN_DIR "/rti",
                       flags_of("run torus --address %s %s", getenv("RTI_ADDRESS"), flags).text);
}

/* A subscriber that is not constrained gets each update as soon as the model lets it out. */
static void subscribe_to_queues(void)
{
    rti_object_class queue;
    rti_attribute jobs;
    assert_ok(rti_join(outsider, &(rti_join_options){.federation = "torus"}));
    assert_ok(rti_find_object_class(outsider, "Queue", &queue));
    assert_ok(rti_find_attribute(outsider, queue, "Jobs", &jobs));
    assert_ok(rti_subscribe_attributes(outsider, queue, &jobs, 1));
}

/* Of sixteen busy servers, some finish in any 100 units of time. */
static void assert_runs_just_to(double time)
{
    double latest = 0;
    for (rti_time galt = rti_float_time(0); galt.real < time; poll(NULL, 0, 1)) {
        assert_ok(rti_query_galt(outsider, &galt));
        for (const rti_event *event; rti_next_event(outsider, 0, &event) == RTI_OK;)
            latest = event->kind == RTI_EVENT_REFLECT ? event->time.real : latest;
        ck_assert_double_le(latest, time);
    }
    ck_assert_double_gt(latest, time - 100);
}

/* At its first ratio the run would take years. */
START_TEST(a_run_can_be_paused_stepped_and_given_a_new_ratio)
{
    static const char model[] = "--json --set size=4 --until 2000";
    start_host();
    struct process run = start_run(
        flags_of("--realtime 1e-6 --federates 2 --publish --sync %s %s", methods[_i]->name, model)
            .text);
    await_state(RTI_PACE_RUNNING);
    subscribe_to_queues();
    assert_ok(rti_step_federation(outsider, "torus", rti_float_time(1000)));
    assert_runs_just_to(await_state(RTI_PACE_PAUSED).time.real);
    if (_i % 2) {
        assert_ok(rti_step_federation(outsider, "torus", rti_float_time(1000)));
    } else {
        assert_ok(rti_set_pace(outsider, "torus", 1e5));
        assert_ok(rti_resume_federation(outsider, "torus"));
    }
    assert_has_the_usual_digest(process_finish(&run, 0), model);
    rti_close(outsider);
}
END_TEST

/* The steps are 1000 long. The paced time stops before the next, and before any boundary. */
START_TEST(a_run_ends_in_a_pause_that_its_end_lies_before)
{
    struct flags model = flags_of("--json --set size=2 --set jobs=1 --set least_service=1000 "
                                  "--set extra_service=0 %s",
                                  _i % 2 ? "--until 2500" : "--stop time>=2000");
    start_host();
    struct process run = start_run(
        flags_of("--realtime 1e-6 --federates 3 --sync %s %s", methods[_i / 2]->name, model.text)
            .text);
    await_state(RTI_PACE_RUNNING);
    assert_ok(rti_step_federation(outsider, "torus", rti_float_time(2500)));
    assert_has_the_usual_digest(process_finish(&run, 0), model.text);
    rti_close(outsider);
}
END_TEST

/* Each federate has some 3,000 events in a second, which only one can manage. The methods of this
 * test are those from conservative to timewarp. */
START_TEST(the_federate_that_a_model_waits_for_is_named)
{
    start_host();
    struct flags common =
        flags_of("--federates 2 --realtime 1e4 --until 1e9 --sync %s", methods[_i]->name);
    start_model(torus, flags_of("--index 0 --publish %s", common.text).text);
    start_model(torus, flags_of("--index 1 --publish --set work_us=2000 %s", common.text).text);
    rti_pace pace;
    while ((pace = await_state(RTI_PACE_RUNNING)).lag < 0.5)
        poll(NULL, 0, 1);
    ck_assert_str_eq(pace.laggard, "torus-1");
    rti_close(outsider);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, no_event_runs_before_its_wall_time, 0, METHOD_COUNT);
    tcase_add_test(tests, a_run_lasts_until_its_end_time_is_due);
    tcase_add_loop_test(tests, a_run_can_be_paused_stepped_and_given_a_new_ratio, 0, METHOD_COUNT);
    tcase_add_loop_test(tests, a_run_ends_in_a_pause_that_its_end_lies_before, 0, 2 * METHOD_COUNT);
    tcase_add_loop_test(tests, the_federate_that_a_model_waits_for_is_named, 1, 7);
}
