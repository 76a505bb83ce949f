/* What bounds the queues of an optimistic federate. */
#include "base/array.h"
#include "support/test.h"
#include "ways.h"

static const char *const methods[] = {"timewarp", "timewarp-reevaluate", "risk-free"};

static struct outcome run_under(int method, const char *flags)
{
    return run_federated(PUPPET, flags_of("--json --federates 2 --sync %s --set quiet=true "
                                          "--set save_interval=1 %s",
                                          methods[method], flags)
                                     .text);
}

/* LP 1 has an event in each unit of time. LP 0 has one in 1,000, and takes its time over it. So LP
 * 1 gets as far ahead as it may, and has 1,000 safe events at most. */
#define RACE                                                                                     \
    "--until 30000 --set play=0@i:send,0,1000,1/0@1:work,3000/0@1:send,0,1000,1/1@i:send,1,1,2/" \
    "1@2:send,1,1,2"

enum { RACE_EVENTS = 30030, SAFE_EVENTS = 1001 };

static const struct {
    const char *setting;
    double most_states;
} limits[] = {
    {"window=0", 8192 + SAFE_EVENTS},
    {"window=50", 50 + SAFE_EVENTS},
    /* A state of 40 bytes, a random stream of 32 and an event of 48 are the least of an event's
     * past.
     */
    {"memory_mb=0.01", 0.01 * (1 << 20) / 120 + 1},
};

START_TEST(a_fast_federate_gets_only_so_far_ahead)
{
    size_t limit = _i / ARRAY_LENGTH(methods);
    struct outcome run = run_under(_i % (int)ARRAY_LENGTH(methods),
                                   flags_of("--set %s " RACE, limits[limit].setting).text);
    ck_assert_double_eq(number_in(run, "events"), RACE_EVENTS);
    ck_assert_double_le(number_in(run, "sync.peak_state_queue"), limits[limit].most_states);
}
END_TEST

START_TEST(with_no_memory_to_spend_only_safe_events_run)
{
    struct outcome run = run_under(
        _i, "--set memory_mb=0 --set lookahead=0 --until 300 --set play=0@i:send,0,1,1/"
            "0@1:send,0,1,1/0@1:send,1,0,2/1@i:send,1,0.5,3/1@3:send,1,1,3/1@3:send,0,0,2");
    ck_assert_double_eq(number_in(run, "events"), 4 * 300 - 1);
    ck_assert_double_eq(number_in(run, "sync.rollbacks"), 0);
    ck_assert_double_eq(number_in(run, "sync.peak_state_queue"), 1);
}
END_TEST

/* Each event of LP 0 puts off a timeout, its own or that of LP 1. Were those kept until their time,
 * there would be 10,000 of them, and as many cancellations. */
START_TEST(cancelled_events_do_not_pile_up)
{
    struct outcome run = run_under(
        _i / 2, flags_of("--set window=100 --set memory_mb=0.1 --stop time>=10000 --set play="
                         "0@i:send,0,1,1/0@1:cancel/0@1:send,0,1,1/0@1:send,%d,1e9,2/"
                         "1@i:send,1,1,3/1@3:send,1,1,3",
                         _i % 2)
                    .text);
    ck_assert_double_eq(number_in(run, "end_time"), 10000);
    ck_assert_double_le(number_in(run, "sync.peak_input_queue"), 2500);
}
END_TEST

void add_tests(TCase *tests)
{
    const int count = ARRAY_LENGTH(methods);
    tcase_add_loop_test(tests, a_fast_federate_gets_only_so_far_ahead, 0,
                        count * (int)ARRAY_LENGTH(limits));
    tcase_add_loop_test(tests, with_no_memory_to_spend_only_safe_events_run, 0, count);
    tcase_add_loop_test(tests, cancelled_events_do_not_pile_up, 0, 2 * count);
}
