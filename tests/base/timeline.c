/* Integer times are their own keys, which keeps these cases readable. */
#include "base/timeline.h"

#include "base/array.h"
#include "support/test.h"

#include <stdlib.h>

static struct timeline regulator(rti_time_type type, time_key time, time_key lookahead)
{
    struct timeline timeline = {.type = type, .lookahead = lookahead};
    timeline_start_regulating(&timeline, time, key_add(type, time, lookahead));
    return timeline;
}

static void request(struct timeline *timeline, enum request_kind kind, time_key target)
{
    timeline->request = kind;
    timeline->target = target;
}

static void advance(struct timeline *timeline, enum request_kind kind, time_key time)
{
    request(timeline, kind, time);
    timeline_grant(timeline, time);
}

/* A request for 10, granted at 7 where the kind allows it. */
static const struct {
    enum request_kind kind;
    bool closes;
    const char *name;
    time_key granted;
    time_key pending_bound; /* these two with no lookahead */
    time_key granted_bound;
} requests[] = {{REQUEST_ADVANCE, true, "advance", 10, 11, 11},
                {REQUEST_ADVANCE_AVAILABLE, false, "advance-available", 10, 10, 10},
                {REQUEST_NEXT, true, "next", 7, 11, 8},
                {REQUEST_NEXT_AVAILABLE, false, "next-available", 7, 10, 7},
                {REQUEST_FLUSH, false, "flush", 7, 10, 7},
                {REQUEST_FLUSH_NEXT, false, "flush-next", 7, 10, 7}};

START_TEST(each_request_sets_the_earliest_send)
{
    ck_assert_str_eq(request_name(requests[_i].kind), requests[_i].name);
    for (time_key lookahead = 0; lookahead <= 3; lookahead += 3) {
        struct timeline timeline = regulator(RTI_TIME_INTEGER, 0, lookahead);
        request(&timeline, requests[_i].kind, 10);
        ck_assert_uint_eq(timeline_earliest_send(&timeline),
                          lookahead ? 13 : requests[_i].pending_bound);
        timeline_grant(&timeline, requests[_i].granted);
        ck_assert_uint_eq(timeline_earliest_send(&timeline),
                          lookahead ? requests[_i].granted + 3 : requests[_i].granted_bound);
        ck_assert(timeline.closed == requests[_i].closes && !timeline.request);
        ck_assert_uint_eq(timeline_actual_lookahead(&timeline), lookahead);
    }
}
END_TEST

START_TEST(a_closed_time_stays_closed_until_time_moves)
{
    struct timeline timeline = regulator(RTI_TIME_INTEGER, 0, 0);
    advance(&timeline, REQUEST_ADVANCE, 5);
    advance(&timeline, REQUEST_ADVANCE_AVAILABLE, 5);
    ck_assert(timeline.closed && timeline_earliest_send(&timeline) == 6);
    advance(&timeline, REQUEST_ADVANCE_AVAILABLE, 6);
    ck_assert(!timeline.closed && timeline_earliest_send(&timeline) == 6);
}
END_TEST

START_TEST(a_lookahead_grows_at_once_and_shrinks_as_time_passes)
{
    struct timeline timeline = regulator(RTI_TIME_INTEGER, 0, 1);
    timeline_set_lookahead(&timeline, 10);
    ck_assert_uint_eq(timeline_earliest_send(&timeline), 10);
    timeline_set_lookahead(&timeline, 2);
    for (time_key time = 0; time < 12; time++) {
        advance(&timeline, REQUEST_ADVANCE, time);
        ck_assert_uint_eq(timeline_actual_lookahead(&timeline), time < 8 ? 10 - time : 2);
        ck_assert_uint_eq(timeline_earliest_send(&timeline), time < 8 ? 10 : time + 2);
    }
}
END_TEST

START_TEST(a_lookahead_that_is_lost_in_rounding_still_leaves_a_closed_time)
{
    time_key one = 0;
    time_key large = 0;
    ck_assert(key_from_time(rti_float_time(1), &one));
    ck_assert(key_from_time(rti_float_time(0x1p53), &large));
    struct timeline timeline = regulator(RTI_TIME_FLOAT, 0, one);
    advance(&timeline, REQUEST_ADVANCE, large);
    ck_assert(key_to_time(RTI_TIME_FLOAT, timeline_earliest_send(&timeline)).real == 0x1p53 + 2);
    ck_assert_uint_eq(timeline_actual_lookahead(&timeline), one);
}
END_TEST

START_TEST(nothing_can_be_sent_after_the_final_time_has_closed)
{
    for (time_key lookahead = 0; lookahead <= 5; lookahead += 5) {
        struct timeline timeline = regulator(RTI_TIME_INTEGER, 0, lookahead);
        advance(&timeline, REQUEST_ADVANCE, INT64_MAX);
        ck_assert_uint_eq(timeline_earliest_send(&timeline), (time_key)INT64_MAX + 1);
    }
}
END_TEST

/* The model: the bound is the greatest that was ever promised. */
START_TEST(the_bound_never_falls_through_random_grants_and_lookaheads)
{
    struct timeline timeline = regulator(RTI_TIME_INTEGER, 0, 0);
    time_key time = 0;
    time_key lookahead = 0;
    time_key promised = 0;
    unsigned seed = 1;
    for (int step = 0; step < 5000; step++) {
        size_t choice = (size_t)rand_r(&seed) % (ARRAY_LENGTH(requests) + 1);
        bool closes = choice < ARRAY_LENGTH(requests) && requests[choice].closes;
        if (choice < ARRAY_LENGTH(requests)) {
            time += (time_key)rand_r(&seed) % 3;
            advance(&timeline, requests[choice].kind, time);
        } else {
            lookahead = (time_key)rand_r(&seed) % 3 * 4;
            timeline_set_lookahead(&timeline, lookahead);
        }
        promised = key_max(promised, time + (closes && lookahead == 0 ? 1 : lookahead));
        ck_assert_uint_eq(timeline_earliest_send(&timeline), promised);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_request_sets_the_earliest_send, 0, ARRAY_LENGTH(requests));
    tcase_add_test(tests, a_closed_time_stays_closed_until_time_moves);
    tcase_add_test(tests, a_lookahead_grows_at_once_and_shrinks_as_time_passes);
    tcase_add_test(tests, a_lookahead_that_is_lost_in_rounding_still_leaves_a_closed_time);
    tcase_add_test(tests, nothing_can_be_sent_after_the_final_time_has_closed);
    tcase_add_test(tests, the_bound_never_falls_through_random_grants_and_lookaheads);
}
