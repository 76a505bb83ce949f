/* The two methods on real federates. By default the seer sends 40 letters in 1,010 time units. */
#include "sim/runs.h"

#include "base/array.h"
#include "support/test.h"

enum { LETTERS = 40 };

static const char *const methods[] = {"predicted", "paced"};

static struct outcome run_seer(const char *method, const char *flags)
{
    return run_federated(TEST_MODEL("seer"),
                         flags_of("--json --federates 2 --sync %s %s", method, flags).text);
}

static struct outcome checked_run(const char *method, const char *flags)
{
    struct outcome run = succeeded(run_seer(method, flags));
    ck_assert_str_eq(digest_in(run).text, digest_in(run_seer("sequential", "")).text);
    ck_assert_double_eq(number_in(run, "sync.remote_events"), LETTERS);
    return run;
}

/* On the lag alone, two federates cannot gain more than two lags with a request and its grant. */
START_TEST(predictions_make_the_messages_follow_the_letters_and_not_the_time)
{
    ck_assert_double_gt(number_in(checked_run("conservative", ""), "sync.control_messages"), 1000);
    ck_assert_double_lt(number_in(checked_run("predicted", ""), "sync.control_messages"),
                        15 * LETTERS);
}
END_TEST

/* An LP might answer a letter that waits for it. That is a second prediction, which is withdrawn.
 */
START_TEST(a_run_is_paced_for_each_letter)
{
    struct outcome run = checked_run("paced", "--set latency_ms=5");
    ck_assert_double_eq(number_in(run, "sync.predictions"), 2 * LETTERS);
    ck_assert_double_eq(number_in(run, "sync.withdrawals"), LETTERS);
    ck_assert_double_ge(number_in(run, "sync.pacing_starts"), LETTERS);
    ck_assert_double_gt(number_in(run, "sync.peak_latency_bound"), 0.005);
    ck_assert_double_gt(number_in(run, "sync.peak_pace"), 0.005);
}
END_TEST

#define SLOW_LETTERS "--set latency_ms=0.1 --set letter_us=20000"

START_TEST(a_late_message_is_reported_once_and_waited_for)
{
    struct outcome run = checked_run("paced", SLOW_LETTERS);
    ck_assert_double_gt(number_in(run, "sync.late_messages"), 1);
    assert_contains(run.err, "the latency bound is broken: seer-");
    assert_contains(run.err, "the run waits");
    ck_assert_str_eq(without_late_warning(run.err), "");
}
END_TEST

START_TEST(a_late_message_can_stop_the_run)
{
    struct outcome run = run_seer("paced", SLOW_LETTERS " --set stop_if_late=true");
    ck_assert_int_eq(run.status, 1);
    ck_assert_str_eq(run.out, "");
    assert_contains(run.err, "the latency bound is broken: seer-");
    assert_contains(run.err, "raise --set latency_ms");
}
END_TEST

/* The receiver waits at the prediction from the start, and the message is sent after half a second.
 */
START_TEST(a_message_that_real_time_holds_back_is_not_late)
{
    struct outcome run =
        run_federated(TEST_MODEL("puppet"),
                      "--sync paced --federates 2 --realtime 2 --until 2 --set stop_if_late=true "
                      "--set play=0@i:at,0,1,1/0@1:send,1,1,2");
    assert_contains(succeeded(run).out, "2: 1 has 2 from 0");
}
END_TEST

static const char *const lies[] = {
    "for LP 0 at time 26, which breaks its earliest prediction of 26.5",
    "which breaks its earliest prediction of inf",
    "in predict: it predicts an event for LP 1 at a time that is no number",
    "in predict: it predicts an event for LP 2, but there is no such LP",
};

START_TEST(a_wrong_prediction_stops_the_run)
{
    int lie = _i / 4;
    int federates = lie == 2 ? 1 : 1 + _i / 2 % 2; /* each federate would name its own LP */
    struct outcome run =
        run_seer(methods[_i % 2], flags_of("--set lie=%d --federates %d", 1 + lie, federates).text);
    ck_assert_int_eq(run.status, 1);
    assert_contains(run.err, lies[lie]);
}
END_TEST

START_TEST(the_self_check_finds_a_prediction_that_is_false_for_one_event_only)
{
    struct outcome run = run_seer(methods[_i], "--set lie=5 --federates 1 --self-check");
    ck_assert_int_eq(run.status, 1);
    assert_contains(run.err, "at time 101, which breaks its earliest prediction of 101.5");
}
END_TEST

START_TEST(other_methods_do_not_ask_for_predictions)
{
    checked_run("conservative", "--set lie=3");
}
END_TEST

static double factory_messages(const char *method, const char *flags)
{
    struct flags all = flags_of("--json --federates 2 --sync %s %s", method, flags);
    return number_in(succeeded(run_federated("factory", all.text)), "sync.control_messages");
}

START_TEST(the_factory_needs_fewer_messages_and_a_third_when_transfers_are_rare)
{
    const char *rare = "--set transfer=0.05";
    ck_assert_double_lt(factory_messages("predicted", ""), factory_messages("conservative", ""));
    ck_assert_double_lt(factory_messages("predicted", rare),
                        factory_messages("conservative", rare) / 3);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, predictions_make_the_messages_follow_the_letters_and_not_the_time);
    tcase_add_test(tests, a_run_is_paced_for_each_letter);
    tcase_add_test(tests, a_late_message_is_reported_once_and_waited_for);
    tcase_add_test(tests, a_late_message_can_stop_the_run);
    tcase_add_test(tests, a_message_that_real_time_holds_back_is_not_late);
    tcase_add_loop_test(tests, a_wrong_prediction_stops_the_run, 0, 4 * ARRAY_LENGTH(lies));
    tcase_add_loop_test(tests, the_self_check_finds_a_prediction_that_is_false_for_one_event_only,
                        0, 2);
    tcase_add_test(tests, other_methods_do_not_ask_for_predictions);
    tcase_add_test(tests, the_factory_needs_fewer_messages_and_a_third_when_transfers_are_rare);
}
