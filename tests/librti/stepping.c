/* The stepping services, as far as scripts cannot reach them. */
#include "librti/fixture.h"

#include <math.h>

static struct member *stepping(const char *name, double size, const rti_stepping_options *options)
{
    struct member *member = constrained(join(name));
    assert_ok(member, rti_enable_stepping(member->rti, rti_float_time(size), options));
    return member;
}

static rti_status list_one(struct member *member, double time)
{
    rti_time work = rti_float_time(time);
    return rti_request_step(member->rti, &work, 1);
}

static double next_step(struct member *member, const rti_time *work, size_t count)
{
    rti_time granted;
    assert_ok(member, rti_advance_step(member->rti, work, count, &granted));
    return granted.real;
}

START_TEST(a_refused_step_is_named_with_what_would_do)
{
    start_host("");
    struct member *a = stepping("a", 2.5, NULL);
    ck_assert(next_step(a, (rti_time[]){rti_float_time(7.5)}, 1) == 7.5);
    assert_fails(a, list_one(a, 5), RTI_LOGICAL_TIME_ALREADY_PASSED,
                 "the step at 5 is not after the federate's time, 7.5");
    assert_fails(a, list_one(a, 11), RTI_INVALID_LOGICAL_TIME,
                 "time 11 is off the grid of steps of size 2.5; the nearest are 10 and 12.5");
    assert_fails(a, list_one(a, 1e15), RTI_INVALID_LOGICAL_TIME,
                 "beyond the last step of size 2.5, which is at 703687441776640");
    assert_fails(a, list_one(a, NAN), RTI_INVALID_LOGICAL_TIME, "between 0 and the final time");
    assert_fails(a, rti_request_step(a->rti, (rti_time[]){rti_integer_time(10)}, 1),
                 RTI_INVALID_LOGICAL_TIME, "rti_float_time()");
    assert_fails(a, rti_advance(a->rti, rti_float_time(10)), RTI_STEPPING_IS_ENABLED,
                 "call rti_disable_stepping() first");
}
END_TEST

START_TEST(a_mismatch_names_the_other_value_and_a_federate_that_has_it)
{
    static const struct {
        double size;
        rti_stepping_options options;
        const char *own;
        const char *other;
    } mismatches[] = {
        {2, {0}, "the step size 2 ", "'radar' steps with 0.5"},
        {0.5, {.cap = 4000000000}, "the cap 4000000000 ", "'radar' steps with 10"},
        {0.5, {.dense = 0.25}, "0.25", "'radar' steps with 0.75"},
        {0.5, {.technique = RTI_STEP_CLASSIC}, "classic", "'radar' steps with adaptive"},
    };
    start_host("");
    struct member *founder = stepping("founder", 0.5, NULL);
    stepping("radar", 0.5, NULL);
    ck_assert_int_eq(close_member(founder), RTI_OK);
    struct member *a = constrained(join("a"));
    for (size_t i = 0; i < ARRAY_LENGTH(mismatches); i++) {
        rti_time size = rti_float_time(mismatches[i].size);
        assert_fails(a, rti_enable_stepping(a->rti, size, &mismatches[i].options),
                     RTI_STEPPING_MISMATCH, mismatches[i].own);
        assert_contains(rti_error(a->rti), mismatches[i].other);
        assert_fails(a, list_one(a, 2), RTI_STEPPING_IS_NOT_ENABLED, "");
    }
}
END_TEST

START_TEST(a_bad_option_is_named_and_sets_nothing)
{
    static const struct {
        rti_stepping_options options;
        const char *text;
    } bad[] = {
        {{.technique = 3}, "technique 3"},
        {{.technique = 256 + RTI_STEP_CLASSIC}, "technique 257"},
        {{.dense = -0.1}, "dense"},
        {{.dense = 1.1}, "dense"},
        {{.dense = NAN}, "dense"},
        {{.throttle = -1}, "throttle"},
        {{.throttle = INFINITY}, "throttle"},
        {{.throttle = NAN}, "throttle"},
        {{.history = RTI_LONGEST_STEP_HISTORY + 1}, "100001 steps is over the limit of 100000"},
        {{.history = UINT64_C(1) << 32}, "over the limit"},
    };
    start_host("");
    struct member *a = constrained(join("a"));
    for (size_t i = 0; i < ARRAY_LENGTH(bad); i++)
        assert_fails(a, rti_enable_stepping(a->rti, rti_float_time(3), &bad[i].options),
                     RTI_INVALID_ARGUMENT, bad[i].text);
    assert_fails(a, rti_enable_stepping(a->rti, rti_integer_time(3), NULL),
                 RTI_INVALID_LOGICAL_TIME, "make the step size with rti_float_time()");

    rti_stepping_options most = {
        .cap = UINT32_MAX, .dense = 1, .history = RTI_LONGEST_STEP_HISTORY};
    assert_ok(a, rti_enable_stepping(a->rti, rti_float_time(1), &most));
    ck_assert(next_step(a, NULL, 0) == UINT32_MAX);
    ck_assert(next_step(a, NULL, 0) == 2.0 * UINT32_MAX);
}
END_TEST

