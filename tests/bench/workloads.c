#include "base/array.h"
#include "examples/lines.h"
#include "support/test.h"

#include <cJSON.h>
#include <sys/resource.h>

static const char rti[] = BIN_DIR "/rti";

/* The arguments are split at spaces. */
static struct outcome bench(const char *arguments)
{
    return run_command(COMMAND("sh", "-c", "exec \"$0\" bench $1", rti, arguments));
}

static double field(struct outcome outcome, const char *key)
{
    ck_assert_msg(outcome.status == 0, "status %d: %.2000s", outcome.status, outcome.err);
    cJSON *object = cJSON_ParseWithOpts(outcome.out, NULL, true);
    const cJSON *item = cJSON_GetObjectItemCaseSensitive(object, key);
    ck_assert_msg(cJSON_IsNumber(item), "no number '%s' in: %s", key, outcome.out);
    double value = cJSON_GetNumberValue(item);
    cJSON_Delete(object);
    return value;
}

static const struct {
    const char *arguments;
    double units;      /* what the rate counts */
    double deliveries; /* negative for a floor */
} runs[] = {
    {"lockstep --json --federates 3 --count 50", 50, 0},
    {"lockstep --json --count 50 --lookahead 10 --transport unix", 50, 0},
    {"traffic --json --federates 4 --count 20", 20, 4 * 3 * 20},
    {"traffic --json --federates 3 --count 300 --lookahead 7 --bytes 1", 300, 3 * 2 * 300},
    {"pingpong --json --count 50", 50, 2 * (50 + 5)},
    {"stream --json --federates 3 --count 1000", 2000, 2000},
    {"stream --json --count 20 --bytes 300000 --transport unix", 20, 20},
    {"floor --json --count 50", 50, -1},
    {"floor sparse --json --federates 5 --count 50 --transport unix", 50, -1},
    {"floor pingpong --json --count 10 --bytes 300000", 10, -1},
    {"floor stream --json --federates 3 --count 5000", 10000, -1},
};

START_TEST(each_workload_does_its_work_and_gives_the_rate_of_it)
{
    struct outcome outcome = bench(runs[_i].arguments);
    ck_assert_double_eq_tol(field(outcome, "rate") * field(outcome, "seconds"), runs[_i].units,
                            0.001);
    if (runs[_i].deliveries >= 0)
        ck_assert_double_eq(field(outcome, "deliveries"), runs[_i].deliveries);
    if (strstr(runs[_i].arguments, "pingpong")) {
        ck_assert_double_gt(field(outcome, "median_us"), 0);
        ck_assert_double_ge(field(outcome, "p99_us"), field(outcome, "median_us"));
    }
}
END_TEST

START_TEST(the_log_shows_that_traffic_took_place_as_defined)
{
    struct outcome outcome = bench("traffic --federates 3 --count 10 --bytes 20 --log bench.db");
    ck_assert_int_eq(outcome.status, 0);
    assert_contains(outcome.out, "steps/s");
    assert_log("bench.db",
               "SELECT sender, count(*), sum(bytes), CAST(sum(time) AS INTEGER) FROM messages"
               " WHERE kind = 'update' GROUP BY 1 ORDER BY 1",
               "f0|10|200|55\nf1|10|200|55\nf2|10|200|55\n");
    assert_log("bench.db", "SELECT kind, count(*) FROM advances WHERE granted <= 10 GROUP BY 1",
               "advance|30\n");
}
END_TEST

START_TEST(sparse_has_events_at_a_tenth_of_the_times_and_skips_the_rest)
{
    /* 3 * 1000 draws give 300 events with a deviation of 16.4, and each has two receivers. */
    struct outcome outcome = bench("sparse --json --federates 3 --count 1001 --log bench.db");
    ck_assert_double_eq_tol(field(outcome, "deliveries") / 2, 300, 4 * 16.4);
    assert_log("bench.db",
               "SELECT count(*) FROM advances WHERE granted < 1001 AND (kind != 'next' OR granted"
               " NOT IN (SELECT time FROM messages UNION SELECT time - 1 FROM messages))",
               "0\n");
}
END_TEST

START_TEST(there_is_no_log_unless_one_is_asked_for)
{
    ck_assert_int_eq(bench("lockstep --count 1").status, 0);
    assert_printed(run_command(COMMAND("ls", "-A")), "");
}
END_TEST

START_TEST(a_comparison_runs_nine_pairs)
{
    struct outcome outcome = bench("lockstep --against-floor --json --count 20 --log bench.db");
    ck_assert_double_eq(field(outcome, "pairs"), 9);
    ck_assert_double_gt(field(outcome, "floor_rate"), 0);
    ck_assert_double_le(field(outcome, "least_ratio"), field(outcome, "ratio"));
    ck_assert_double_ge(field(outcome, "greatest_ratio"), field(outcome, "ratio"));
    assert_log("bench.db", "SELECT count(*) FROM federations", "9\n");
}
END_TEST

