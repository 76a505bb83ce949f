/* A model that breaks a rule, and a user who makes a wrong call. */
#include "base/array.h"
#include "support/test.h"
#include "ways.h"

struct refusal {
    const char *flags;
    const char *message;
};

#define AT_5 "--set play=0@i:at,0,5,1/0@1:"
#define IN_EVENT "LP 0 at time 5, in event of kind 1 from LP 0: "

static const struct refusal broken_rules[] = {
    {AT_5 "send,1,0.5,2",
     IN_EVENT "it schedules event of kind 2 for LP 1 at time 5.5, which breaks "
              "the lookahead of 1: the earliest time is 6"},
    {AT_5 "at,0,4,2",
     IN_EVENT "it schedules event of kind 2 for LP 0 at time 4, which is in the past"},
    {AT_5 "send,0,-1e-300,2", "at time 4.999999999999999, which is in the past"},
    {AT_5 "send,0,nan,2", "which is no number"},
    {AT_5 "send,2,1,2", "for LP 2 at time 6, but there is no such LP"},
    {AT_5 "promise,9/0@1:at,1,8,2", "at time 8, which breaks its promise of 9"},
    {"--set one_way=true " AT_5 "send,1,0.5,2", "which breaks the link's delay of 1"},
    {"--set one_way=true --set play=1@i:at,0,7,2",
     "LP 1 at time 0, in init: it schedules event of kind 2 for LP 0 at time 7, but the model has "
     "no such link"},
    {"--set play=0@i:at,0,5,1/0@i:at,1,5.5,2/0@1:cancel",
     "it cancels event of kind 2 for LP 1 at time 5.5, which breaks"},
    {"--until 3 --set play=0@f:send,0,1,2", "LP 0 at time 3, in finish: it schedules"},
    {"--until 3 --set play=1@f:send,0,1,2", "LP 1 at time 3, in finish: it schedules"},
    {AT_5 "measure,6,1", "there is no measure 6"},
    {AT_5 "measure,0,-1", "counter 'counter' cannot grow by -1"},
    {AT_5 "measure,3,nan", "measure 'mean' cannot take the value"},
    {AT_5 "work,-1", "it cannot work for -1 microseconds"},
    {"--set play=0@i:at,0,5,100/0@100:mark,1",
     "but the model's .is_read_only says that it does not"},
    {"--set play=0@i:at,0,5,100/0@100:draw", "it changes the state or draws a random number"},
    {AT_5 "fail,3", IN_EVENT "the string snapped at 3"},
};

START_TEST(a_broken_rule_stops_the_run_with_one_message)
{
    const struct refusal *rule = &broken_rules[_i / WAYS];
    struct outcome run =
        run_puppet(_i % WAYS, flags_of("--json --set quiet=true %s", rule->flags).text);
    ck_assert_int_eq(run.status, 1);
    ck_assert_str_eq(run.out, "");
    assert_contains(run.err, rule->message);
    ck_assert_msg(!strstr(strstr(run.err, rule->message) + 1, rule->message), "%s", run.err);
}
END_TEST

START_TEST(what_was_printed_before_a_fault_is_shown)
{
    ck_assert_str_eq(run_puppet(0, AT_5 "fail,3").out, "5: 0 has 1 from 0\n");
}
END_TEST

START_TEST(a_federate_that_dies_stops_the_run)
{
    struct outcome run = run_puppet(_i, "--json " AT_5 "die");
    ck_assert_int_eq(run.status, 1);
    ck_assert_str_eq(run.out, "");
    int home = _i == 1 ? 1 : 0; /* only that way has the puppet's own mapping */
    assert_contains(run.err, flags_of("federate %d was killed by signal 9", home).text);
}
END_TEST

static const struct refusal wrong_calls[] = {
    {"--set lsp=3", "no parameter 'lsp'; did you mean 'lps'?"},
    {"--set lps", "--set takes KEY=VALUE"},
    {"--set lps=101", "lps must be a whole number (0 to 100), not '101'"},
    {"--set lps=2.5", "lps must be a whole number"},
    {"--set lps=", "lps must be a whole number"},
    {"--set lookahead=1,5", "lookahead must be a number, not '1,5'"},
    {"--set lookahead=nan", "lookahead must be a number"},
    {"--set work_us=-1", "work_us must be a number (0 or more)"},
    {"--set memory_mb=-1", "memory_mb must be a number (0 or more)"},
    {"--set quiet=maybe", "quiet must be true or false"},
    {"--set lps=0", "the model has no LPs"},
    {"--set lookahead=-1", "lookahead must be finite and not negative"},
    {"--set lps=1 --set one_way=true", "links LP 0 to LP 1, but its LPs are 0 to 0"},
    {"--until -1", "--until must be a time of 0 or more"},
    {"--until soon", "--until must be a time of 0 or more"},
    {"--until nan", "--until must be a time of 0 or more"},
    {"--sync conservativ", "did you mean 'conservative'?"},
    {"--federates 0", "--federates must be a whole number from 1 to 1024"},
    {"--federates 2", "with its own --index"},
    {"--federates 2 --index 2", "--index must be below 2"},
    {"--sync sequential --federates 2 --index 1", "a sequential run has one federate"},
};

START_TEST(a_wrong_call_is_explained)
{
    struct outcome run = run_puppet(0, wrong_calls[_i].flags);
    ck_assert_int_eq(run.status, 2);
    ck_assert_str_eq(run.out, "");
    assert_contains(run.err, wrong_calls[_i].message);
}
END_TEST

START_TEST(output_that_cannot_be_written_fails_the_run)
{
    struct outcome run = run_puppet(_i, "--output /dev/full --set play=0@i:draw");
    ck_assert_int_eq(run.status, 1);
    assert_contains(run.err, "cannot write /dev/full: No space left");
    run = run_puppet(_i, "--output missing/story");
    ck_assert_int_eq(run.status, 1);
    assert_contains(run.err, "cannot write missing/story: No such file");
}
END_TEST

START_TEST(the_help_lists_flags_and_parameters_with_their_defaults)
{
    const char *help = succeeded(run_puppet(0, "--help")).out;
    assert_contains(help, "sequential, conservative, null-blocked");
    assert_contains(help, "lps=2 ");
    assert_contains(help, "how many (0 to 100)");
    assert_contains(help, "work_us=0 ");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_broken_rule_stops_the_run_with_one_message, 0,
                        ARRAY_LENGTH(broken_rules) * WAYS);
    tcase_add_test(tests, what_was_printed_before_a_fault_is_shown);
    tcase_add_loop_test(tests, a_federate_that_dies_stops_the_run, 1, WAYS);
    tcase_add_loop_test(tests, a_wrong_call_is_explained, 0, ARRAY_LENGTH(wrong_calls));
    tcase_add_loop_test(tests, output_that_cannot_be_written_fails_the_run, 0, 2);
    tcase_add_test(tests, the_help_lists_flags_and_parameters_with_their_defaults);
}
