/* The log of federations that step. */
#include "party.h"
#include "query.h"

#include "base/array.h"
#include "support/process.h"

#include <signal.h>

static struct process host;

static void start(const char *level)
{
    host = start_rtiexec(COMMAND("--log", LOG, "--log-level", level));
}

static void finish(void)
{
    struct outcome outcome = process_finish(&host, SIGTERM);
    ck_assert_str_eq(outcome.err, "");
    ck_assert_int_eq(outcome.status, 0);
}

static struct party join_stepping(const char *name, rti_time size)
{
    struct party party = party_join_timed(name, size);
    rti_stepping_options options = {.cap = 4, .history = 2, .throttle = 7};
    assert_ok(party.rti, rti_enable_stepping(party.rti, size, &options));
    return party;
}

/* Lists one step, or none for 0. It returns once rtiexec has the request. */
static void ready(struct party party, uint64_t step)
{
    rti_time work;
    assert_ok(party.rti, rti_step_time(party.rti, step, &work));
    assert_ok(party.rti, rti_request_step(party.rti, &work, step > 0));
    assert_ok(party.rti, rti_ping(party.rti));
}

/* Of the steps 3 and 4, "a" has an event in both and proposes 7 / 3. "b" has one in the first,
 * and proposes 7 / 1.5. So three classic steps follow, of which they take one. */
static void run_steps(const char *level)
{
    start(level);
    struct party a = join_stepping("a", rti_integer_time(10));
    struct party b = join_stepping("b", rti_integer_time(10));
    party_honk(a, "", rti_integer_time(25));
    ready(a, 3);
    ready(b, 0);
    party_await_grant(a);
    party_await_grant(b);
    for (uint64_t step = 4; step <= 5; step++) {
        ready(a, step);
        ready(b, 0);
        party_await_grant(a);
        party_await_grant(b);
    }
    assert_ok(a.rti, rti_disable_stepping(a.rti));
    ready(b, 0);
    party_leave(b);
    party_leave(a);
    finish();
}

START_TEST(each_super_step_is_a_row_before_its_grants)
{
    run_steps("trace");
    assert_rows("SELECT federation, start, length, technique, start_time, end_time, federates,"
                " coverage FROM supersteps ORDER BY seq",
                "1|0|4|piggy-backed|0|40|2|0\n"
                "1|4|3|classic|40|70|2|0.75\n");
    assert_rows("SELECT count(*), sum((a.seq > s.seq) = (granted > start_time)),"
                " sum(s.at BETWEEN created_at AND destroyed_at)"
                " FROM supersteps AS s, advances AS a, federations",
                "12|12|12\n");
}
END_TEST

START_TEST(a_step_is_an_advance_and_stepping_is_a_service)
{
    run_steps("trace");
    assert_rows("SELECT federate, kind, requested, granted, held_by, local FROM advances"
                " ORDER BY granted, federate",
                "a|ready|30|30|b|0\nb|ready|40|30|NULL|0\n"
                "a|ready|40|40|b|0\nb|ready|40|40|NULL|0\n"
                "a|ready|50|50|b|0\nb|ready|50|50|NULL|0\n");
    assert_rows("SELECT federate, service, subject, time, lookahead FROM services"
                " WHERE service IN ('step', 'unstep', 'ungranted') ORDER BY seq",
                "a|step|NULL|0|10\n"
                "b|step|NULL|0|10\n"
                "a|unstep|NULL|50|NULL\n"
                "b|ungranted|ready|60|NULL\n");
}
END_TEST

static const char *const levels[][2] = {{"summary", "2|0|0|0\n"}, {"payloads", "2|2|6|3\n"}};

START_TEST(steps_are_logged_from_the_level_trace_on)
{
    run_steps(levels[_i][0]);
    assert_rows("SELECT (SELECT count(*) FROM federates), (SELECT count(*) FROM supersteps),"
                " (SELECT count(*) FROM advances),"
                " (SELECT count(*) FROM services WHERE service LIKE '%step')",
                levels[_i][1]);
}
END_TEST

static const struct {
    rti_time size;
    const char *row;
} grids[] = {
    {{RTI_TIME_FLOAT, .real = 0.1}, "4|real|0|0.40000000000000002\n"},
    {{RTI_TIME_INTEGER, .integer = INT64_MAX / 3}, "3|integer|0|9223372036854775806\n"},
};

START_TEST(a_super_step_has_exact_times_and_ends_with_the_grid)
{
    start("trace");
    struct party a = join_stepping("a", grids[_i].size);
    ready(a, 0);
    party_leave(a);
    finish();
    assert_rows("SELECT length, typeof(start_time), start_time, end_time FROM supersteps",
                grids[_i].row);
}
END_TEST

START_TEST(a_refused_start_leaves_no_row_and_a_wait_at_a_boundary_is_for_the_next_step)
{
    start("trace");
    struct party a = join_stepping("a", rti_integer_time(10));
    struct party b = join_stepping("b", rti_integer_time(10));
    struct party odd = party_join_timed("odd", rti_integer_time(1));
    ck_assert_int_eq(rti_enable_stepping(odd.rti, rti_integer_time(1), NULL),
                     RTI_STEPPING_MISMATCH);
    ready(a, 3);
    party_leave(a);
    party_leave(b);
    party_leave(odd);
    finish();
    assert_rows("SELECT federate, service, time FROM services"
                " WHERE service IN ('step', 'unstep', 'ungranted') ORDER BY seq;"
                "SELECT count(*) FROM supersteps",
                "a|step|0\nb|step|0\na|ungranted|10\n0\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_super_step_is_a_row_before_its_grants);
    tcase_add_test(tests, a_step_is_an_advance_and_stepping_is_a_service);
    tcase_add_loop_test(tests, steps_are_logged_from_the_level_trace_on, 0, ARRAY_LENGTH(levels));
    tcase_add_loop_test(tests, a_super_step_has_exact_times_and_ends_with_the_grid, 0,
                        ARRAY_LENGTH(grids));
    tcase_add_test(tests,
                   a_refused_start_leaves_no_row_and_a_wait_at_a_boundary_is_for_the_next_step);
}
