/* When grants come, on a simulated clock. A loop test of two runs has each type of time. */
#include "studio.h"

#include "base/array.h"

#include <float.h>
#include <math.h>

#define MS MILLISECOND

static void open_with_either_type(int run)
{
    open_studio(run % 2 ? RTI_TIME_INTEGER : RTI_TIME_FLOAT);
}

static const enum request_kind kinds[] = {REQUEST_ADVANCE, REQUEST_ADVANCE_AVAILABLE,
                                          REQUEST_NEXT,    REQUEST_NEXT_AVAILABLE,
                                          REQUEST_FLUSH,   REQUEST_FLUSH_NEXT};

START_TEST(every_request_with_any_roles_is_granted_at_its_deadline)
{
    open_with_either_type(_i);
    struct actor *actor = cast("a", (enum roles)(_i / 2 % 4), 1);
    set_ratio(4);
    ask(actor, kinds[_i / 8], 10);
    oversleep_until(2500 * MS - 1);
    ck_assert(actor->is_waiting);
    wait_until(9 * SECOND);
    assert_granted(actor, 10, 2500 * MS);
    ck_assert_int_eq(actor->hold, HOLD_PACE);
}
END_TEST

/* A step is a third of a second, which no number of nanoseconds is, and each tick comes late. */
START_TEST(error_does_not_add_up_over_many_steps)
{
    open_with_either_type(_i);
    studio_core()->limits.lag_ms = 1;
    struct actor *a = cast("a", BOTH_ROLES, 1);
    struct actor *b = cast("b", BOTH_ROLES, 1);
    set_ratio(3);
    for (uint64_t step = 1; step <= 30000; step++) {
        ask(a, REQUEST_ADVANCE, (double)step);
        ask(b, REQUEST_ADVANCE, (double)step);
        instant deadline = (step * SECOND + 1) / 3;
        oversleep_until(deadline - 1);
        if (!a->is_waiting || !b->is_waiting || core_deadline(studio_core()) != EPOCH + deadline)
            ck_abort_msg("step %d has another deadline", (int)step);
        oversleep_until(deadline + 7 * MS);
    }
    assert_granted(b, 30000, 10000 * SECOND + 7 * MS);
    ck_assert_str_eq(notices(), "");
}
END_TEST

START_TEST(the_clock_starts_when_the_first_grant_waits_for_it)
{
    open_studio(RTI_TIME_FLOAT);
    set_ratio(1);
    struct actor *a = cast("a", BOTH_ROLES, 1);
    struct actor *b = cast("b", BOTH_ROLES, 1);
    ask(a, REQUEST_ADVANCE, 1);
    wait_until(60 * SECOND);
    ck_assert(paced_state() == RTI_PACE_STARTING && paced_time() == 0 &&
              b->told == RTI_PACE_STARTING);
    ask(b, REQUEST_ADVANCE, 1);
    wait_until(62 * SECOND);
    assert_granted(a, 1, 61 * SECOND);
    ck_assert(paced_state() == RTI_PACE_RUNNING && paced_time() == 2);
}
END_TEST

/* At each change the paced time is 2.5, 3.5 and 4.5, of which integer time shows no half. */
START_TEST(a_new_ratio_and_a_pause_make_no_jump)
{
    open_with_either_type(_i);
    struct actor *actor = cast("a", BOTH_ROLES, 1);
    set_ratio(1);
    ask(actor, REQUEST_ADVANCE, 5);
    wait_until(2500 * MS);
    set_ratio(10);
    wait_until(2600 * MS);
    order(PACE_PAUSE);
    ck_assert(core_deadline(studio_core()) == INSTANT_NEVER && actor->told == RTI_PACE_PAUSED);
    wait_until(100 * SECOND);
    ck_assert_double_eq(paced_time(), _i ? 3 : 3.5);
    set_ratio(0.5);
    ck_assert_int_eq(paced_state(), RTI_PACE_PAUSED);
    order(PACE_RESUME);
    wait_until(200 * SECOND);
    assert_granted(actor, 5, 103 * SECOND);
    ck_assert_int_eq(actor->hold, HOLD_PAUSE);
    ck_assert_str_eq(notices(), "federation 'show' is paused, until 'rti pace resume'\n"
                                "federation 'show' is resumed\n");
}
END_TEST

