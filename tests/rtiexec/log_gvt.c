/* The global virtual time in the log of real federations. */
#include "party.h"
#include "query.h"

#include "support/process.h"

#include <signal.h>

#define GVT "SELECT time FROM gvt ORDER BY seq"

static struct process host;

static void start(const char *level)
{
    host = start_rtiexec(COMMAND("--log", LOG, "--log-level", level));
}

static void finish(struct party first, struct party second)
{
    party_leave(first);
    party_leave(second);
    struct outcome outcome = process_finish(&host, SIGTERM);
    ck_assert_str_eq(outcome.err, "");
    ck_assert_int_eq(outcome.status, 0);
}

static rti_time at(int64_t time)
{
    return rti_integer_time(time);
}

static void take(struct party party, rti_status (*request)(rti_federate *, rti_time), int64_t time)
{
    party_request(party, request, at(time));
    party_await_grant(party);
}

/* With a lookahead of 10, the times of "a" and "b" go through 4 and 0, 4 and 7, 9 and 7, 9 and 7,
 * and 9 and 12. */
static void leapfrog(const char *level)
{
    start(level);
    struct party a = party_join_timed("a", at(10));
    struct party b = party_join_timed("b", at(10));
    party_honk(a, "", at(12));
    take(a, rti_request_flush, 4);
    take(b, rti_request_flush, 7);
    take(a, rti_request_flush_next, 9);
    take(a, rti_request_flush, 9);
    take(b, rti_request_flush_next, 12);
    finish(a, b);
}

START_TEST(a_row_follows_each_flush_that_raises_the_least_time)
{
    leapfrog("trace");
    assert_rows("SELECT g.federation, time, federate, granted FROM gvt AS g"
                " LEFT JOIN advances AS a ON a.seq = g.seq - 1 ORDER BY g.seq",
                "1|4|b|7\n1|7|a|9\n1|9|b|12\n");
}
END_TEST

START_TEST(a_summary_has_no_rows)
{
    leapfrog("summary");
    assert_rows(GVT, "");
}
END_TEST

START_TEST(other_requests_and_the_final_time_bring_no_row)
{
    start("trace");
    struct party a = party_join_timed("a", at(10));
    struct party b = party_join_timed("b", at(10));
    take(a, rti_request_advance, 3);
    take(b, rti_request_next, 5);
    assert_ok(b.rti, rti_disable_constraint(b.rti));
    take(b, rti_request_advance, INT64_MAX);
    take(a, rti_request_flush, INT64_MAX);
    finish(a, b);
    assert_rows("SELECT granted FROM advances WHERE kind = 'flush';" GVT, "9223372036854775807\n");
}
END_TEST

START_TEST(an_observer_counts_only_while_its_latest_request_is_a_flush)
{
    start("trace");
    struct party a = party_join_timed("a", at(1));
    struct party observer = party_join("observer", RTI_TIME_INTEGER);
    assert_ok(observer.rti, rti_constrain(observer.rti));
    take(a, rti_request_flush, 10);
    take(observer, rti_request_flush, 5);
    take(a, rti_request_flush, 20);
    take(observer, rti_request_flush, 15);
    take(observer, rti_request_advance, 16);
    take(a, rti_request_flush, 30);
    finish(a, observer);
    assert_rows(GVT, "10\n15\n30\n");
}
END_TEST

START_TEST(each_federation_has_its_own_rows_in_its_own_type_of_time)
{
    start("trace");
    struct party first = party_join_timed("a", at(1));
    take(first, rti_request_flush, 10);
    party_leave(first);
    struct party a = party_join_timed("a", rti_float_time(1));
    struct party idle = party_join("idle", RTI_TIME_FLOAT);
    party_request(a, rti_request_flush, rti_float_time(2));
    finish(a, idle);
    assert_rows("SELECT federation, typeof(time), time FROM gvt ORDER BY seq",
                "1|integer|10\n2|real|2\n");
}
END_TEST

/* Each flush brings a message from the other's last turn, and moves its federate by 2. */
START_TEST(no_delivery_in_timestamp_order_is_below_an_earlier_row)
{
    start("trace");
    struct party parties[] = {party_join_timed("a", at(1)), party_join_timed("b", at(1))};
    for (int64_t turn = 1; turn <= 100; turn++) {
        struct party party = parties[turn % 2];
        take(party, rti_request_flush, turn);
        party_honk(party, "", at(turn + 1));
        assert_ok(party.rti, rti_ping(party.rti));
    }
    finish(parties[0], parties[1]);
    assert_rows("SELECT count(*), min(time), max(time) FROM gvt;"
                "SELECT count(*) FROM deliveries WHERE ordering = 'timestamp';"
                "SELECT count(*) FROM gvt AS g JOIN deliveries AS d"
                " ON d.seq > g.seq AND d.time < g.time",
                "99|1|99\n99\n0\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_row_follows_each_flush_that_raises_the_least_time);
    tcase_add_test(tests, a_summary_has_no_rows);
    tcase_add_test(tests, other_requests_and_the_final_time_bring_no_row);
    tcase_add_test(tests, an_observer_counts_only_while_its_latest_request_is_a_flush);
    tcase_add_test(tests, each_federation_has_its_own_rows_in_its_own_type_of_time);
    tcase_add_test(tests, no_delivery_in_timestamp_order_is_below_an_earlier_row);
}
