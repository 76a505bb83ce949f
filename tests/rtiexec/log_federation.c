/* The log of real federations. */
#include "manual.h"
#include "party.h"
#include "query.h"

#include "base/array.h"
#include "support/process.h"

#include <fnmatch.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static const rti_time no_time;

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

/* The car of "a" moves at 2 and is gone at 3. "b" waits for "a" until 4, and leaves before the
 * horn at 9. */
static void run_race(const char *level)
{
    start(level);
    struct party a = party_join_timed("a", at(1));
    struct party b = party_join_timed("b", at(1));
    rti_object car = party_register(a, "hare");
    party_move(a, car, "far", at(2));
    assert_ok(a.rti, rti_delete_object(a.rti, car, &(rti_send_options){.time = at(3)}));
    party_honk(a, "toot", at(9));
    assert_ok(a.rti, rti_ping(a.rti));

    party_request(b, rti_request_advance, at(4));
    party_request(a, rti_request_advance, at(4));
    party_await_grant(a);
    party_await_grant(b);
    assert_ok(a.rti, rti_record_result(a.rti, at(4), "laps", 2.5));
    assert_ok(a.rti, rti_record_result(a.rti, at(2), "laps", 1.5));
    assert_ok(b.rti, rti_record_result(b.rti, at(3), "laps", 0.5));
    finish(b, a);
}

START_TEST(a_run_is_in_the_views_by_name)
{
    run_race("trace");
    assert_rows("SELECT id, name, time_type, created_at <= destroyed_at FROM federations",
                "1|road|integer|1\n");
    assert_rows("SELECT name, type, joined_at <= left_at, left_reason FROM federates",
                "a|driver|1|resigned\nb|driver|1|resigned\n");
    assert_rows("SELECT id, sender, kind, class, object, time, bytes, retracted FROM messages",
                "1|a|update|Car|hare|2|3|0\n"
                "2|a|delete|Car|hare|3|0|0\n"
                "3|a|interaction|Horn|NULL|9|4|0\n");
    assert_rows("SELECT message, federate, time, ordering FROM deliveries",
                "1|b|2|timestamp\n2|b|3|timestamp\n");
    assert_rows("SELECT federate, kind, requested, granted, waited_us > 0, held_by FROM advances"
                " ORDER BY federate",
                "a|advance|4|4|0|NULL\nb|advance|4|4|1|a\n");
    assert_rows("SELECT service, subject, detail, time, lookahead FROM services"
                " WHERE federate = 'b'",
                "publish|Car|Position|NULL|NULL\n"
                "subscribe|Car|Position|NULL|NULL\n"
                "publish|Horn|NULL|NULL|NULL\n"
                "subscribe|Horn|NULL|NULL|NULL\n"
                "regulate|NULL|NULL|0|1\n"
                "constrain|NULL|NULL|0|NULL\n"
                "discover|hare|Car|NULL|NULL\n");
}
END_TEST

static const char *const levels[][2] = {
    {"summary", "2|0|0|0|0|0\n"},
    {"trace", "2|2|3|2|1|0\n"},
    {"payloads", "2|2|3|2|1|3\n"},
};

START_TEST(a_level_fills_its_views_and_no_others)
{
    run_race(levels[_i][0]);
    assert_rows("SELECT (SELECT count(*) FROM federates), (SELECT count(*) FROM advances),"
                " (SELECT count(*) FROM messages), (SELECT count(*) FROM deliveries),"
                " EXISTS (SELECT * FROM services), (SELECT count(*) FROM payloads)",
                levels[_i][1]);
}
END_TEST

