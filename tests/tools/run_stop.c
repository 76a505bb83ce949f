/* rti run: however a run ends, the cause is said and nothing is left running.
 *
 * Every process of a run has the named pipe "alive" open, so it reads as ended once all are gone.
 * The sleeps stand for programs that would never end; no test waits for one. */
#include "rti_command.h"
#include "shells.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <sys/stat.h>
#include <unistd.h>

#define HOLD "exec 9>alive\n"

/* A child, an orphan, and one that has left for a session of its own. */
#define BROOD HOLD "sleep 600 & (sleep 600 &); setsid sleep 600 &\n"

static int alive;

/* rti and rtiexec inherit the pipe, and the scripts open it themselves. */
static struct process start_watched(const char *const *command)
{
    ck_assert_int_eq(mkfifo("alive", 0600), 0);
    alive = open("alive", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
    int inherited = open("alive", O_WRONLY);
    ck_assert_int_ge(inherited, 0);
    struct process process = process_start(command);
    close(inherited);
    return process;
}

static struct process start_run(const char *a, const char *b)
{
    write_shells(a, b);
    return start_watched(RTI("run", "federation.json"));
}

static void assert_all_gone(void)
{
    char byte;
    ck_assert_msg(read(alive, &byte, 1) == 0, "a process is still running");
}

static void await_all_gone(void)
{
    ck_assert_int_eq(poll(&(struct pollfd){.fd = alive}, 1, -1), 1);
    assert_all_gone();
}

static const struct {
    const char *script;
    const char *err;
} failures[] = {
    {"read x <gate; echo broken >&2; exit 3",
     "[b] broken\nrti run: 'b' exited with status 3, so the others were stopped\n"},
    {"read x <gate; kill -KILL $$",
     "rti run: 'b' was killed by signal 9 (Killed), so the others were stopped\n"},
};

START_TEST(one_failure_stops_all_and_is_named)
{
    struct process run = start_run(BROOD "echo >gate; wait", failures[_i].script);
    ck_assert_str_eq(exits_with(1, process_finish(&run, 0)).err, failures[_i].err);
    assert_all_gone();
}
END_TEST

START_TEST(a_program_that_is_stopped_gets_to_say_goodbye)
{
    struct process run = start_run("trap 'echo goodbye; exit 1' TERM; sleep 600 & echo >gate; wait",
                                   "read x <gate; exit 4");
    struct outcome outcome = exits_with(1, process_finish(&run, 0));
    ck_assert_str_eq(outcome.out, "[a] goodbye\n");
    assert_contains(outcome.err, "'b' exited with status 4");
}
END_TEST

START_TEST(a_program_that_ignores_the_request_is_killed)
{
    struct process run =
        start_run("trap '' TERM\n" BROOD "echo >gate; wait", "read x <gate; exit 1");
    exits_with(1, process_finish(&run, 0));
    assert_all_gone();
}
END_TEST

START_TEST(a_program_that_ends_well_does_not_stop_the_others)
{
    struct process run = start_run("echo $$ >gate", "read a <gate\n"
                                                    "tail --pid=$a -s 0.01 -f /dev/null\n"
                                                    "echo outlived");
    ck_assert_str_eq(exits_with(0, process_finish(&run, 0)).out, "[b] outlived\n");
}
END_TEST

START_TEST(a_silent_run_says_who_has_ended_and_who_has_not)
{
    write_shells("sleep 600", "true");
    struct process run =
        start_watched(COMMAND("sh", "-c", "exec \"$0\" run federation.json 2>&1", rti_path));
    ck_assert_str_eq(process_read_line(&run), "rti run: ended: b; still running: a");
    ck_assert_int_eq(process_finish(&run, SIGTERM).status, 128 + SIGTERM);
}
END_TEST

START_TEST(what_the_programs_leave_behind_ends_with_the_run)
{
    struct process run = start_run(BROOD, BROOD);
    ck_assert_str_eq(exits_with(0, process_finish(&run, 0)).err, "");
    assert_all_gone();
}
END_TEST

static struct process start_endless_run(void)
{
    struct process run =
        start_run(BROOD "echo >gate; wait", BROOD "read x <gate; echo ready; wait");
    ck_assert_str_eq(process_read_line(&run), "[b] ready");
    return run;
}

static const int interruptions[] = {SIGINT, SIGTERM, SIGHUP};

START_TEST(a_signal_stops_everything_before_rti_dies_of_it)
{
    signal(SIGHUP, SIG_DFL);
    struct process run = start_endless_run();
    int number = interruptions[_i];
    assert_contains(exits_with(128 + number, process_finish(&run, number)).err,
                    "rti run: stopped by signal");
    assert_all_gone();
}
END_TEST

START_TEST(kill_9_of_rti_leaves_nothing_running)
{
    struct process run = start_endless_run();
    exits_with(128 + SIGKILL, process_finish(&run, SIGKILL));
    await_all_gone();
}
END_TEST

START_TEST(a_closed_output_pipe_stops_even_silent_programs)
{
    struct process run = start_endless_run();
    run.out = freopen("/dev/null", "r", run.out);
    ck_assert_ptr_nonnull(run.out);
    ck_assert_str_eq(exits_with(1, process_finish(&run, 0)).err,
                     "rti run: cannot write the output: Broken pipe\n");
    assert_all_gone();
}
END_TEST

START_TEST(a_full_disk_fails_the_run)
{
    write_shells("echo result", "");
    struct outcome run =
        run_expecting(1, COMMAND("sh", "-c", "\"$0\" run federation.json >/dev/full", rti_path));
    assert_contains(run.err, "cannot write the output: No space left on device");
}
END_TEST

/* The one long line cannot fit into the pipe, so rti is stuck in it once it has begun. */
START_TEST(a_reader_that_has_stalled_does_not_hold_up_a_signal)
{
    struct process run = start_run(BROOD "head -c 4000000 /dev/zero; echo; wait", "");
    ck_assert_int_eq(poll(&(struct pollfd){fileno(run.out), POLLIN, 0}, 1, -1), 1);
    ck_assert_int_eq(kill(run.pid, SIGTERM), 0);
    await_all_gone();
    exits_with(128 + SIGTERM, process_finish(&run, 0));
}
END_TEST

/* rti takes the rtiexec that is beside it, and this one notes its process id. */
START_TEST(the_loss_of_rtiexec_stops_the_programs)
{
    static const char wrap[] = "cp \"$0\" .\n"
                               "printf '#!/bin/sh\\necho $$ >host.pid; exec \"%s\" \"$@\"' "
                               "\"$0exec\" >rtiexec\n"
                               "chmod +x rtiexec";
    run_expecting(0, COMMAND("sh", "-ec", wrap, rti_path));
    write_shells(BROOD "kill -KILL $(cat host.pid); wait", "");
    struct process run = start_watched(COMMAND("./rti", "run", "federation.json"));
    ck_assert_str_eq(exits_with(1, process_finish(&run, 0)).err,
                     "rti run: rtiexec ended before the federates did\n"
                     "rti run: rtiexec was killed by signal 9 (Killed)\n");
    assert_all_gone();
}
END_TEST

START_TEST(a_program_that_cannot_be_executed_says_why)
{
    write_program("model", "#!/absent/interpreter\n");
    write_file("f.json", "{\"federates\": [{\"name\": \"a\", \"command\": [\"./model\"]}]}");
    const char *err = run_expecting(1, RTI("run", "f.json")).err;
    assert_contains(err, "[a] cannot find the interpreter of ");
    assert_contains(err, "rti run: 'a' exited with status 127\n");
}
END_TEST

/* Federate 0 does the first script, and federate 1 the second. */
#define EACH(first, second) "if [ $2 = 0 ]; then " first "; else " second "; fi"

#define ENDLESS BROOD "echo >gate; wait"

/* As one that is told of another's end. */
#define QUIET "echo >gate; exit 1"

static const struct {
    const char *script;
    const char *err;
} model_failures[] = {
    {EACH(ENDLESS, "read x <gate; kill -KILL $$"),
     "rti run: federate 1 was killed by signal 9 (Killed), so the others were stopped\n"},
    {EACH(ENDLESS, "read x <gate; exit 3"),
     "rti run: federate 1 exited with status 3, so the others were stopped\n"},
    {EACH(ENDLESS, "read x <gate; echo broken >&2; exit 1"), "broken\n"},
    {EACH(QUIET, "read x <gate; echo broken >&2; exit 1"), "broken\n"},
    {EACH(QUIET, "read x <gate; exit 0"),
     "rti run: the run failed, though federate 1 exited with status 0\n"},
};

START_TEST(a_model_that_fails_is_stopped_and_the_cause_is_said_once)
{
    write_shell_model(2, model_failures[_i].script);
    struct process run = start_watched(RTI("run", "./model"));
    ck_assert_str_eq(exits_with(1, process_finish(&run, 0)).err, model_failures[_i].err);
    assert_all_gone();
}
END_TEST

START_TEST(a_crash_is_named_even_if_another_federate_gives_up_first)
{
    write_shell_model(2, EACH("echo $$ >gate; exit 1",
                              "read a <gate; tail --pid=$a -s 0.01 -f /dev/null; kill -KILL $$"));
    assert_contains(run_expecting(1, RTI("run", "./model")).err,
                    "rti run: federate 1 was killed by signal 9");
}
END_TEST

START_TEST(a_signal_in_the_run_of_a_model_leaves_nothing_running)
{
    write_shell_model(2, EACH(ENDLESS, BROOD "read x <gate; echo ready; wait"));
    struct process run = start_watched(RTI("run", "./model"));
    ck_assert_str_eq(process_read_line(&run), "ready");
    ck_assert_str_eq(exits_with(128 + SIGINT, process_finish(&run, SIGINT)).err,
                     "rti run: stopped by signal 2 (Interrupt)\n");
    assert_all_gone();
}
END_TEST

START_TEST(a_signal_while_a_model_is_questioned_leaves_nothing_running)
{
    write_program("model", "#!/bin/sh\n" BROOD "echo ready >&2; wait");
    struct process run =
        start_watched(COMMAND("sh", "-c", "exec \"$0\" run ./model 2>&1", rti_path));
    ck_assert_str_eq(process_read_line(&run), "ready");
    exits_with(128 + SIGTERM, process_finish(&run, SIGTERM));
    await_all_gone();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, one_failure_stops_all_and_is_named, 0, ARRAY_LENGTH(failures));
    tcase_add_test(tests, a_program_that_is_stopped_gets_to_say_goodbye);
    tcase_add_test(tests, a_program_that_ignores_the_request_is_killed);
    tcase_add_test(tests, a_program_that_ends_well_does_not_stop_the_others);
    tcase_add_test(tests, a_silent_run_says_who_has_ended_and_who_has_not);
    tcase_add_test(tests, what_the_programs_leave_behind_ends_with_the_run);
    tcase_add_loop_test(tests, a_signal_stops_everything_before_rti_dies_of_it, 0,
                        ARRAY_LENGTH(interruptions));
    tcase_add_test(tests, kill_9_of_rti_leaves_nothing_running);
    tcase_add_test(tests, a_closed_output_pipe_stops_even_silent_programs);
    tcase_add_test(tests, a_full_disk_fails_the_run);
    tcase_add_test(tests, a_reader_that_has_stalled_does_not_hold_up_a_signal);
    tcase_add_test(tests, the_loss_of_rtiexec_stops_the_programs);
    tcase_add_test(tests, a_program_that_cannot_be_executed_says_why);
    tcase_add_loop_test(tests, a_model_that_fails_is_stopped_and_the_cause_is_said_once, 0,
                        ARRAY_LENGTH(model_failures));
    tcase_add_test(tests, a_crash_is_named_even_if_another_federate_gives_up_first);
    tcase_add_test(tests, a_signal_in_the_run_of_a_model_leaves_nothing_running);
    tcase_add_test(tests, a_signal_while_a_model_is_questioned_leaves_nothing_running);
}