START_TEST(memory_is_read_from_both_kinds_of_process)
{
    static const char *const keys[] = {"idle_rtiexec_kib",   "federate_resident_kib",
                                       "rtiexec_early_kib",  "rtiexec_late_kib",
                                       "federate_early_kib", "federate_late_kib"};
    struct outcome outcome = bench("memory --json --idle 3 --count 100");
    for (size_t i = 0; i < ARRAY_LENGTH(keys); i++)
        ck_assert_double_gt(field(outcome, keys[i]), 0);
}
END_TEST

START_TEST(merging_is_timed_for_a_batch_and_for_each_size_of_list)
{
    struct outcome outcome = bench("merge --json --count 10000");
    static const char *const keys[] = {"median_us", "entry_ns_1000", "entry_ns_10000"};
    for (size_t i = 0; i < ARRAY_LENGTH(keys); i++)
        ck_assert_double_gt(field(outcome, keys[i]), 0);
}
END_TEST

START_TEST(realtime_times_paced_grants_beside_a_timer_loop)
{
    struct outcome outcome = bench("realtime --json --count 10 --hertz 200 --log bench.db");
    ck_assert_double_eq(field(outcome, "federates"), 8);
    ck_assert_double_gt(field(outcome, "median_us"), 0);
    ck_assert_double_ge(field(outcome, "max_us"), field(outcome, "p99_us"));
    ck_assert_double_gt(field(outcome, "timer_p99_us"), 0);
    ck_assert_double_le(field(outcome, "within_1ms"), 1);
    assert_log("bench.db", "SELECT subject, detail FROM services WHERE service = 'pace'",
               "ratio|200\nstart|200\n");
}
END_TEST

START_TEST(a_low_limit_on_descriptors_is_raised)
{
    struct rlimit limit;
    ck_assert_int_eq(getrlimit(RLIMIT_NOFILE, &limit), 0);
    limit.rlim_cur = 20;
    ck_assert_int_eq(setrlimit(RLIMIT_NOFILE, &limit), 0);
    ck_assert_double_gt(field(bench("floor --json --federates 24 --count 2"), "rate"), 0);
    ck_assert_double_gt(field(bench("lockstep --json --federates 24 --count 2"), "rate"), 0);
}
END_TEST

static const char *const wrong_calls[][2] = {
    {"", "WORKLOAD"},
    {"lockstpe", "did you mean 'lockstep'"},
    {"lockstep stream", "one workload"},
    {"lockstep --transport tls", "no transport 'tls'; use tcp or unix"},
    {"floor --transport shm", "no transport 'shm'"},
    {"lockstep --federates 1", "--federates"},
    {"pingpong --federates 3", "pingpong takes 2"},
    {"floor memory", "no floor"},
    {"floor realtime", "no floor"},
    {"lockstep --hertz 10", "--hertz is for realtime"},
    {"realtime --count 100000000", "a lower --count"},
    {"floor merge", "no floor"},
    {"memory --against-floor", "no floor"},
    {"floor --against-floor", "not both"},
    {"floor --log floor.db", "no log"},
    {"lockstep --pairs 11", "needs --against-floor"},
    {"lockstep --against-floor --pairs 8", "--pairs"},
};

START_TEST(a_wrong_call_is_explained)
{
    struct outcome outcome = bench(wrong_calls[_i][0]);
    ck_assert_int_eq(outcome.status, 2);
    assert_contains(outcome.err, wrong_calls[_i][1]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_workload_does_its_work_and_gives_the_rate_of_it, 0,
                        ARRAY_LENGTH(runs));
    tcase_add_test(tests, the_log_shows_that_traffic_took_place_as_defined);
    tcase_add_test(tests, sparse_has_events_at_a_tenth_of_the_times_and_skips_the_rest);
    tcase_add_test(tests, there_is_no_log_unless_one_is_asked_for);
    tcase_add_test(tests, a_comparison_runs_nine_pairs);
    tcase_add_test(tests, merging_is_timed_for_a_batch_and_for_each_size_of_list);
    tcase_add_test(tests, memory_is_read_from_both_kinds_of_process);
    tcase_add_test(tests, realtime_times_paced_grants_beside_a_timer_loop);
    tcase_add_test(tests, a_low_limit_on_descriptors_is_raised);
    tcase_add_loop_test(tests, a_wrong_call_is_explained, 0, ARRAY_LENGTH(wrong_calls));
}