/* A pattern for each query in the manual, in its order. */
static const char *const documented_answers[] = {
    "a|b|1|[0-9]*\n",
    "a|resigned|1|4\nb|resigned|1|4\n",
    "",
    "Horn|interaction|1|4|0\nCar|update|1|3|1\nCar|delete|1|0|1\n",
    ("*|a|register|NULL\n*|b|discover|NULL\n*|a|update|2\n*|a|delete|3\n"
     "*|b|got update|2\n*|b|got delete|3\n"),
    "a|Horn|1\n",
    "2|hare|Position|666172\n3|hare|NULL|\n",
    "a|laps|4|2.5\nb|laps|3|0.5\n",
};

static size_t count_lines(const char *text)
{
    size_t lines = 0;
    for (; *text; text++)
        lines += *text == '\n';
    return lines;
}

START_TEST(each_query_in_the_manual_answers_for_the_latest_federation)
{
    run_race("payloads");
    run_race("payloads");
    const char *page = read_page("log.md");
    for (size_t i = 0; i < ARRAY_LENGTH(documented_answers); i++) {
        char *sql = next_block(&page, "sql");
        ck_assert_ptr_nonnull(sql);
        const char *rows = query(sql);
        ck_assert_msg(fnmatch(documented_answers[i], rows, 0) == 0, "%s\ngave\n%s", sql, rows);
        ck_assert_uint_eq(count_lines(rows), count_lines(documented_answers[i]));
        free(sql);
    }
    ck_assert_ptr_null(next_block(&page, "sql"));
}
END_TEST

START_TEST(each_request_is_logged_under_its_verb)
{
    start("trace");
    struct party sender = party_join_timed("sender", at(1));
    struct party party = party_join_timed("a", at(1));
    party_honk(sender, "", at(25));
    party_request(sender, rti_request_advance, at(100));

    rti_status (*const requests[])(rti_federate *,
                                   rti_time) = {rti_request_advance, rti_request_advance_available,
                                                rti_request_next,    rti_request_next_available,
                                                rti_request_flush,   rti_request_flush_next};
    for (size_t i = 0; i < ARRAY_LENGTH(requests); i++) {
        party_request(party, requests[i], at(10 * ((int64_t)i + 1)));
        party_await_grant(party);
    }
    finish(party, sender);
    assert_rows("SELECT kind, requested, granted FROM advances WHERE federate = 'a'",
                "advance|10|10\nadvance-available|20|20\nnext|30|25\nnext-available|40|40\n"
                "flush|50|50\nflush-next|60|60\n");
}
END_TEST

/* With the sender far ahead, the library makes most of the grants by itself. */
START_TEST(every_grant_is_a_row_after_the_deliveries_that_it_covers)
{
    start("trace");
    struct party sender = party_join_timed("sender", at(1));
    struct party stepper = party_join_timed("stepper", at(1));
    for (int64_t time = 3; time <= 600; time += 3)
        party_honk(sender, "x", at(time));
    party_request(sender, rti_request_advance, at(1000));
    for (int64_t time = 1; time <= 600; time++)
        assert_ok(stepper.rti, rti_advance(stepper.rti, at(time)));
    finish(stepper, sender);

    assert_rows("SELECT count(*), sum(granted = place), sum(local) > 300 FROM"
                " (SELECT *, row_number() OVER (ORDER BY seq) AS place FROM advances"
                "  WHERE federate = 'stepper')",
                "600|600|1\n");
    assert_rows("SELECT count(*), sum(m.seq < d.seq AND d.seq < a.seq) FROM deliveries AS d"
                " JOIN messages AS m ON m.id = d.message"
                " JOIN advances AS a ON a.federate = d.federate AND a.granted = d.time",
                "200|200\n");
}
END_TEST

