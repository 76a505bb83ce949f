/* The parts of rti bench that judge and summarize, on made-up input. */
#include "base/array.h"
#include "bench/compare.h"
#include "bench/lateness.h"
#include "bench/tally.h"
#include "support/test.h"

/* A grant if `sender` is 0. */
struct step {
    uint32_t sender;
    double time;
    uint64_t number;
};

static struct error error;

static rti_status take(struct tally *tally, struct step step, size_t size, rti_order order)
{
    uint8_t payload[16] = {0};
    tally_number(payload, size, step.number);
    rti_parameter_value value = {.data = payload, .size = size};
    rti_event event = {.kind = step.sender ? RTI_EVENT_INTERACTION : RTI_EVENT_GRANT,
                       .time = rti_float_time(step.time),
                       .sender = {step.sender},
                       .order = order,
                       .parameters = &value,
                       .count = 1};
    return tally_take(tally, &event, &error);
}

static const struct step good_start[] = {{1, 1, 0}, {2, 1, 0}, {0, 1, 0}, {2, 3, 1}};

static const struct {
    struct step step;
    size_t size;
    rti_order order;
    const char *complaint;
} faults[] = {
    {{2, 3, 1}, 16, RTI_ORDER_TIMESTAMP, "in place of its sender's message 3"}, /* repeated */
    {{1, 3, 2}, 16, RTI_ORDER_TIMESTAMP, "in place of its sender's message 2"}, /* one is lost */
    {{1, 3, 1}, 15, RTI_ORDER_TIMESTAMP, "15 bytes instead of 16"},
    {{1, 3, 1}, 16, RTI_ORDER_RECEIVE, "in receive order"},
    {{1, 1, 1}, 16, RTI_ORDER_TIMESTAMP, "time 1 came after the grant of 1"},
    {{1, 2, 1}, 16, RTI_ORDER_TIMESTAMP, "time 2 came after one for 3"},
    {{0, 2, 0}, 0, 0, "time 3 came before the grant of 2"},
};

START_TEST(every_kind_of_wrong_delivery_is_caught)
{
    struct tally tally = {.bytes = 16};
    for (size_t i = 0; i < ARRAY_LENGTH(good_start); i++)
        ck_assert_int_eq(take(&tally, good_start[i], 16, RTI_ORDER_TIMESTAMP), RTI_OK);
    ck_assert_uint_eq(tally.received, 3);
    ck_assert_int_ne(take(&tally, faults[_i].step, faults[_i].size, faults[_i].order), RTI_OK);
    assert_contains(error.text, faults[_i].complaint);
    tally_free(&tally);
}
END_TEST

START_TEST(the_ratio_is_the_median_of_the_pairs_and_not_a_ratio_of_medians)
{
    const struct pair pairs[] = {
        {{.seconds = 1, .median_us = 30}, {.seconds = 4, .median_us = 10}},
        {{.seconds = 8, .median_us = 40}, {.seconds = 2, .median_us = 40}},
        {{.seconds = 2, .median_us = 10}, {.seconds = 1, .median_us = 5}},
    };
    struct comparison rates = compare_pairs(WORKLOAD_LOCKSTEP, pairs, 3);
    ck_assert(rates.ratio == 0.5 && rates.least_ratio == 0.25 && rates.greatest_ratio == 4);
    ck_assert(rates.ours.seconds == 2 && rates.floor.seconds == 2);

    struct comparison trips = compare_pairs(WORKLOAD_PINGPONG, pairs, 3);
    ck_assert(trips.ratio == 2 && trips.ours.median_us == 30 && trips.floor.median_us == 10);
    ck_assert(compare_pairs(WORKLOAD_PINGPONG, pairs + 1, 2).ratio == 1.5);
}
END_TEST

START_TEST(a_grant_is_compared_with_the_timer_loop_at_its_own_deadline)
{
    double microseconds[] = {1050, 9000, 1051, /* the first federate */
                             20,   9001, 8000, /* the second */
                             50,   8000, 50};
    ck_assert_double_eq(lateness_share_within_1ms(&(struct lateness){2, 3, microseconds}), 0.5);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_kind_of_wrong_delivery_is_caught, 0, ARRAY_LENGTH(faults));
    tcase_add_test(tests, the_ratio_is_the_median_of_the_pairs_and_not_a_ratio_of_medians);
    tcase_add_test(tests, a_grant_is_compared_with_the_timer_loop_at_its_own_deadline);
}
