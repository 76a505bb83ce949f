#include "client/session/poisson.h"

#include "base/array.h"

#include <stdlib.h>

#define NEGLIGIBLE 1e-18

/* Neighbouring counts share a bin until it expects this many. */
#define LEAST_EXPECTED 5.0

/* A count, and its chance relative to the likeliest. Chances that start from e^-mean would all
 * underflow for a large mean. */
struct term {
    uint64_t count;
    double weight;
};

static struct term lowest_term(double mean)
{
    struct term term = {(uint64_t)mean, 1};
    for (; term.count > 0 && term.weight > NEGLIGIBLE; term.count--)
        term.weight *= (double)term.count / mean;
    return term;
}

static struct term term_after(struct term term, double mean)
{
    return (struct term){term.count + 1, term.weight * mean / (double)(term.count + 1)};
}

static double total_weight(double mean)
{
    double total = 0;
    for (struct term term = lowest_term(mean);
         (double)term.count <= mean || term.weight > NEGLIGIBLE; term = term_after(term, mean))
        total += term.weight;
    return total;
}

double poisson_chance_of_none(double mean)
{
    struct term lowest = lowest_term(mean);
    return lowest.count == 0 ? lowest.weight / total_weight(mean) : 0;
}

/* Newton's method, for a number up to 1. It falls until it is there. */
static double square_root(double number)
{
    double root = 1;
    while ((root + number / root) / 2 < root)
        root = (root + number / root) / 2;
    return root;
}

double chi_square_limit(size_t degrees)
{
    static const double limits[] = {3.841,  5.991,  7.815,  9.488,  11.070,
                                    12.592, 14.067, 15.507, 16.919, 18.307};
    if (degrees <= ARRAY_LENGTH(limits))
        return limits[degrees - 1];
    /* Wilson and Hilferty: the cube root of chi-square over its degrees is nearly normal. */
    double variance = 2 / (9 * (double)degrees);
    double root = 1 - variance + 1.644854 * square_root(variance);
    return (double)degrees * root * root * root;
}

static int compare_counts(const void *left, const void *right)
{
    uint32_t a = *(const uint32_t *)left;
    uint32_t b = *(const uint32_t *)right;
    return (a > b) - (a < b);
}

struct test {
    double statistic;
    size_t bins;
    size_t observed_left; /* these two are of the counts above the bins so far */
    double expected_left;
};

static void add_bin(struct test *test, size_t observed, double expected)
{
    double gap = (double)observed - expected;
    test->statistic += gap * gap / expected;
    test->bins++;
    test->observed_left -= observed;
    test->expected_left -= expected;
}

bool poisson_fits(uint32_t *counts, size_t size, double mean)
{
    qsort(counts, size, sizeof *counts, compare_counts);
    double scale = (double)size / total_weight(mean);
    struct test test = {.observed_left = size, .expected_left = (double)size};
    double expected = 0;
    for (struct term term = lowest_term(mean);; term = term_after(term, mean)) {
        expected += term.weight * scale;
        if (test.expected_left - expected < LEAST_EXPECTED)
            break;
        if (expected < LEAST_EXPECTED)
            continue;
        const uint32_t *rest = counts + size - test.observed_left;
        size_t observed = 0;
        while (observed < test.observed_left && rest[observed] <= term.count)
            observed++;
        add_bin(&test, observed, expected);
        expected = 0;
    }
    add_bin(&test, test.observed_left, test.expected_left);
    /* One degree of freedom goes to the total, and one to the mean. */
    return test.bins > 2 && test.statistic <= chi_square_limit(test.bins - 2);
}