START_TEST(a_change_in_the_middle_of_a_punctual_step_makes_no_jump)
{
    open_studio(RTI_TIME_FLOAT);
    struct actor *actor = cast("a", BOTH_ROLES, 1);
    set_ratio(1);
    ask(actor, REQUEST_ADVANCE, 1);
    oversleep_until(1250 * MS);
    order(PACE_PAUSE);
    ck_assert_double_eq(paced_time(), 1.25);
}
END_TEST

START_TEST(a_step_pauses_and_lets_just_that_much_time_pass)
{
    open_with_either_type(_i);
    struct actor *actor = cast("a", BOTH_ROLES, 1);
    ask(actor, REQUEST_ADVANCE, 7);
    step_by(2);
    ask(actor, REQUEST_ADVANCE, 9);
    assert_granted(actor, 9, 0);
    ask(actor, REQUEST_ADVANCE, 11);
    step_by(1);
    wait_until(SECOND);
    ck_assert(actor->is_waiting && paced_state() == RTI_PACE_PAUSED);
    step_by(1);
    assert_granted(actor, 11, SECOND);
    ask(actor, REQUEST_ADVANCE, 1000);
    order(PACE_RESUME);
    assert_granted(actor, 1000, SECOND);
    ck_assert(paced_state() == RTI_PACE_FREE && core_deadline(studio_core()) == INSTANT_NEVER);
}
END_TEST

START_TEST(steps_reach_what_their_decimals_add_up_to)
{
    open_studio(RTI_TIME_FLOAT);
    struct actor *actor = cast("a", NO_ROLE, 0);
    step_by(0.7);
    step_by(0.1);
    ask(actor, REQUEST_ADVANCE, 0.8);
    assert_granted(actor, 0.8, 0);
    ask(actor, REQUEST_ADVANCE, 0.80001);
    ck_assert(actor->is_waiting);
}
END_TEST

START_TEST(integer_time_is_exact_beyond_2_to_the_53)
{
    open_studio(RTI_TIME_INTEGER);
    struct actor *actor = cast("a", NO_ROLE, 0);
    ask(actor, REQUEST_ADVANCE, 0x1p62);
    set_ratio(1000);
    say(actor, FRAME(REQUEST, .request = {REQUEST_ADVANCE, key_of(0x1p62) + 3, 0}));
    wait_until(SECOND);
    ck_assert_uint_eq(actor->granted_at, 3 * MS);
}
END_TEST

START_TEST(a_message_comes_at_its_own_time)
{
    open_studio(RTI_TIME_FLOAT);
    struct actor *sender = cast("sender", REGULATING, 1);
    struct actor *receiver = cast("receiver", CONSTRAINED, 0);
    set_ratio(1);
    send_for(sender, 3);
    dismiss(sender);
    ask(receiver, _i ? REQUEST_NEXT : REQUEST_ADVANCE, 10);
    wait_until(20 * SECOND);
    ck_assert(receiver->messages == 1 && receiver->message_at == 3 * SECOND);
    assert_granted(receiver, _i ? 3 : 10, (_i ? 3 : 10) * SECOND);
}
END_TEST

START_TEST(the_final_time_waits_only_for_messages_and_a_pause)
{
    open_studio(RTI_TIME_FLOAT);
    struct actor *sender = cast("sender", REGULATING, 1);
    struct actor *receiver = cast("receiver", CONSTRAINED, 0);
    set_ratio(1);
    send_for(sender, 3);
    ask(receiver, REQUEST_ADVANCE, DBL_MAX);
    order(PACE_PAUSE);
    ask(sender, REQUEST_ADVANCE, DBL_MAX);
    wait_until(SECOND);
    order(PACE_RESUME);
    assert_granted(sender, DBL_MAX, SECOND);
    wait_until(20 * SECOND);
    assert_granted(receiver, DBL_MAX, 4 * SECOND);
}
END_TEST

START_TEST(a_flush_keeps_the_galt_that_it_met)
{
    open_studio(RTI_TIME_FLOAT);
    struct actor *regulator = cast("regulator", REGULATING, 2);
    struct actor *flusher = cast("flusher", CONSTRAINED, 0);
    set_ratio(1);
    ask(flusher, REQUEST_FLUSH, 100);
    ask(regulator, REQUEST_ADVANCE, 50);
    wait_until(10 * SECOND);
    assert_granted(flusher, 2, 2 * SECOND);
}
END_TEST

