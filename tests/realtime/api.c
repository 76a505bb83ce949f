/* The real-time services, through librti and a real rtiexec. */
#include "librti/fixture.h"

#include "base/clock.h"

#include <math.h>
#include <signal.h>
#include <stdlib.h>

static struct process host;

static void start(void)
{
    host = start_rtiexec(NULL);
}

static rti_pace pace_of(struct member *member)
{
    rti_pace pace;
    assert_ok(member, rti_query_pace(member->rti, "test", &pace));
    return pace;
}

START_TEST(no_step_is_granted_before_its_wall_time)
{
    start();
    struct member *member = constrained(regulating(join("a"), 1));
    assert_ok(member, rti_set_pace(member->rti, NULL, 200));
    rti_pace pace = pace_of(member);
    ck_assert(pace.state == RTI_PACE_STARTING && pace.ratio == 200 && pace.time.real == 0);
    instant before = clock_now();
    for (uint64_t step = 1; step <= 10; step++) {
        assert_ok(member, rti_advance(member->rti, rti_float_time((double)step)));
        ck_assert_uint_ge(clock_now() - before, step * 5 * MILLISECOND);
    }
    ck_assert(pace_of(member).state == RTI_PACE_RUNNING && pace_of(member).time.real >= 10);
    assert_ok(member, rti_clear_pace(member->rti, NULL));
    assert_ok(member, rti_advance(member->rti, rti_float_time(1e15)));
}
END_TEST

START_TEST(a_wait_that_times_out_says_what_the_pace_is)
{
    start();
    struct member *member = join("a");
    struct member *outsider = connect_member(NULL);
    const rti_event *event;
    assert_ok(outsider, rti_set_pace(outsider->rti, "test", 0.001));
    assert_ok(member, rti_request_advance(member->rti, rti_float_time(1000)));
    assert_ok(member, rti_ping(member->rti));
    assert_fails(member, rti_await_grant(member->rti, 0, NULL), RTI_TIMEOUT,
                 "paced at ratio 0.001");

    assert_ok(outsider, rti_pause_federation(outsider->rti, "test"));
    assert_ok(member, rti_ping(member->rti));
    assert_fails(member, rti_await_grant(member->rti, 0.001, NULL), RTI_TIMEOUT, "is paused");
    assert_fails(member, rti_next_event(member->rti, 0, &event), RTI_TIMEOUT, "is paused");
    struct member *late = join("late");
    assert_fails(late, rti_next_event(late->rti, 0, &event), RTI_TIMEOUT, "is paused");

    assert_ok(outsider, rti_step_federation(outsider->rti, "test", rti_float_time(1000)));
    assert_ok(member, rti_await_grant(member->rti, RTI_FOREVER, NULL));
    assert_contains(process_finish(&host, SIGTERM).err, "rtiexec: federation 'test' is paused");
}
END_TEST

static void note_laggard(const rti_laggard *laggard, void *context)
{
    rti_laggard *noted = context;
    ck_assert(strcmp(laggard->name, "stuck") == 0 && noted->handle.id == 0);
    *noted = *laggard;
}

START_TEST(a_stuck_federate_is_named_with_its_lag)
{
    start();
    struct member *waiter = constrained(regulating(join("waiter"), 2));
    struct member *stuck = regulating(join("stuck"), 2);
    assert_ok(waiter, rti_set_pace(waiter->rti, NULL, 1000));
    assert_ok(waiter, rti_advance(waiter->rti, rti_float_time(1)));
    assert_ok(waiter, rti_request_advance(waiter->rti, rti_float_time(2)));
    rti_pace pace;
    while ((pace = pace_of(waiter)).lag < 0.2)
        let_others_run();
    ck_assert(pace.laggard_count == 1 && strcmp(pace.laggard, "stuck") == 0);

    rti_laggard noted = {0};
    rti_federate_handle handle;
    assert_ok(waiter, rti_list_laggards(waiter->rti, NULL, note_laggard, &noted));
    assert_ok(stuck, rti_own_handle(stuck->rti, &handle));
    ck_assert(noted.handle.id == handle.id && noted.lag >= pace.lag);
}
END_TEST