START_TEST(promises_and_links_are_services)
{
    start("trace");
    struct party a = party_join_timed("a", at(1));
    struct party b = party_join_timed("b", at(1));
    const rti_link links[] = {{"absent", at(INT64_MAX)}, {"b", at(7)}, {"a", at(3)}};
    ck_assert_int_eq(rti_declare_links(b.rti, links, 2), RTI_OUTSIDE_LINKS);
    assert_ok(b.rti, rti_declare_links(b.rti, links, 3));
    assert_ok(a.rti, rti_ping(a.rti));
    assert_ok(a.rti, rti_promise(a.rti, at(20)));
    ck_assert_int_eq(rti_promise(a.rti, at(19)), RTI_INVALID_LOGICAL_TIME);
    assert_ok(a.rti, rti_ping(a.rti));
    party_request(b, rti_request_advance, at(30));
    assert_ok(a.rti, rti_promise(a.rti, at(31)));
    party_await_grant(b);
    finish(a, b);
    /* A refused call leaves no row. */
    assert_rows("SELECT federate, service, subject, time, lookahead FROM services"
                " WHERE service IN ('promise', 'links', 'link') ORDER BY seq",
                "b|links|NULL|NULL|NULL\n"
                "b|link|absent|NULL|9223372036854775807\n"
                "b|link|a|NULL|3\n"
                "a|promise|NULL|20|NULL\n"
                "a|promise|NULL|31|NULL\n");
    assert_rows("SELECT federate, granted, held_by FROM advances", "b|30|a\n");
}
END_TEST

START_TEST(a_retracted_message_is_marked_and_not_delivered)
{
    start("trace");
    struct party a = party_join_timed("a", at(1));
    struct party b = party_join_timed("b", at(1));
    party_honk(a, "kept", at(5));
    assert_ok(a.rti, rti_retract(a.rti, party_honk(a, "withdrawn", at(6))));
    party_request(a, rti_request_advance, at(7));
    assert_ok(b.rti, rti_advance(b.rti, at(7)));
    finish(a, b);
    assert_rows("SELECT id, time, retracted FROM messages", "1|5|0\n2|6|1\n");
    assert_rows("SELECT message, sender FROM retractions", "2|a\n");
    assert_rows("SELECT message FROM deliveries", "1\n");
}
END_TEST

START_TEST(a_delivery_shows_the_order_as_received)
{
    start("payloads");
    struct party timed = party_join_timed("timed", rti_float_time(1));
    struct party loose = party_join("loose", RTI_TIME_FLOAT);
    party_honk(timed, "ab", rti_float_time(1.5));
    party_honk(timed, "", no_time);
    finish(timed, loose);
    assert_rows("SELECT time, ordering FROM messages", "1.5|timestamp\nNULL|receive\n");
    assert_rows("SELECT federate, time, ordering FROM deliveries",
                "loose|1.5|receive\nloose|NULL|receive\n");
    assert_rows("SELECT message, CAST(tag AS TEXT), name, quote(value) FROM payloads",
                "1|beep|Tune|X'6162'\n2|beep|Tune|X''\n");
}
END_TEST

static const struct {
    rti_time lookahead;
    rti_time time;
    const char *row;
} large_times[] = {
    {{RTI_TIME_INTEGER, .integer = 1},
     {RTI_TIME_INTEGER, .integer = (INT64_C(1) << 53) + 1},
     "9007199254740993\n"},
    {{RTI_TIME_INTEGER, .integer = 1},
     {RTI_TIME_INTEGER, .integer = INT64_MAX - 1},
     "9223372036854775806\n"},
    {{RTI_TIME_FLOAT, .real = 1}, {RTI_TIME_FLOAT, .real = 0x1p53 + 2}, "9007199254740994\n"},
};

START_TEST(a_large_time_is_exact_from_the_call_to_the_view)
{
    rti_time time = large_times[_i].time;
    start("trace");
    struct party a = party_join_timed("a", large_times[_i].lookahead);
    struct party b = party_join_timed("b", large_times[_i].lookahead);
    party_honk(a, "", time);
    party_request(a, rti_request_advance, time);
    assert_ok(b.rti, rti_advance_to_next(b.rti, rti_final_time(time.type), NULL));
    finish(a, b);
    assert_rows("SELECT time FROM messages", large_times[_i].row);
    assert_rows("SELECT time FROM deliveries", large_times[_i].row);
    assert_rows("SELECT granted FROM advances WHERE federate = 'b'", large_times[_i].row);
}
END_TEST