START_TEST(a_stepping_federate_is_woken_at_the_deadline_of_its_step)
{
    open_with_either_type(_i);
    struct actor *actor = cast("a", BOTH_ROLES, 2);
    uint8_t work[sizeof(wire_u64)];
    wire_put_u64(work, 3);
    say(actor, FRAME(ENABLE_STEPS, .enable_steps = {key_of(2), RTI_STEP_PIGGY_BACKED, 10, 0}));
    set_ratio(4);
    say(actor, FRAME(READY, .ready = {0, 10, 1, 0, {work, sizeof work}}));
    wait_until(2 * SECOND);
    assert_granted(actor, 6, 1500 * MS);
    say(actor, FRAME(READY, .ready = {0, 10, 1, 0, {0}}));
    wait_until(9 * SECOND);
    assert_granted(actor, 20, 5 * SECOND);
}
END_TEST

START_TEST(a_horizon_never_passes_the_paced_time)
{
    open_studio(RTI_TIME_FLOAT);
    cast("far", REGULATING, 1000);
    struct actor *actor = cast("a", CONSTRAINED, 0);
    set_ratio(1);
    ask(actor, REQUEST_ADVANCE, 1);
    wait_until(20 * SECOND);
    ck_assert_double_eq(actor->horizon, 0);
    ask(actor, REQUEST_ADVANCE, 2);
    ck_assert_double_eq(actor->horizon, 20);
}
END_TEST

START_TEST(a_pause_recalls_horizons_and_follows_a_grant_that_crossed_it)
{
    open_studio(RTI_TIME_FLOAT);
    cast("far", REGULATING, 1000);
    struct actor *actor = cast("a", CONSTRAINED, 0);
    struct actor *other = cast("b", NO_ROLE, 0);
    ask(actor, REQUEST_ADVANCE, 1);
    ck_assert_double_eq(actor->horizon, 65);
    order(PACE_PAUSE);
    ck_assert(actor->recalls == 1 && paced_time() == 1);
    ask(other, REQUEST_ADVANCE, 2);
    say(actor, FRAME(ADVANCED, .advanced = {REQUEST_ADVANCE, key_of(2), key_of(2)}));
    say(actor, BARE_FRAME(RETURN));
    ask(actor, REQUEST_ADVANCE, 3);
    wait_until(SECOND);
    assert_granted(other, 2, 0);
    ck_assert(actor->is_waiting && paced_time() == 2);
}
END_TEST

START_TEST(a_pace_begins_where_the_federates_with_both_roles_are)
{
    open_studio(RTI_TIME_FLOAT);
    struct actor *runaway = cast("runaway", REGULATING, 1);
    struct actor *actor = cast("a", BOTH_ROLES, 1);
    cast("idle", NO_ROLE, 0);
    ask(runaway, REQUEST_ADVANCE, 5000);
    ask(actor, REQUEST_ADVANCE, 40);
    ck_assert_double_eq(paced_time(), 40);
    say(actor, BARE_FRAME(RETURN));
    set_ratio(2);
    ask(actor, REQUEST_ADVANCE, 41);
    wait_until(SECOND);
    assert_granted(actor, 41, 500 * MS);
}
END_TEST

START_TEST(one_that_sleeps_until_a_message_does_not_set_the_pace_back)
{
    open_studio(RTI_TIME_FLOAT);
    struct actor *source = cast("source", REGULATING, 1);
    ask(cast("sleeper", BOTH_ROLES, 1), REQUEST_NEXT, 1e9);
    ask(source, REQUEST_ADVANCE, 5000);
    order(PACE_PAUSE);
    ck_assert_double_eq(paced_time(), 5000);
}
END_TEST

START_TEST(a_late_joiner_catches_up_at_once_and_is_then_paced)
{
    open_studio(RTI_TIME_FLOAT);
    set_ratio(1);
    ask(cast("first", NO_ROLE, 0), REQUEST_ADVANCE, 100);
    wait_until(30 * SECOND);
    struct actor *late = cast("late", NO_ROLE, 0);
    ck_assert_int_eq(late->told, RTI_PACE_RUNNING);
    ask(late, REQUEST_ADVANCE, 30);
    assert_granted(late, 30, 30 * SECOND);
    ck_assert_int_eq(late->hold, HOLD_NONE);
    ask(late, REQUEST_ADVANCE, 31);
    wait_until(40 * SECOND);
    assert_granted(late, 31, 31 * SECOND);
}
END_TEST