START_TEST(stepping_does_not_start_while_a_role_is_pending)
{
    start_host("");
    struct member *a = join("a");
    assert_ok(a, rti_enable_constraint(a->rti));
    assert_fails(a, rti_enable_stepping(a->rti, rti_float_time(1), NULL),
                 RTI_REQUEST_FOR_TIME_CONSTRAINED_PENDING, "");
    take(a, RTI_EVENT_CONSTRAINED);
    assert_ok(a, rti_enable_regulation(a->rti, rti_float_time(1)));
    assert_fails(a, rti_enable_stepping(a->rti, rti_float_time(1), NULL),
                 RTI_REQUEST_FOR_TIME_REGULATION_PENDING, "");
    take(a, RTI_EVENT_REGULATING);
    assert_ok(a, rti_enable_stepping(a->rti, rti_float_time(1), NULL));
}
END_TEST

START_TEST(a_refused_list_changes_nothing)
{
    start_host("\"message_bytes\": 65536");
    struct member *a = stepping("a", 1, NULL);
    static rti_time work[64 * KIB];
    for (size_t i = 0; i < ARRAY_LENGTH(work); i++)
        work[i] = rti_float_time((double)i + 1);
    assert_fails(a, rti_request_step(a->rti, work, ARRAY_LENGTH(work)), RTI_LIMIT_EXCEEDED,
                 "limits.message_bytes");
    work[3] = rti_float_time(4.5);
    rti_time granted = {0};
    assert_fails(a, rti_advance_step(a->rti, work, 5, &granted), RTI_INVALID_LOGICAL_TIME, "4.5");
    assert_fails(a, rti_request_step(a->rti, NULL, 1), RTI_INVALID_ARGUMENT, "NULL");
    assert_fails(a, rti_advance_step(a->rti, NULL, 1, &granted), RTI_INVALID_ARGUMENT, "NULL");
    ck_assert_int_eq(granted.type, RTI_TIME_NONE);
    assert_no_event(a);

    ck_assert(next_step(a, &work[6], 1) == 7);
    assert_ok(a, rti_advance_step(a->rti, NULL, 0, NULL));
    assert_ok(a, rti_query_time(a->rti, &granted));
    ck_assert(granted.real == 10);
}
END_TEST

START_TEST(a_timestamp_from_rti_step_time_arrives_at_that_step)
{
    start_host("");
    struct member *sender = regulating(join("sender"), 0);
    struct member *a = subscribed(stepping("a", 0.1, &(rti_stepping_options){.cap = 1000}));
    rti_time time;
    for (uint64_t number = 3; number < 100; number += 3) {
        assert_ok(a, rti_step_time(a->rti, number, &time));
        ck_assert(time.type == RTI_TIME_FLOAT && time.real == (double)number * 0.1);
        assert_ok(sender, send_ping(sender, time.real, "", 0));
    }
    ck_assert_int_eq(close_member(sender), RTI_OK);
    for (uint64_t number = 3; number < 100; number += 3) {
        assert_ok(a, rti_request_step(a->rti, NULL, 0));
        time = take(a, RTI_EVENT_INTERACTION)->time;
        ck_assert(take(a, RTI_EVENT_GRANT)->time.real == time.real);
        rti_step step;
        assert_ok(a, rti_query_step(a->rti, &step));
        ck_assert_uint_eq(step.number, number);
    }
    assert_ok(a, rti_step_time(a->rti, UINT64_C(1) << 48, &time));
    assert_fails(a, rti_step_time(a->rti, (UINT64_C(1) << 48) + 1, &time), RTI_INVALID_LOGICAL_TIME,
                 "beyond the last step");
}
END_TEST

START_TEST(a_query_fills_a_struct_of_any_release)
{
    start_host("");
    struct member *a = stepping("a", 1, NULL);
    next_step(a, (rti_time[]){rti_float_time(4)}, 1);
    struct {
        rti_step step;
        uint64_t later;
    } room;
    memset(&room, 0x55, sizeof room);
    assert_ok(a, rti_query_step_sized(a->rti, &room.step, offsetof(rti_step, technique)));
    ck_assert_uint_eq(room.step.number, 4);
    ck_assert_uint_eq(room.step.technique, 0x55555555);
    assert_ok(a, rti_query_step_sized(a->rti, &room.step, sizeof room));
    ck_assert(room.step.technique == RTI_STEP_PIGGY_BACKED && room.step.is_listed);
    ck_assert_uint_eq(room.later, 0);
}
END_TEST

