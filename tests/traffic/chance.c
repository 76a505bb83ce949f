/* Distributions, destinations and shares, against theory. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

#include <math.h>

enum { DRAWS = 3000 };

/* The mean, and the second and fourth moments about it. */
static const struct amount {
    const char *text;
    double mean, second, fourth;
} amounts[] = {
    {"7.5", 7.5, 0, 0},
    {"{'constant': 7.5}", 7.5, 0, 0},
    {"{'uniform': [10, 22]}", 16, 144.0 / 12, 144.0 * 144 / 80},
    {"{'normal': {'mean': 50, 'deviation': 3}}", 50, 9, 3 * 81},
    {"{'poisson': 4}", 4, 4, 4 * (1 + 3 * 4)},
    {"{'exponential': 5}", 5, 25, 9 * 625},
};

struct sample {
    double count, sum, squares;
};

static void take(struct sample *sample, double value, const struct amount *amount)
{
    sample->count++;
    sample->sum += value;
    sample->squares += pow(value - amount->mean, 2);
}

static void assert_fits(struct sample sample, const struct amount *amount)
{
    ck_assert_double_eq(sample.count, DRAWS);
    assert_likely(sample.sum, DRAWS * amount->mean, DRAWS * amount->second);
    assert_likely(sample.squares, DRAWS * amount->second,
                  DRAWS * (amount->fourth - pow(amount->second, 2)));
}

START_TEST(intervals_and_work_have_the_mean_and_variance_of_their_distribution)
{
    const struct amount *amount = &amounts[_i];
    struct story story =
        story_of(profile("{'groups': [{'name': 'a', 'to': 'b', 'messages': %d, 'interval': %s},"
                         "{'name': 'b', 'work': {'receive': %s}}]}",
                         DRAWS, amount->text, amount->text));
    struct sample intervals = {0}, work = {0};
    double last = 1; /* the delay */
    while (read_line(&story, "read")) {
        take(&intervals, story.line.time - last, amount);
        take(&work, story.line.work, amount);
        last = story.line.time;
    }
    assert_fits(intervals, amount);
    assert_fits(work, amount);
}
END_TEST

/* The positive part of a standard normal has the mean 1/sqrt(2 pi), and the mean square 1/2. */
START_TEST(a_negative_amount_counts_as_zero)
{
    struct outcome run =
        play(profile("{'groups': [{'name': 'a', 'to': 'a', 'pick': 0, 'messages': %d,"
                     "'interval': {'normal': {'mean': 0, 'deviation': 1}},"
                     "'work': {'send': {'normal': {'mean': 0, 'deviation': 1}}}}]}",
                     DRAWS));
    double mean = 1 / sqrt(2 * M_PI), variance = 0.5 - mean * mean;
    assert_likely(result(run, "computation"), DRAWS * mean, DRAWS * variance);
    assert_likely(number_in(run, "end_time") - 1, DRAWS * mean, DRAWS * variance);
}
END_TEST

/* The chances that process 2 sends to each process. It is the second of three in group b, which
 * follows the one of group a and comes before the one of c. */
static const struct choice {
    const char *keys;
    double chances[5];
} choices[] = {
    {"'to': 'b'", {0, 0.5, 0, 0.5, 0}},
    {"'to': ['c', 'b', 'a']", {0.25, 0.25, 0, 0.25, 0.25}},
    {"'to': ['c', 'a']", {0.5, 0, 0, 0, 0.5}},
    {"'to': ['c', 'b'], 'pick': 3", {0, 0, 0, 1, 0}},
    {"'to': ['a', 'b'], 'pick': {'uniform': [0, 3]}", {0.25, 0.25, 0.25, 0.25, 0}},
    {"'to': 'b', 'offset': -2", {0, 0, 0, 1, 0}},
    {"'to': ['c', 'a'], 'offset': 0", {1, 0, 0, 0, 0}},
    {"'to': ['a', 'b', 'c'], 'offset': {'uniform': [-1, 2]}", {0, 0.25, 0.25, 0.25, 0.25}},
    /* The normal curve between the halves: up to 1, 3 and 5 deviations. */
    {"'to': ['a', 'b', 'c'], 'offset': {'normal': {'mean': 0, 'deviation': 0.5}}",
     {0.00135, 0.15731, 0.68269, 0.15731, 0.00135}},
    /* 1/(e k!), summed over the k that leave the same remainder by 5. */
    {"'to': ['a', 'b', 'c'], 'pick': {'poisson': 1}",
     {0.37095, 0.36839, 0.18401, 0.06132, 0.01533}},
};

START_TEST(destinations_have_their_chances)
{
    enum { SENDS = 1500 };
    struct story story = story_of(profile("{'groups': [{'name': 'a'}, {'name': 'b', 'count': 3,"
                                          "'interval': 1, 'messages': %d, %s}, {'name': 'c'}]}",
                                          SENDS, choices[_i].keys));
    int counts[5] = {0};
    while (read_line(&story, "read"))
        counts[story.line.process] += story.line.source == 2;
    for (int process = 0; process < 5; process++)
        assert_binomial(counts[process], SENDS, choices[_i].chances[process]);
}
END_TEST

static const struct shares {
    double read_only, local, spreading, recovered;
} shares[] = {
    {0.5, 0.3, 0.2, 0}, {0.2, 0.1, 0.7, 0.25}, {0, 1, 0, 0}, {0, 0, 1, 0}, {0.4, 0.3, 0.3, 1},
};

START_TEST(the_kinds_of_message_have_their_shares)
{
    enum { SENDS = 10000 };
    const struct shares *s = &shares[_i];
    struct outcome run =
        play(profile("{'groups': [{'name': 'a', 'count': 2, 'to': 'a', 'interval': 1,"
                     "'messages': %d, 'recovered': %g,"
                     "'shares': {'read_only': %g, 'local': %g, 'spreading': %g}}]}",
                     SENDS / 2, s->recovered, s->read_only, s->local, s->spreading));
    assert_binomial(events_of(run, "read"), SENDS, s->read_only);
    assert_binomial(events_of(run, "local_write"), SENDS, s->local * (1 - s->recovered));
    assert_binomial(events_of(run, "spreading_write"), SENDS, s->spreading * (1 - s->recovered));
    assert_binomial(events_of(run, "idle_write"), SENDS, (1 - s->read_only) * s->recovered);
}
END_TEST

START_TEST(each_process_draws_its_own_start)
{
    enum { PROCESSES = 1000 };
    struct outcome run =
        play(profile("{'until': 30, 'groups': [{'name': 'a', 'count': %d, 'to': 'a',"
                     "'start': {'uniform': [0, 100]}, 'interval': 0, 'messages': 1}]}",
                     PROCESSES));
    assert_binomial(result(run, "messages"), PROCESSES, 0.3);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, intervals_and_work_have_the_mean_and_variance_of_their_distribution,
                        0, ARRAY_LENGTH(amounts));
    tcase_add_test(tests, a_negative_amount_counts_as_zero);
    tcase_add_loop_test(tests, destinations_have_their_chances, 0, ARRAY_LENGTH(choices));
    tcase_add_loop_test(tests, the_kinds_of_message_have_their_shares, 0, ARRAY_LENGTH(shares));
    tcase_add_test(tests, each_process_draws_its_own_start);
}