START_TEST(a_federation_that_has_emptied_starts_again_with_the_hosts_ratio)
{
    studio_core()->ratio = 5;
    open_studio(RTI_TIME_FLOAT);
    for (instant start = 0; start <= 10 * SECOND; start += 10 * SECOND) {
        struct actor *actor = cast("a", NO_ROLE, 0);
        ask(actor, REQUEST_ADVANCE, 5);
        wait_until(start + 10 * SECOND);
        assert_granted(actor, 5, start + SECOND);
        dismiss(actor);
    }
}
END_TEST

START_TEST(a_bad_order_is_refused_and_changes_nothing)
{
    open_studio(RTI_TIME_FLOAT);
    const double bad[] = {0, -0.0, -1, NAN, INFINITY, -INFINITY};
    for (size_t i = 0; i < ARRAY_LENGTH(bad); i++) {
        ck_assert_int_eq(set_ratio(bad[i]), RTI_INVALID_ARGUMENT);
        ck_assert_int_eq(step_by(bad[i]), RTI_INVALID_LOGICAL_TIME);
    }
    ck_assert_int_eq(order((enum pace_action)(PACE_STEP + 1)), RTI_INVALID_ARGUMENT);
    ck_assert_int_eq(paced_state(), RTI_PACE_FREE);
}
END_TEST

START_TEST(extreme_ratios_overflow_nothing)
{
    open_with_either_type(_i);
    struct actor *actor = cast("a", NO_ROLE, 0);
    set_ratio(DBL_TRUE_MIN);
    ask(actor, REQUEST_ADVANCE, 1e18);
    oversleep_until(1000000 * SECOND);
    ck_assert(actor->is_waiting);
    set_ratio(DBL_MAX);
    oversleep_until(1000002 * SECOND);
    ck_assert(actor->time == 1e18 && paced_time() == (_i ? 0x1p63 : DBL_MAX));
}
END_TEST

void add_tests(TCase *tests)
{
    add_studio(tests);
    tcase_add_loop_test(tests, every_request_with_any_roles_is_granted_at_its_deadline, 0,
                        ARRAY_LENGTH(kinds) * 8);
    tcase_add_loop_test(tests, error_does_not_add_up_over_many_steps, 0, 2);
    tcase_add_test(tests, the_clock_starts_when_the_first_grant_waits_for_it);
    tcase_add_loop_test(tests, a_new_ratio_and_a_pause_make_no_jump, 0, 2);
    tcase_add_test(tests, a_change_in_the_middle_of_a_punctual_step_makes_no_jump);
    tcase_add_loop_test(tests, a_step_pauses_and_lets_just_that_much_time_pass, 0, 2);
    tcase_add_test(tests, steps_reach_what_their_decimals_add_up_to);
    tcase_add_test(tests, integer_time_is_exact_beyond_2_to_the_53);
    tcase_add_loop_test(tests, a_message_comes_at_its_own_time, 0, 2);
    tcase_add_test(tests, the_final_time_waits_only_for_messages_and_a_pause);
    tcase_add_test(tests, a_flush_keeps_the_galt_that_it_met);
    tcase_add_loop_test(tests, a_stepping_federate_is_woken_at_the_deadline_of_its_step, 0, 2);
    tcase_add_test(tests, a_horizon_never_passes_the_paced_time);
    tcase_add_test(tests, a_pause_recalls_horizons_and_follows_a_grant_that_crossed_it);
    tcase_add_test(tests, a_pace_begins_where_the_federates_with_both_roles_are);
    tcase_add_test(tests, one_that_sleeps_until_a_message_does_not_set_the_pace_back);
    tcase_add_test(tests, a_late_joiner_catches_up_at_once_and_is_then_paced);
    tcase_add_test(tests, a_federation_that_has_emptied_starts_again_with_the_hosts_ratio);
    tcase_add_test(tests, a_bad_order_is_refused_and_changes_nothing);
    tcase_add_loop_test(tests, extreme_ratios_overflow_nothing, 0, 2);
}
