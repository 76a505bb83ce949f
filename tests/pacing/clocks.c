/* How an agent finds the lead's clock and the latency. */
#include "sim/pacing/clocks.h"

#include "support/test.h"

#define LEAD_AHEAD 500.0
#define assert_near(value, expected) ck_assert_double_eq_tol(value, expected, 1e-9)

static double now = 7;

/* The lead takes a second to answer, which must not count. */
static void probe(struct clocks *clocks, double there, double back)
{
    ck_assert(clocks_take_probe(clocks, now));
    ck_assert(!clocks_take_probe(clocks, now));
    const struct echo echo = {.asked = now, .heard = now + there + LEAD_AHEAD};
    now += there + 1 + back;
    clocks_on_echo(clocks, &echo, echo.heard + 1, now);
}

START_TEST(the_quickest_probe_of_a_round_sets_the_clock)
{
    struct clocks clocks = {0};
    for (int i = 0; i < PROBES_IN_A_ROUND; i++) {
        ck_assert(!clocks.is_set);
        probe(&clocks, i == 3 ? 0.003 : 0.5, 0.001);
    }
    ck_assert(clocks.is_set);
    assert_near(clocks_instant(&clocks, 0), LEAD_AHEAD + 0.001);
    assert_near(clocks.reading.error, 0.002);
}
END_TEST

START_TEST(the_next_round_comes_a_period_later_and_replaces_the_last)
{
    struct clocks clocks = {0};
    for (int i = 0; i < PROBES_IN_A_ROUND; i++)
        probe(&clocks, 0.001, 0.001);
    ck_assert(!clocks_take_probe(&clocks, now + SYNC_PERIOD * 0.99));
    now += SYNC_PERIOD;
    for (int i = 0; i < PROBES_IN_A_ROUND; i++)
        probe(&clocks, 0.01, 0.03);
    assert_near(clocks_instant(&clocks, 0), LEAD_AHEAD - 0.01);
    assert_near(clocks.reading.error, 0.02);
}
END_TEST

START_TEST(the_latency_follows_the_recent_notices_but_no_outlier)
{
    struct clocks clocks = {0};
    for (int i = 0; i < LATENCY_SAMPLES; i++)
        clocks_sample(&clocks, i % 20 == 0 ? 9 : 0.004);
    assert_near(clocks.latency, 0.008);
    for (int i = 0; i < LATENCY_SAMPLES; i++)
        clocks_sample(&clocks, 0.001);
    assert_near(clocks.latency, 0.002);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_quickest_probe_of_a_round_sets_the_clock);
    tcase_add_test(tests, the_next_round_comes_a_period_later_and_replaces_the_last);
    tcase_add_test(tests, the_latency_follows_the_recent_notices_but_no_outlier);
}
