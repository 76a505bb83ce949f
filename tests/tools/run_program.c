/* rti run: what it asks of a model's program, for which shell scripts stand in. */
#include "rti_command.h"
#include "shells.h"

#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static const char *text_of(const char *path)
{
    return run_expecting(0, COMMAND("cat", path)).out;
}

START_TEST(each_federate_learns_its_index_and_the_address_and_nothing_stale)
{
    write_shell_model(3, "echo $1 $2 $3 ${4%:*} ${RTI_ADDRESS-unset} ${RTI_FEDERATION-unset} "
                         "$RTI_RUN_AS >seen.$2");
    setenv("RTI_ADDRESS", "unix://stale.sock", 1);
    setenv("RTI_FEDERATION", "stale", 1);
    run_expecting(0, RTI("run", "./model"));
    ck_assert_str_eq(run_expecting(0, COMMAND("sh", "-c", "cat seen.*")).out,
                     "--index 0 --address tcp://127.0.0.1 unset unset rti run ./model\n"
                     "--index 1 --address tcp://127.0.0.1 unset unset rti run ./model\n"
                     "--index 2 --address tcp://127.0.0.1 unset unset rti run ./model\n");
}
END_TEST

static const struct {
    const char *words[6];
    const char *passed;
} calls[] = {
    {{"./model", "--set", "a=two words", "--json"}, "<--set><a=two words><--json>"},
    {{"--seed", "3", "--json", "./model", "--until=5"}, "<--seed><3><--json><--until=5>"},
    {{"--log", "a.db", "./model", "--log-level=summary", "--until", "-1"}, "<--until><-1>"},
    {{"--new", "value", "./model"}, "<--new><value>"},
    {{"--new", "./model", "--seed", "3"}, "<--new><--seed><3>"},
    {{"--new", "value", "--newer", "./model"}, "<--new><value><--newer>"},
    {{"./model", "--logistics", "a.json"}, "<--logistics><a.json>"},
};

START_TEST(all_flags_but_those_of_the_log_are_checked_once_and_passed_on)
{
    write_shell_model(1, "shift 4; printf '<%s>' \"$@\"");
    const char *const *words = calls[_i].words;
    struct outcome run =
        run_expecting(0, RTI("run", words[0], words[1], words[2], words[3], words[4], words[5]));
    ck_assert_str_eq(run.out, calls[_i].passed);
    char check[100];
    snprintf(check, sizeof check, "<--check>%s", calls[_i].passed);
    ck_assert_str_eq(text_of("checks"), check);
}
END_TEST

START_TEST(the_streams_of_a_model_are_untouched)
{
    write_shell_model(1, "printf 'one\\ntwo'; printf '\\rhalf' >&2");
    struct outcome run = run_expecting(0, RTI("run", "./model"));
    ck_assert_str_eq(run.out, "one\ntwo");
    ck_assert_str_eq(run.err, "\rhalf");
}
END_TEST

START_TEST(an_address_takes_the_place_of_the_private_rtiexec)
{
    write_shell_model(1, "echo $@");
    ck_assert_str_eq(run_expecting(0, RTI("run", "./model", "--address", "unix://a.sock")).out,
                     "--index 0 --address unix://a.sock\n");
}
END_TEST

#define CHECKING(answer) "#!/bin/sh\n[ $1 = --check ] || exec echo --sync\n" answer

static const struct {
    const char *program;
    int status;
    const char *message;
} refusals[] = {
    {CHECKING("echo no such seed >&2; exit 2"), 2, "no such seed\n"},
    {CHECKING("echo no such file >&2; exit 1"), 1, "no such file\n"},
    {CHECKING("kill -KILL $$"), 1, "./model was killed by signal 9 (Killed) before the run"},
    {CHECKING("exit 3"), 1, "./model exited with status 3 before the run"},
    {CHECKING("true"), 1, "./model did not answer --check"},
    {CHECKING("echo federates: 0"), 1, "./model did not answer --check"},
    {CHECKING("echo federates: -1"), 1, "./model did not answer --check"},
    {"#!/bin/sh\necho hello", 1, "./model is no model"},
    {"#!/bin/sh\nyes", 1, "./model is no model"},
    {"#!/bin/sh\necho --sync; exit 2", 1, "./model is no model"},
    {"#!/absent/interpreter\n", 1, "./model exited with status 127 as it started"},
    {"int main(void) {}\n", 1, "./model is neither a program nor a federation file"},
};

