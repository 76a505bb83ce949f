/* Results, from the call to the view. */
#include "party.h"
#include "query.h"

#include "base/array.h"
#include "support/process.h"
#include "support/scratch.h"

#include <math.h>
#include <signal.h>
#include <unistd.h>

static struct process host;

static void start(const char *level)
{
    write_file("c.json", "{\"limits\": {\"name_bytes\": 20}}");
    host = start_rtiexec(COMMAND("--config", "c.json", "--log", LOG, "--log-level", level));
}

static void finish(struct party party)
{
    party_leave(party);
    struct outcome outcome = process_finish(&host, SIGTERM);
    ck_assert_str_eq(outcome.err, "");
    ck_assert_int_eq(outcome.status, 0);
}

static void record(struct party party, rti_time time, const char *name, double value)
{
    assert_ok(party.rti, rti_record_result(party.rti, time, name, value));
}

static const char *const levels[] = {"summary", "trace", "payloads"};

START_TEST(results_are_kept_in_their_order_at_every_level)
{
    start(levels[_i]);
    struct party a = party_join("a", RTI_TIME_INTEGER);
    struct party b = party_join("b", RTI_TIME_INTEGER);
    record(b, rti_integer_time(INT64_MAX), "served", 12);
    party_leave(b);
    record(a, rti_integer_time(7), "wait", -0.25);
    record(a, rti_integer_time(3), "wait", 0.5);
    finish(a);
    assert_rows("SELECT federation, federate, time, name, value, typeof(value) FROM results"
                " ORDER BY seq",
                "1|b|9223372036854775807|served|12|real\n"
                "1|a|7|wait|-0.25|real\n"
                "1|a|3|wait|0.5|real\n");
    assert_rows("SELECT count(*) FROM results JOIN federates USING (federation, handle)"
                " WHERE seq > joined_seq AND seq < left_seq",
                "3\n");
}
END_TEST

START_TEST(a_value_is_exact_and_nan_is_null)
{
    start("summary");
    struct party a = party_join("a", RTI_TIME_FLOAT);
    record(a, rti_float_time(0.5), "third", 1.0 / 3);
    record(a, rti_float_time(1.5), "endless", INFINITY);
    record(a, rti_float_time(2.5), "mean of none", NAN);
    finish(a);
    assert_rows("SELECT time, name, value = 1.0 / 3, value > 1e308 FROM results",
                "0.5|third|1|0\n1.5|endless|0|1\n2.5|mean of none|NULL|NULL\n");
}
END_TEST

START_TEST(without_a_log_a_result_is_accepted)
{
    start("off");
    struct party a = party_join("a", RTI_TIME_FLOAT);
    record(a, rti_float_time(1), "served", 12);
    finish(a);
    ck_assert_int_ne(access(LOG, F_OK), 0);
}
END_TEST

static const struct {
    rti_time time;
    const char *name;
    rti_status status;
    const char *cause;
} refusals[] = {
    {{RTI_TIME_FLOAT, .real = 1}, NULL, RTI_INVALID_ARGUMENT, "'name' is NULL"},
    {{RTI_TIME_FLOAT, .real = 1}, "", RTI_INVALID_ARGUMENT, "cannot be empty"},
    {{RTI_TIME_FLOAT, .real = 1}, "twenty-one bytes long", RTI_LIMIT_EXCEEDED, "limits.name_bytes"},
    {{RTI_TIME_INTEGER, .integer = 1}, "served", RTI_INVALID_LOGICAL_TIME, "rti_float_time()"},
    {{RTI_TIME_NONE, .integer = 0}, "served", RTI_INVALID_LOGICAL_TIME, "rti_float_time()"},
    {{RTI_TIME_FLOAT, .real = -1}, "served", RTI_INVALID_LOGICAL_TIME, "time -1 is not between"},
    {{RTI_TIME_FLOAT, .real = INFINITY}, "served", RTI_INVALID_LOGICAL_TIME, "is not between"},
};

START_TEST(a_refused_result_leaves_no_row_and_the_federate_goes_on)
{
    start("summary");
    struct party a = party_join("a", RTI_TIME_FLOAT);
    for (size_t i = 0; i < ARRAY_LENGTH(refusals); i++) {
        ck_assert_int_eq(rti_record_result(a.rti, refusals[i].time, refusals[i].name, 1),
                         refusals[i].status);
        assert_contains(rti_error(a.rti), refusals[i].cause);
    }
    record(a, rti_float_time(1), "exactly twenty bytes", 1);
    assert_ok(a.rti, rti_resign(a.rti, RTI_RESIGN_DEFAULT));
    ck_assert_int_eq(rti_record_result(a.rti, rti_float_time(1), "late", 1),
                     RTI_FEDERATE_NOT_EXECUTION_MEMBER);
    finish(a);
    assert_rows("SELECT name FROM results", "exactly twenty bytes\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, results_are_kept_in_their_order_at_every_level, 0,
                        ARRAY_LENGTH(levels));
    tcase_add_test(tests, a_value_is_exact_and_nan_is_null);
    tcase_add_test(tests, without_a_log_a_result_is_accepted);
    tcase_add_test(tests, a_refused_result_leaves_no_row_and_the_federate_goes_on);
}
