/* What a user sees of rti run with a shipped model. */
#include "sim/runs.h"
#include "support/test.h"

#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>

/* Every service takes 100, so each of 9 servers finishes 10 by time 1000. */
#define STEADY "--set size=3 --set extra_service=0 --until 1000"

static const char *const ways[] = {"--sync sequential", "--sync conservative --federates 2"};

START_TEST(the_summary_has_the_results_and_the_digest)
{
    struct flags flags = flags_of(STEADY " %s", ways[_i]);
    struct outcome run = succeeded(run_federated("torus", flags.text));
    assert_contains(run.out, "torus: 180 events up to time 1000, in ");
    assert_contains(run.out, " 90  services finished\n");
    assert_contains(run.out, digest_in(run_federated("torus", STEADY " --json")).text);
    ck_assert_str_eq(run.err, "");
}
END_TEST

START_TEST(the_json_has_the_promised_keys)
{
    struct outcome run = run_federated("torus", flags_of(STEADY " --json %s", ways[_i]).text);
    ck_assert(number_in(run, "events") == 180);
    ck_assert(number_in(run, "end_time") == 1000);
    ck_assert(number_in(run, "results.served") == 90);
    ck_assert(number_in(run, "wall_seconds") > 0);
    ck_assert((number_in(run, "sync.control_messages") > 0) == (_i > 0));
    ck_assert(number_in(run, "sync.null_messages") == 0);
}
END_TEST

START_TEST(the_results_are_in_the_log)
{
    succeeded(run_federated("torus", flags_of(STEADY " --log run.db %s", ways[_i]).text));
    struct outcome rows = succeeded(run_command(
        COMMAND("sqlite3", "run.db",
                "SELECT f.name, r.time, r.name, r.value FROM results r JOIN federations f "
                "ON f.id = r.federation WHERE r.name <> 'longest_queue' ORDER BY r.name")));
    ck_assert_str_eq(rows.out, "torus|1000.0|busy_servers|9.0\ntorus|1000.0|served|90.0\n");
}
END_TEST

START_TEST(a_terminal_shows_progress_and_is_left_clean)
{
    int terminal = posix_openpt(O_RDWR | O_NOCTTY);
    ck_assert(terminal >= 0 && grantpt(terminal) == 0 && unlockpt(terminal) == 0);
    setenv("TERM", "xterm", 1);
    struct flags command = flags_of("\"$0\" run torus --json %s 2>%s", ways[_i], ptsname(terminal));
    static const char rti[] = BIN_DIR "/rti";
    ck_assert(number_in(run_command(COMMAND("sh", "-c", command.text, rti)), "events") > 0);

    char shown[1 << 16] = "";
    size_t length = 0;
    for (ssize_t got; (got = read(terminal, shown + length, sizeof shown - 1 - length)) > 0;)
        length += (size_t)got;
    assert_contains(shown, "torus: time ");
    assert_contains(shown, " of 100000 (");
    ck_assert_str_eq(strrchr(shown, '\r'), "\r\033[K");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_summary_has_the_results_and_the_digest, 0, 2);
    tcase_add_loop_test(tests, the_json_has_the_promised_keys, 0, 2);
    tcase_add_loop_test(tests, the_results_are_in_the_log, 0, 2);
    tcase_add_loop_test(tests, a_terminal_shows_progress_and_is_left_clean, 0, 2);
}