static pid_t start_idle_regulator(const char *name)
{
    pid_t child = fork();
    ck_assert_int_ge(child, 0);
    if (child == 0) {
        party_join_timed(name, at(1));
        pause();
        _exit(EXIT_FAILURE);
    }
    await_query("SELECT count(*) FROM services WHERE service = 'constrain'");
    return child;
}

START_TEST(a_killed_federate_is_lost_and_is_named_as_the_holder)
{
    start("trace");
    pid_t doomed = start_idle_regulator("doomed");
    struct party waiter = party_join_timed("waiter", at(1));
    struct party onlooker = party_join("onlooker", RTI_TIME_INTEGER);
    party_request(waiter, rti_request_advance, at(5));
    kill(doomed, SIGKILL);
    ck_assert_int_eq(waitpid(doomed, NULL, 0), doomed);
    party_await_grant(waiter);
    finish(waiter, onlooker);
    assert_rows("SELECT name, left_reason FROM federates",
                "doomed|lost\nwaiter|resigned\nonlooker|resigned\n");
    assert_rows("SELECT federate, granted, held_by FROM advances", "waiter|5|doomed\n");
}
END_TEST

static const char *documented_query(size_t number)
{
    static char sql[1000];
    const char *page = read_page("log.md");
    for (size_t i = 0; i <= number; i++) {
        char *block = next_block(&page, "sql");
        snprintf(sql, sizeof sql, "%s", block);
        free(block);
    }
    return sql;
}

START_TEST(a_run_that_hung_shows_who_waited_for_what)
{
    start("trace");
    struct party onlooker = party_join("c", RTI_TIME_INTEGER); /* keeps the federation */
    struct party first = party_join_timed("a", at(1));
    party_request(first, rti_request_advance, at(50));
    party_await_grant(first);
    party_leave(first);
    struct party again = party_join_timed("a", at(1));
    party_leave(onlooker);
    struct party waiter = party_join_timed("b", at(1));
    assert_ok(again.rti, rti_register_sync(again.rti, "go", NULL));
    assert_ok(again.rti, rti_achieve_sync(again.rti, "go", true));
    party_request(waiter, rti_request_next, at(5));
    await_query("SELECT count(*) FROM services WHERE service = 'achieve'");
    assert_rows(documented_query(2), "go|a\n");
    finish(waiter, again);

    assert_rows("SELECT federate, handle, subject, time FROM services WHERE service = 'ungranted'",
                "b|4|next|5\n");
    assert_rows(
        documented_query(1),
        "a|resigned|NULL|NULL\nb|resigned|NULL|NULL\nc|resigned|NULL|NULL\na|resigned|1|50\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_run_is_in_the_views_by_name);
    tcase_add_loop_test(tests, a_level_fills_its_views_and_no_others, 0, ARRAY_LENGTH(levels));
    tcase_add_test(tests, each_query_in_the_manual_answers_for_the_latest_federation);
    tcase_add_test(tests, each_request_is_logged_under_its_verb);
    tcase_add_test(tests, every_grant_is_a_row_after_the_deliveries_that_it_covers);
    tcase_add_test(tests, promises_and_links_are_services);
    tcase_add_test(tests, a_retracted_message_is_marked_and_not_delivered);
    tcase_add_test(tests, a_delivery_shows_the_order_as_received);
    tcase_add_loop_test(tests, a_large_time_is_exact_from_the_call_to_the_view, 0,
                        ARRAY_LENGTH(large_times));
    tcase_add_test(tests, a_run_that_hung_shows_who_waited_for_what);
    tcase_add_test(tests, a_killed_federate_is_lost_and_is_named_as_the_holder);
}
