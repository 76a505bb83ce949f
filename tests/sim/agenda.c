/* The agenda against a plain list that is searched each time. */
#include "sim/engine/agenda.h"

#include "support/test.h"

#include <math.h>
#include <stdlib.h>

enum { STEPS = 6000 };

struct pair {
    struct agenda agenda;
    struct stamp list[STEPS];
    size_t count;
};

static size_t first_in_list(const struct pair *pair)
{
    size_t first = 0;
    for (size_t i = 1; i < pair->count; i++)
        if (stamp_compare(&pair->list[i], &pair->list[first]) < 0)
            first = i;
    return first;
}

static void add(struct pair *pair, struct stamp stamp)
{
    struct event header = {.stamp = stamp, .size = sizeof stamp.ordinal};
    ck_assert(agenda_add(&pair->agenda, &header, &stamp.ordinal));
    pair->list[pair->count++] = stamp;
}

static void add_cancellation(struct agenda *agenda, struct stamp stamp)
{
    ck_assert(agenda_add(agenda, &(struct event){stamp, .cancels = true}, NULL));
}

static void cancel(struct pair *pair, size_t place)
{
    add_cancellation(&pair->agenda, pair->list[place]);
    pair->list[place] = pair->list[--pair->count];
}

/* Returns its time. */
static double take(struct pair *pair)
{
    size_t first = first_in_list(pair);
    struct stamp expected = pair->list[first];
    pair->list[first] = pair->list[--pair->count];
    ck_assert(agenda_next_time(&pair->agenda) == expected.time);
    struct event *event = agenda_take(&pair->agenda);
    ck_assert(stamp_compare(&event->stamp, &expected) == 0 &&
              memcmp(event->data, &expected.ordinal, sizeof expected.ordinal) == 0);
    agenda_release(&pair->agenda, event);
    return expected.time;
}

START_TEST(events_come_in_order_and_cancelled_ones_not_at_all)
{
    static struct pair pair;
    unsigned seed = (unsigned)_i;
    int cancels_in_100 = _i % 2 ? 40 : 5;
    int spread = _i < 2 ? 4 : 100000;
    double now = 0;
    for (uint32_t step = 0; step < STEPS; step++) {
        int dice = rand_r(&seed) % 100;
        if (pair.count == 0 || dice < 55)
            add(&pair, (struct stamp){now + rand_r(&seed) % spread, now, rand_r(&seed) % 3, step});
        else if (dice < 55 + cancels_in_100)
            cancel(&pair, (size_t)rand_r(&seed) % pair.count);
        else
            now = take(&pair);
    }
    while (pair.count > 0)
        take(&pair);
    ck_assert(agenda_next_time(&pair.agenda) == INFINITY);
    agenda_free(&pair.agenda);
}
END_TEST

/* As with a timeout that is set anew at each event. */
START_TEST(cancelled_events_do_not_pile_up)
{
    static struct pair pair;
    for (uint32_t step = 0; step < STEPS; step++) {
        add(&pair, (struct stamp){.time = 1e9, .ordinal = step});
        cancel(&pair, 0);
    }
    ck_assert_uint_lt(pair.agenda.count, STEPS / 10);
    agenda_free(&pair.agenda);
}
END_TEST

/* They are enough to bring sweeps about. In the second run each comes twice. */
START_TEST(a_cancellation_waits_for_a_victim_that_it_has_overtaken)
{
    struct agenda agenda = {0};
    for (uint32_t step = 0; step < STEPS; step++)
        for (int copy = 0; copy <= _i; copy++)
            add_cancellation(&agenda, (struct stamp){.time = step});
    for (uint32_t step = 0; step < STEPS; step++) {
        ck_assert(agenda_next_time(&agenda) == step);
        ck_assert(agenda_add(&agenda, &(struct event){.stamp.time = step}, NULL));
    }
    ck_assert(agenda_next_time(&agenda) == INFINITY);
    agenda_free(&agenda);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, events_come_in_order_and_cancelled_ones_not_at_all, 0, 4);
    tcase_add_test(tests, cancelled_events_do_not_pile_up);
    tcase_add_loop_test(tests, a_cancellation_waits_for_a_victim_that_it_has_overtaken, 0, 2);
}
