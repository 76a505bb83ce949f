/* rti pace, and rti run --realtime with a federation file. */
#include "librti/fixture.h"
#include "tools/rti_command.h"

#include <signal.h>
#include <stdlib.h>

#define assert_prints(command, text) ck_assert_str_eq(run_expecting(0, command).out, text)

START_TEST(each_action_changes_the_only_federation_without_joining_it)
{
    struct process host = start_rtiexec(COMMAND("--log", "run.db"));
    struct member *member = join("a");
    assert_prints(RTI("pace"), "test: running free\n");
    assert_prints(RTI("pace", "pause"), "test: paused at time 0; it resumes running free\n");
    assert_ok(member, rti_request_advance(member->rti, rti_float_time(3)));
    assert_ok(member, rti_ping(member->rti));
    assert_prints(RTI("pace", "ratio", "0.5"), "test: paused at time 0; it resumes at ratio 0.5\n");
    assert_prints(RTI("pace", "--json", "step", "3.5"),
                  "{\"federation\":\"test\",\"state\":\"paused\",\"ratio\":0.5,\"time\":3.5,"
                  "\"laggards\":[]}\n");
    take(member, RTI_EVENT_GRANT);
    assert_prints(RTI("pace", "resume"),
                  "test: starting at ratio 0.5 from time 3.5, with the next advance\n");
    assert_contains(run_expecting(0, RTI("pace", "1000")).out, "ratio 1000");
    assert_ok(member, rti_advance(member->rti, rti_float_time(4)));
    assert_contains(run_expecting(0, RTI("pace", "show")).out, "running at ratio 1000, at time ");
    assert_prints(RTI("pace", "free"), "test: running free\n");
    assert_no_event(member);

    exits_with(0, process_finish(&host, SIGTERM));
    ck_assert_str_eq(ask_log("run.db", "SELECT name FROM federates;"
                                       "SELECT granted, held_by FROM advances"),
                     "a\n3.0|(pause)\n4.0|(pace)\n");
    ck_assert_str_eq(ask_log("run.db", "SELECT subject, detail, min(time, 4) FROM services "
                                       "WHERE service = 'pace' AND federate IS NULL"),
                     "pause||0.0\nratio|0.5|0.0\nstep|0.5|3.5\nresume|0.5|3.5\nratio|1000|3.5\n"
                     "start|1000|3.5\nfree||4\n");
}
END_TEST

START_TEST(several_federations_are_all_shown_but_one_has_to_be_chosen)
{
    start_rtiexec(NULL);
    unsetenv("RTI_FEDERATION");
    assert_contains(run_expecting(1, RTI("pace")).err, "has no federation");
    struct member *member = join("a");
    rti_create_options whole = {"whole", RTI_TIME_INTEGER, .fom_files = FOM_FILES(BASIC_FOM)};
    assert_ok(member, rti_create_federation(member->rti, &whole));
    assert_contains(run_expecting(2, RTI("pace", "pause")).err, "one of 'test', 'whole'");
    assert_contains(run_expecting(1, RTI("pace", "--federation", "x")).err, "has 'test', 'whole'");
    assert_contains(run_expecting(2, RTI("pace", "step", "0.5", "--federation", "whole")).err,
                    "must be a whole number");
    run_expecting(0, RTI("pace", "step", "9007199254740993", "--federation", "whole"));
    assert_prints(RTI("pace"), "test: running free\n"
                               "whole: paused at time 9007199254740993; it resumes running free\n");
    assert_contains(run_expecting(1, RTI("pace", "--address", "unix://none.sock")).err,
                    "none.sock");
}
END_TEST

START_TEST(a_laggard_is_named_by_the_command_the_host_and_the_log)
{
    struct process host = start_rtiexec(COMMAND("--realtime", "1000", "--log", "run.db"));
    struct member *waiter = constrained(join("waiter"));
    regulating(join("stuck"), 2);
    assert_ok(waiter, rti_advance(waiter->rti, rti_float_time(1)));
    assert_ok(waiter, rti_request_advance(waiter->rti, rti_float_time(2)));
    while (
        !*ask_log("run.db", "SELECT 1 FROM services WHERE service = 'lag' AND federate = 'stuck'"))
        let_others_run();
    assert_contains(run_expecting(0, RTI("pace")).out, "\n  'stuck' cannot keep up: it lags by ");
    assert_contains(run_expecting(0, RTI("pace", "--json")).out,
                    "\"laggards\":[{\"name\":\"stuck\",\"lag_seconds\":");
    const char *said = process_finish(&host, SIGTERM).err;
    assert_contains(said, "rtiexec: federate 'stuck' cannot keep up with ratio 1000 in federation "
                          "'test': it lags by ");
    ck_assert_str_eq(strchr(said, '\n'), "\n");
}
END_TEST

START_TEST(a_federation_file_runs_in_real_time)
{
    static const char file[] = SOURCE_DIR "/examples/stepped/federation.json";
    struct outcome outcome =
        run_expecting(0, RTI("run", "--realtime", "50", file, "--log", "run.db"));
    assert_contains(outcome.out, "[hare] at 5 s, tortoise is at 2.5 m");
    assert_contains(outcome.err, "rti pace --address tcp://127.0.0.1:");
    ck_assert_str_eq(ask_log("run.db", "SELECT count(*), sum(a.at_us - s.at_us >= granted * 20000) "
                                       "FROM advances AS a, services AS s WHERE subject = 'start' "
                                       "AND service = 'pace'"),
                     "10|10\n");
}
END_TEST

void add_tests(TCase *tests)
{
    add_fixture(tests);
    tcase_add_test(tests, each_action_changes_the_only_federation_without_joining_it);
    tcase_add_test(tests, several_federations_are_all_shown_but_one_has_to_be_chosen);
    tcase_add_test(tests, a_laggard_is_named_by_the_command_the_host_and_the_log);
    tcase_add_test(tests, a_federation_file_runs_in_real_time);
}