START_TEST(a_federate_that_holds_itself_back_learns_how_far_it_may_go)
{
    start();
    struct member *member = join("a");
    rti_pace pace;
    assert_ok(member, rti_keep_pace(member->rti, rti_float_time(3), &pace));
    ck_assert(pace.state == RTI_PACE_FREE && pace.time.real == rti_final_time(RTI_TIME_FLOAT).real);
    assert_ok(member, rti_pause_federation(member->rti, NULL));
    for (int time = 50; time <= 60; time += 10) {
        assert_ok(member, rti_keep_pace(member->rti, rti_float_time(time), &pace));
        ck_assert(pace.state == RTI_PACE_PAUSED && pace.time.real == 50);
    }
}
END_TEST

START_TEST(a_wrong_call_is_explained)
{
    start();
    unsetenv("RTI_FEDERATION");
    struct member *member = join("a");
    struct member *outsider = connect_member(NULL);
    rti_federate *rti = member->rti;
    rti_pace pace;
    assert_fails(member, rti_set_pace(rti, NULL, 0), RTI_INVALID_ARGUMENT, "above 0, not 0");
    assert_fails(member, rti_set_pace(rti, NULL, NAN), RTI_INVALID_ARGUMENT, "a finite number");
    assert_fails(member, rti_step_federation(rti, NULL, rti_float_time(-1)),
                 RTI_INVALID_LOGICAL_TIME, "above 0, not -1");
    assert_fails(member, rti_step_federation(rti, NULL, rti_integer_time(1)),
                 RTI_INVALID_LOGICAL_TIME, "uses HLAfloat64Time");
    assert_fails(member, rti_pause_federation(rti, "tset"), RTI_FEDERATION_EXECUTION_DOES_NOT_EXIST,
                 "did you mean 'test'?");
    assert_fails(member, rti_query_pace(rti, NULL, NULL), RTI_INVALID_ARGUMENT, "'pace' is NULL");
    assert_fails(member, rti_list_laggards(rti, NULL, NULL, NULL), RTI_INVALID_ARGUMENT, "'visit'");
    assert_fails(outsider, rti_resume_federation(outsider->rti, NULL), RTI_INVALID_ARGUMENT,
                 "no federation is named");
    assert_fails(outsider, rti_keep_pace(outsider->rti, rti_float_time(0), &pace),
                 RTI_FEDERATE_NOT_EXECUTION_MEMBER, "rti_join()");
    ck_assert_int_eq(pace_of(outsider).state, RTI_PACE_FREE);
}
END_TEST

START_TEST(a_struct_of_another_release_is_filled_as_far_as_it_goes)
{
    start();
    struct member *member = join("a");
    rti_pace paces[2] = {{.ratio = 7}, {.ratio = 7}};
    assert_ok(member, rti_pause_federation(member->rti, NULL));
    assert_ok(member, rti_query_pace_sized(member->rti, NULL, paces, offsetof(rti_pace, ratio)));
    ck_assert(paces[0].state == RTI_PACE_PAUSED && paces[0].ratio == 7);
    assert_ok(member, rti_query_pace_sized(member->rti, NULL, paces, sizeof paces));
    ck_assert(paces[0].ratio == 0 && paces[1].ratio == 0);
}
END_TEST

void add_tests(TCase *tests)
{
    add_fixture(tests);
    tcase_add_test(tests, no_step_is_granted_before_its_wall_time);
    tcase_add_test(tests, a_wait_that_times_out_says_what_the_pace_is);
    tcase_add_test(tests, a_stuck_federate_is_named_with_its_lag);
    tcase_add_test(tests, a_federate_that_holds_itself_back_learns_how_far_it_may_go);
    tcase_add_test(tests, a_wrong_call_is_explained);
    tcase_add_test(tests, a_struct_of_another_release_is_filled_as_far_as_it_goes);
}
