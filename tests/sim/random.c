/* Each distribution against its formula. */
#include "sim/random.h"

#include "base/array.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>

enum { SAMPLES = 50000 };

/* Kolmogorov's bound at a significance of 0.0001. It is on the safe side for whole numbers. */
#define MOST_DISTANCE (2.23 / sqrt(SAMPLES))

struct distribution {
    double (*draw)(rti_random *random, const double *p);
    double (*chance_up_to)(double x, const double *p);
    double parameters[3];
};

static double draw_uniform(rti_random *random, const double *p)
{
    return rti_random_uniform(random, p[0], p[1]);
}

static double uniform_up_to(double x, const double *p)
{
    return (x - p[0]) / (p[1] - p[0]);
}

static double draw_below(rti_random *random, const double *p)
{
    return (double)rti_random_below(random, (uint64_t)p[0]);
}

static double below_up_to(double x, const double *p)
{
    return (x + 1) / p[0];
}

static double draw_exponential(rti_random *random, const double *p)
{
    return rti_random_exponential(random, p[0]);
}

static double exponential_up_to(double x, const double *p)
{
    return 1 - exp(-x / p[0]);
}

static double draw_normal(rti_random *random, const double *p)
{
    return rti_random_normal(random, p[0], p[1]);
}

static double normal_up_to(double x, const double *p)
{
    return erfc((p[0] - x) / (p[1] * sqrt(2))) / 2;
}

static double draw_triangular(rti_random *random, const double *p)
{
    return rti_random_triangular(random, p[0], p[1], p[2]);
}

static double triangular_up_to(double x, const double *p)
{
    double width = p[2] - p[0];
    return x < p[1] ? pow(x - p[0], 2) / (width * (p[1] - p[0]))
                    : 1 - pow(p[2] - x, 2) / (width * (p[2] - p[1]));
}

static double draw_poisson(rti_random *random, const double *p)
{
    return rti_random_poisson(random, p[0]);
}

static double poisson_up_to(double x, const double *p)
{
    if (p[0] > 1e6)
        return normal_up_to(x + 0.5, (const double[]){p[0], sqrt(p[0])});
    double sum = 0;
    for (int k = 0; k <= x; k++)
        sum += exp(k * log(p[0]) - p[0] - lgamma(k + 1));
    return sum;
}

static const struct distribution distributions[] = {
    {draw_uniform, uniform_up_to, {-3, 8}},
    {draw_below, below_up_to, {7}},
    {draw_below, below_up_to, {0x1.8p63}},
    {draw_exponential, exponential_up_to, {200}},
    {draw_normal, normal_up_to, {-5, 2}},
    {draw_triangular, triangular_up_to, {5, 6, 15}},
    {draw_triangular, triangular_up_to, {5, 5, 15}},
    {draw_triangular, triangular_up_to, {5, 15, 15}},
    {draw_poisson, poisson_up_to, {0.3}},
    {draw_poisson, poisson_up_to, {9.9}},
    {draw_poisson, poisson_up_to, {10}},
    {draw_poisson, poisson_up_to, {900}},
    {draw_poisson, poisson_up_to, {1e9}},
    {draw_poisson, poisson_up_to, {1e13}},
};

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static void assert_fit(double *samples, const struct distribution *distribution)
{
    qsort(samples, SAMPLES, sizeof *samples, compare);
    double distance = 0;
    for (size_t i = 0; i < SAMPLES; i++) {
        if (i + 1 < SAMPLES && samples[i + 1] == samples[i])
            continue;
        double gap = distribution->chance_up_to(samples[i], distribution->parameters) -
                     (double)(i + 1) / SAMPLES;
        distance = isnan(gap) ? 1 : fmax(distance, fabs(gap));
    }
    ck_assert_double_lt(distance, MOST_DISTANCE);
}

static double samples[SAMPLES];

START_TEST(samples_follow_their_distribution)
{
    rti_random random;
    random_seed(&random, 1, (uint64_t)_i);
    for (size_t i = 0; i < SAMPLES; i++)
        samples[i] = distributions[_i].draw(&random, distributions[_i].parameters);
    assert_fit(samples, &distributions[_i]);
}
END_TEST

/* The sum of two independent uniform numbers is triangular. */
START_TEST(neighbouring_streams_and_seeds_start_independently)
{
    for (uint64_t i = 0; i < SAMPLES; i++) {
        rti_random one, next;
        random_seed(&one, _i ? 2 * i : 1, _i ? 0 : 2 * i);
        random_seed(&next, _i ? 2 * i + 1 : 1, _i ? 0 : 2 * i + 1);
        samples[i] = rti_random_uniform(&one, 0, 1) + rti_random_uniform(&next, 0, 1);
    }
    assert_fit(samples, &(struct distribution){NULL, triangular_up_to, {0, 1, 2}});
}
END_TEST

START_TEST(a_point_is_a_distribution_and_nonsense_is_none)
{
    rti_random random;
    random_seed(&random, 1, 0);
    ck_assert(rti_random_uniform(&random, 2, 2) == 2);
    ck_assert(rti_random_exponential(&random, 0) == 0);
    ck_assert(rti_random_normal(&random, 2, 0) == 2);
    ck_assert(rti_random_triangular(&random, 2, 2, 2) == 2);
    ck_assert(rti_random_poisson(&random, 0) == 0);
    ck_assert(rti_random_below(&random, 0) == 0);
    ck_assert(isnan(rti_random_uniform(&random, 2, 1)));
    ck_assert(isnan(rti_random_exponential(&random, -1)));
    ck_assert(isnan(rti_random_normal(&random, 0, -1)));
    ck_assert(isnan(rti_random_triangular(&random, 1, 3, 2)));
    ck_assert(isnan(rti_random_poisson(&random, INFINITY)));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, samples_follow_their_distribution, 0, ARRAY_LENGTH(distributions));
    tcase_add_loop_test(tests, neighbouring_streams_and_seeds_start_independently, 0, 2);
    tcase_add_test(tests, a_point_is_a_distribution_and_nonsense_is_none);
}
