/* --self-check finds a model that keeps state outside the kernel. */
#include "base/array.h"
#include "support/test.h"
#include "ways.h"

static const char *const leaks[][2] = {
    {"count_to_mark", "leaves another state"},
    {"count_to_measure", "gives other measures"},
    {"count_to_delay", "schedules other events"},
    {"count_aloud", "has other output or fails differently"},
};

START_TEST(it_names_the_lp_the_event_and_the_difference)
{
    const char *const *leak = leaks[_i % ARRAY_LENGTH(leaks)];
    struct flags play = flags_of("--set play=0@i:at,0,2,1/0@1:at,1,5,2/1@2:%s", leak[0]);
    succeeded(run_puppet(_i, play.text));
    struct outcome run = run_puppet(_i, flags_of("--self-check %s", play.text).text);
    ck_assert_int_eq(run.status, 1);
    assert_contains(run.err, flags_of("LP 1 at time 5, in event of kind 2 from LP 0: after a "
                                      "rollback, it %s. So it depends on something outside",
                                      leak[1])
                                 .text);
}
END_TEST

START_TEST(each_event_runs_twice_and_counts_once)
{
    const char *play = "--json --until 10 --set play=0@i:send,1,1,1/1@1:draw/1@1:send,0,1,2/"
                       "0@2:measure,0,1/0@2:promise,3/0@2:send,1,1,1";
    struct outcome plain = run_puppet(_i, play);
    struct outcome checked = run_puppet(_i, flags_of("--self-check %s", play).text);
    ck_assert(strcmp(digest_in(checked).text, digest_in(plain).text) == 0);
    ck_assert_str_eq(checked.err, plain.err);
    ck_assert_double_eq(number_in(checked, "results.counter"), 5);
    ck_assert_double_eq(number_in(checked, "sync.events_run"), 2 * 10);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, it_names_the_lp_the_event_and_the_difference, 0, WAYS);
    tcase_add_loop_test(tests, each_event_runs_twice_and_counts_once, 0, WAYS);
}
