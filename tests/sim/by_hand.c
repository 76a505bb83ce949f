/* Federates that a user starts one by one, with an rtiexec of their own. */
#include "base/array.h"
#include "support/test.h"
#include "ways.h"

#include <signal.h>
#include <stdlib.h>

#define TANGLE TEST_MODEL("tangle")
#define ENDLESS "--set play=0@i:send,1,1,1/1@1:send,0,1,1/0@1:send,1,1,1"

static const char *const methods[] = {"conservative", "null-blocked", "null-eager", "superstep",
                                      "timewarp-lazy"};

static struct process start_federate(const char *program, int index, int method, const char *flags)
{
    return start_model(
        program,
        flags_of("--federates 2 --index %d --sync %s %s", index, methods[method], flags).text);
}

START_TEST(two_runs_share_an_rtiexec_and_only_their_leads_print)
{
    struct flags expected[] = {digest_in(run_alone(TANGLE, "--json --seed 0")),
                               digest_in(run_alone(TANGLE, "--json --seed 1"))};
    struct process host = start_rtiexec(NULL);
    struct flags address = flags_of("%s", getenv("RTI_ADDRESS"));
    unsetenv("RTI_ADDRESS");
    struct process federates[4];
    for (int i = 3; i >= 0; i--)
        federates[i] = start_federate(
            TANGLE, i % 2, _i,
            flags_of("--json --seed %d --federation run%d --address %s", i / 2, i / 2, address.text)
                .text);
    for (int i = 0; i < 4; i++) {
        struct outcome outcome = succeeded(process_finish(&federates[i], 0));
        if (i % 2 == 0)
            ck_assert(strcmp(digest_in(outcome).text, expected[i / 2].text) == 0);
        else
            ck_assert_msg(!*outcome.out && !*outcome.err, "%s%s", outcome.out, outcome.err);
    }
    succeeded(process_finish(&host, SIGTERM));
}
END_TEST

static const char *const mismatches[][2] = {
    {"--seed 2", "--seed 2 --until inf"},
    {"--until 7", "--seed 1 --until 7"},
    {"--sync null-eager", "--sync null-eager"},
    {"--federates 3", "--federates 3"},
    {"--set lookahead=2", "give all federates the same --set"},
    {"--stop time>5", "give all federates the same --set, --map, --stop"},
    {"--map block", "give all federates the same --set"},
};

START_TEST(federates_that_were_started_differently_both_say_so)
{
    start_rtiexec(NULL);
    struct process federates[] = {start_federate(PUPPET, 0, 0, ""),
                                  start_federate(PUPPET, 1, 0, mismatches[_i][0])};
    for (size_t i = 0; i < 2; i++) {
        struct outcome outcome = process_finish(&federates[i], 0);
        ck_assert_int_eq(outcome.status, 1);
        assert_contains(outcome.err, mismatches[_i][1]);
    }
}
END_TEST

struct pair {
    struct process host;
    struct process federates[2];
};

/* Returns once the run is under way. */
static struct pair start_endless_run(int method)
{
    struct pair pair = {.host = start_rtiexec(NULL)};
    for (int i = 0; i < 2; i++)
        pair.federates[i] = start_federate(PUPPET, i, method, "--set work_us=1000 " ENDLESS);
    assert_contains(process_read_line(&pair.federates[0]), "1: 1 has 1 from 0");
    return pair;
}

START_TEST(a_federate_that_is_killed_is_named_by_the_other)
{
    struct pair pair = start_endless_run(_i / 2);
    int victim = _i % 2;
    process_finish(&pair.federates[victim], SIGKILL);
    struct outcome outcome = process_finish(&pair.federates[1 - victim], 0);
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.err,
                    flags_of("puppet-%d left the federation before the end", victim).text);
    ck_assert_ptr_null(strstr(outcome.out, "digest"));
}
END_TEST

START_TEST(the_loss_of_rtiexec_stops_every_federate)
{
    struct pair pair = start_endless_run(_i);
    process_finish(&pair.host, SIGKILL);
    for (size_t i = 0; i < 2; i++) {
        struct outcome outcome = process_finish(&pair.federates[i], 0);
        ck_assert_int_eq(outcome.status, 1);
        assert_contains(outcome.err, "rtiexec");
    }
}
END_TEST

START_TEST(an_index_that_is_taken_is_refused)
{
    start_endless_run(0);
    struct process again = start_federate(PUPPET, 1, 0, "");
    struct outcome outcome = process_finish(&again, 0);
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.err, "has a federate 'puppet-1' already");
}
END_TEST

START_TEST(each_federate_tells_why_another_stopped_the_run)
{
    start_rtiexec(NULL);
    struct process lead = start_federate(PUPPET, 0, _i, "--set play=0@i:fail,3");
    start_federate(PUPPET, 1, _i, "--set play=0@i:fail,3");
    assert_contains(process_finish(&lead, 0).err,
                    "puppet-1 stopped the run: LP 0 at time 0, in init: the string snapped at 3");
}
END_TEST

/* The sender has one event for each time unit, and sends 1 MiB in it; the receiver has three. Only
 * the leash holds the sender back, to at most two stretches of 16 MiB. */
START_TEST(a_sender_does_not_run_far_ahead_of_a_slow_receiver)
{
    start_rtiexec(NULL);
    const char *flags = "--until 100 --set one_way=true --set quiet=true --set work_us=3000 "
                        "--set play=0@i:send,0,1,1/0@1:send,0,1,1/0@1:bulk,1,1,2/1@2:send,1,0,3/"
                        "1@3:send,1,0,4/1@i:at,1,60,5/1@5:raise_flag/0@i:at,0,100,6/0@6:see_flag";
    struct process lead = start_federate(PUPPET, 0, _i, flags);
    start_federate(PUPPET, 1, _i, flags);
    assert_contains(succeeded(process_finish(&lead, 0)).out, "the flag is up");
}
END_TEST

void add_tests(TCase *tests)
{
    const int count = ARRAY_LENGTH(methods);
    tcase_add_loop_test(tests, two_runs_share_an_rtiexec_and_only_their_leads_print, 0, count);
    tcase_add_loop_test(tests, federates_that_were_started_differently_both_say_so, 0,
                        ARRAY_LENGTH(mismatches));
    tcase_add_loop_test(tests, a_federate_that_is_killed_is_named_by_the_other, 0, 2 * count);
    tcase_add_loop_test(tests, the_loss_of_rtiexec_stops_every_federate, 0, count);
    tcase_add_test(tests, an_index_that_is_taken_is_refused);
    tcase_add_loop_test(tests, each_federate_tells_why_another_stopped_the_run, 0, count);
    tcase_add_loop_test(tests, a_sender_does_not_run_far_ahead_of_a_slow_receiver, 0, count);
}