START_TEST(a_program_that_does_not_pass_the_check_starts_no_rtiexec)
{
    write_program("model", refusals[_i].program);
    struct outcome run = run_expecting(refusals[_i].status, RTI("run", "./model", "--log", "a.db"));
    assert_contains(run.err, refusals[_i].message);
    ck_assert_str_eq(run.out, "");
    ck_assert_int_ne(access("a.db", F_OK), 0);
}
END_TEST

START_TEST(a_model_may_print_much_as_it_is_checked)
{
    write_program("model", CHECKING("seq 100000; printf unfinished; echo federates: 2"));
    ck_assert_str_eq(run_expecting(0, RTI("run", "./model")).out, "--sync\n--sync\n");
}
END_TEST

static const struct {
    const char *words[5];
    int status;
    const char *message;
} wrong_calls[] = {
    {{"./absent"}, 1, "./absent: No such file or directory"},
    {{"./locked"}, 1, "./locked: it is not executable; try chmod +x"},
    {{"./folder"}, 2, "./folder is a folder"},
    {{"model"}, 2, "for the program in this folder, write ./model"},
    {{"--seed", "3"}, 2, "missing MODEL"},
    {{"./model", "--log"}, 2, "--log needs a value"},
    {{"./model", "--log-level", "sumary"}, 2, "did you mean 'summary'?"},
    {{"./model", "--index", "1"}, 2, "--index is set for each federate"},
    {{"./model", "--address", "unix://a.sock", "--log", "a.db"}, 2, "keeps its own log"},
    {{"./model", "--log", "absent/a.db"}, 1, "absent/a.db"},
};

START_TEST(a_wrong_call_is_explained_and_starts_no_federate)
{
    write_shell_model(1, "echo started");
    write_file("locked", "#!/bin/sh\n");
    ck_assert_int_eq(mkdir("folder", 0700), 0);
    const char *const *words = wrong_calls[_i].words;
    struct outcome run = run_expecting(
        wrong_calls[_i].status, RTI("run", words[0], words[1], words[2], words[3], words[4]));
    assert_contains(run.err, wrong_calls[_i].message);
    ck_assert_str_eq(run.out, "");
}
END_TEST

START_TEST(a_federation_file_may_have_any_name)
{
    write_file("plan", "\xef\xbb\xbf\n {\"federates\": "
                       "[{\"name\": \"a\", \"command\": [\"echo\", \"ran\"]}]}");
    ck_assert_str_eq(run_expecting(0, RTI("run", "plan")).out, "[a] ran\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_federate_learns_its_index_and_the_address_and_nothing_stale);
    tcase_add_loop_test(tests, all_flags_but_those_of_the_log_are_checked_once_and_passed_on, 0,
                        ARRAY_LENGTH(calls));
    tcase_add_test(tests, the_streams_of_a_model_are_untouched);
    tcase_add_test(tests, an_address_takes_the_place_of_the_private_rtiexec);
    tcase_add_loop_test(tests, a_program_that_does_not_pass_the_check_starts_no_rtiexec, 0,
                        ARRAY_LENGTH(refusals));
    tcase_add_test(tests, a_model_may_print_much_as_it_is_checked);
    tcase_add_loop_test(tests, a_wrong_call_is_explained_and_starts_no_federate, 0,
                        ARRAY_LENGTH(wrong_calls));
    tcase_add_test(tests, a_federation_file_may_have_any_name);
}