START_TEST(a_timeout_says_what_a_step_waits_for_and_keeps_the_request)
{
    start_host("");
    struct member *a = stepping("a", 1, NULL);
    struct member *slow = stepping("slow", 1, NULL);
    assert_ok(a, list_one(a, 3));
    assert_fails(a, rti_await_grant(a->rti, 0, NULL), RTI_TIMEOUT,
                 "for every stepping federate to be ready");
    assert_fails(a, list_one(a, 2), RTI_IN_TIME_ADVANCING_STATE, "waits for its next step");
    assert_ok(slow, rti_disable_stepping(slow->rti));
    rti_time granted;
    assert_ok(a, rti_await_grant(a->rti, RTI_FOREVER, &granted));
    ck_assert(granted.real == 3);
}
END_TEST

START_TEST(the_grant_of_a_step_carries_galt_and_lits)
{
    start_host("");
    struct member *sender = regulating(join("sender"), 1);
    struct member *a = subscribed(stepping("a", 1, NULL));
    assert_ok(sender, send_ping(sender, 5.5, "", 0));
    assert_ok(sender, rti_advance(sender->rti, rti_float_time(7)));
    assert_ok(a, list_one(a, 3));
    const rti_event *grant = take(a, RTI_EVENT_GRANT);
    ck_assert(grant->time.real == 3 && grant->galt.real == 8 && grant->lits.real == 5.5);
}
END_TEST

/* The window then has 100 steps, one boundary, and Poisson counts with a mean of 0.5. So the length
 * is 96.4. Without the boundary it would be 97.1, and by the other formula 97.7. */
START_TEST(the_counts_of_the_steps_reach_the_poisson_formula)
{
    start_host("");
    rti_stepping_options options = {.technique = RTI_STEP_CLASSIC, .cap = 100, .throttle = 125};
    struct member *a = stepping("a", 1, &options);
    for (int number = 1; number <= 100; number++) {
        next_step(a, NULL, 0);
        assert_ok(a, rti_set_step_events(a->rti, (number > 61) + (number > 91) + (number > 98)));
    }
    rti_step step = {0};
    while (!step.is_boundary) {
        next_step(a, NULL, 0);
        assert_ok(a, rti_query_step(a->rti, &step));
    }
    ck_assert_uint_eq(step.number, 196);
}
END_TEST

START_TEST(a_huge_count_of_events_does_not_wrap_to_none)
{
    start_host("");
    struct member *a = stepping("a", 1, &(rti_stepping_options){RTI_STEP_PIGGY_BACKED, .cap = 5});
    assert_ok(a, rti_set_step_events(a->rti, UINT64_C(1) << 32));
    ck_assert(next_step(a, NULL, 0) == 1);
}
END_TEST

START_TEST(the_limit_on_future_steps_counts_neither_repeats_nor_past_steps)
{
    start_host("\"future_steps\": 3");
    struct member *a = stepping("a", 1, NULL);
    struct member *other = stepping("other", 1, NULL);
    assert_ok(other, rti_request_step(other->rti, NULL, 0));
    rti_time work[7];
    for (size_t i = 0; i < ARRAY_LENGTH(work); i++)
        work[i] = rti_float_time((double)i + 1);
    ck_assert(next_step(a, work, 3) == 1);
    ck_assert(next_step(a, work + 1, 3) == 2);
    assert_fails(a, rti_advance_step(a->rti, work + 4, 2, NULL), RTI_NOT_CONNECTED,
                 "over 3 future steps (limits.future_steps)");
    ck_assert(take(other, RTI_EVENT_GRANT)->time.real == 10);
}
END_TEST

void add_tests(TCase *tests)
{
    add_fixture(tests);
    tcase_add_test(tests, a_refused_step_is_named_with_what_would_do);
    tcase_add_test(tests, a_mismatch_names_the_other_value_and_a_federate_that_has_it);
    tcase_add_test(tests, a_bad_option_is_named_and_sets_nothing);
    tcase_add_test(tests, stepping_does_not_start_while_a_role_is_pending);
    tcase_add_test(tests, a_refused_list_changes_nothing);
    tcase_add_test(tests, a_timestamp_from_rti_step_time_arrives_at_that_step);
    tcase_add_test(tests, a_query_fills_a_struct_of_any_release);
    tcase_add_test(tests, a_timeout_says_what_a_step_waits_for_and_keeps_the_request);
    tcase_add_test(tests, the_grant_of_a_step_carries_galt_and_lits);
    tcase_add_test(tests, the_counts_of_the_steps_reach_the_poisson_formula);
    tcase_add_test(tests, a_huge_count_of_events_does_not_wrap_to_none);
    tcase_add_test(tests, the_limit_on_future_steps_counts_neither_repeats_nor_past_steps);
}
