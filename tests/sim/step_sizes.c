/* Under the stepping methods, a model keeps its exact times or is refused. */
#include "base/array.h"
#include "support/test.h"
#include "ways.h"

#include <sys/stat.h>

static const char *const methods[] = {"stepped", "superstep"};

static struct outcome run_stepping(const char *model, int method, const char *flags)
{
    return run_federated(
        model, flags_of("--json --federates 2 --sync %s %s", methods[method], flags).text);
}

/* With no random part, each hop takes just the lookahead. So the events ride on the edges of the
 * steps, where rounding decides. */
static const char *const edges[] = {
    "--set lookahead=0.1 --until 30",
    "--set lookahead=0.3 --set step_size=0.1 --until 30",
    "--set lookahead=0.7 --set step_size=0.35 --until 70",
    "--set lookahead=1e-310 --until 2e-308",
    "--set lookahead=1e307 --until inf",
};

START_TEST(events_on_the_edges_of_steps_keep_their_times)
{
    struct flags flags =
        flags_of("--set lps=4 --set events_per_lp=2 --set remote=1 --set mean=0 %s", edges[_i / 2]);
    struct outcome reference = run_federated("phold", flags_of("--json %s", flags.text).text);
    struct outcome run = succeeded(run_stepping("phold", _i % 2, flags.text));
    ck_assert(strcmp(digest_in(run).text, digest_in(reference).text) == 0);
    ck_assert_double_gt(number_in(run, "sync.remote_events"), 10);
}
END_TEST

static const struct {
    const char *flags;
    int status;
    const char *reason;
} refusals[] = {
    {"--set lookahead=0", 2, "needs a positive lookahead"},
    {"--set step_size=1.5", 2, "a step of 1.5 is longer than the model's lookahead of 1"},
    {"--set step=2", 2, "a step of 2 is longer than the model's lookahead of 1"},
    {"--set step=-1", 2, "the model's step must not be -1"},
    {"--set step_size=-1", 2, "step_size"},
    {"--set step_cap=0", 2, "step_cap"},
    {"--until 1e10", 2, "would take over 1000000000 steps of 1 to reach time 10000000000"},
    {"--set play=0@i:at,0,1e12,1", 1, "steps of 1 to reach an event at time 1000000000000"},
    {"--set play=0@i:at,1,1e300,1", 1, "steps of 1 to reach an event at time 1e+300"},
};

START_TEST(what_cannot_be_stepped_is_refused_with_the_reason)
{
    struct outcome run = run_stepping(PUPPET, _i % 2, refusals[_i / 2].flags);
    ck_assert_int_eq(run.status, refusals[_i / 2].status);
    assert_contains(run.err, refusals[_i / 2].reason);
    ck_assert_str_eq(run.out, "");
}
END_TEST

/* A barrier costs each of the two federates two messages, at each step up to time 12. */
static const struct {
    const char *flags;
    double size;
} sizes[] = {
    {"--set lookahead=4", 4},
    {"--set lookahead=4 --set step=2", 2},
    {"--set lookahead=4 --set step=2 --set step_size=3", 3},
    {"--set lookahead=0 --set lps=1", 1},
};

START_TEST(the_size_is_the_users_then_the_models_then_the_lookahead_then_1)
{
    struct outcome run = run_stepping(PUPPET, 0, flags_of("--until 12 %s", sizes[_i].flags).text);
    ck_assert_double_eq(number_in(succeeded(run), "sync.control_messages"),
                        4 * 12 / sizes[_i].size);
}
END_TEST

START_TEST(only_the_delays_between_federates_limit_the_step)
{
    const char *islands = "--set shape=4 --set lps=4 --set lookahead=0";
    struct outcome run = succeeded(run_stepping(TEST_MODEL("tangle"), _i, islands));
    struct outcome reference = run_alone(TEST_MODEL("tangle"), flags_of("--json %s", islands).text);
    ck_assert(strcmp(digest_in(run).text, digest_in(reference).text) == 0);

    run = run_stepping(TEST_MODEL("tangle"), _i, flags_of("%s --map round-robin", islands).text);
    assert_contains(run.err, "needs a positive lookahead");
}
END_TEST

START_TEST(a_models_own_parameter_hides_that_of_the_kernel)
{
    const char *flags = "--set play=0@i:at,1,3,1 --set step_dense=true";
    ck_assert_str_eq(succeeded(run_stepping(PUPPET, 1, flags)).err, "");
}
END_TEST

/* LP 0 is at step 1 until LP 1 has got to step 3, which only the lookahead allows. */
START_TEST(steps_within_the_lookahead_run_at_the_same_time)
{
    ck_assert_int_eq(mkfifo("meeting", S_IRWXU), 0);
    struct outcome run =
        run_stepping(PUPPET, 1,
                     "--set lookahead=3 --set step_size=1 --set play=0@i:at,0,1,1/1@i:at,1,3,2/"
                     "0@1:meet/1@2:meet");
    ck_assert_double_eq(number_in(succeeded(run), "events"), 2);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, events_on_the_edges_of_steps_keep_their_times, 0,
                        2 * ARRAY_LENGTH(edges));
    tcase_add_loop_test(tests, what_cannot_be_stepped_is_refused_with_the_reason, 0,
                        2 * ARRAY_LENGTH(refusals));
    tcase_add_loop_test(tests, the_size_is_the_users_then_the_models_then_the_lookahead_then_1, 0,
                        ARRAY_LENGTH(sizes));
    tcase_add_loop_test(tests, only_the_delays_between_federates_limit_the_step, 0, 2);
    tcase_add_test(tests, a_models_own_parameter_hides_that_of_the_kernel);
    tcase_add_test(tests, steps_within_the_lookahead_run_at_the_same_time);
}
