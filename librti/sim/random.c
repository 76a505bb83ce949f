#include "sim/random.h"

#include "sim/hash.h"

#include <math.h>
#include <stdbool.h>

void random_seed(rti_random *random, uint64_t seed, uint64_t stream)
{
    for (uint64_t i = 0; i < 4; i++)
        random->words[i] = hash_word(hash_word(hash_word(hash_word(0, i), seed), stream), i);
}

static uint64_t rotate(uint64_t word, int bits)
{
    return word << bits | word >> (64 - bits);
}

/* Blackman and Vigna's generator xoshiro256++, with a period of 2^256 - 1. */
static uint64_t draw(rti_random *random)
{
    const uint64_t a = random->words[0];
    const uint64_t b = random->words[1];
    const uint64_t c = random->words[2];
    const uint64_t d = random->words[3];
    *random = (rti_random){{a ^ b ^ d, a ^ b ^ c, a ^ c ^ b << 17, rotate(b ^ d, 45)}};
    return rotate(a + d, 23) + a;
}

/* Strictly between 0 and 1, so that its logarithm is finite and not zero. */
static double fraction(rti_random *random)
{
    return ((double)(draw(random) >> 12) + 0.5) * 0x1p-52;
}

uint64_t rti_random_below(rti_random *random, uint64_t count)
{
    if (count <= 1)
        return 0;
    /* Just enough bits, drawn again while too large: no number is favoured. */
    int spare_bits = __builtin_clzll(count - 1);
    uint64_t number;
    do
        number = draw(random) >> spare_bits;
    while (number >= count);
    return number;
}

double rti_random_uniform(rti_random *random, double least, double most)
{
    if (!(least <= most && isfinite(most - least)))
        return NAN;
    double number = least + (most - least) * fraction(random);
    return number < most ? number : least;
}

static bool is_a_size(double number)
{
    return number >= 0 && isfinite(number);
}

double rti_random_exponential(rti_random *random, double mean)
{
    return is_a_size(mean) ? -mean * log(fraction(random)) : NAN;
}

/* Box and Muller's method. Its second value is not kept, as that would be one more piece of state.
 */
double rti_random_normal(rti_random *random, double mean, double deviation)
{
    if (!isfinite(mean) || !is_a_size(deviation))
        return NAN;
    double radius = sqrt(-2 * log(fraction(random)));
    return mean + deviation * radius * cos(2 * M_PI * fraction(random));
}

double rti_random_triangular(rti_random *random, double least, double mode, double most)
{
    double width = most - least;
    if (!(least <= mode && mode <= most && isfinite(width)))
        return NAN;
    double share = fraction(random);
    if (share * width < mode - least)
        return fmin(mode, least + sqrt(share * width * (mode - least)));
    return fmax(mode, most - sqrt((1 - share) * width * (most - mode)));
}

/* Counts the arrivals of a process of rate 1 until time `mean`. */
static double small_poisson(rti_random *random, double mean)
{
    double limit = exp(-mean);
    double product = fraction(random);
    double count = 0;
    while (product > limit) {
        product *= fraction(random);
        count++;
    }
    return count;
}

/* Hörmann's transformed rejection (1993), which takes the same time for any mean from 10 up. */
static double large_poisson(rti_random *random, double mean)
{
    double b = 0.931 + 2.53 * sqrt(mean);
    double a = -0.059 + 0.02483 * b;
    double hat_scale = 1.1239 + 1.1328 / (b - 3.4);
    double surely_under = 0.9277 - 3.6224 / (b - 2);
    for (;;) {
        double across = fraction(random) - 0.5;
        double height = fraction(random);
        double to_edge = 0.5 - fabs(across);
        double count = floor((2 * a / to_edge + b) * across + mean + 0.43);
        if (to_edge >= 0.07 && height <= surely_under)
            return count;
        int sign;
        if (count >= 0 && log(height * hat_scale / (a / (to_edge * to_edge) + b)) <=
                              count * log(mean) - mean - lgamma_r(count + 1, &sign))
            return count;
    }
}

double rti_random_poisson(rti_random *random, double mean)
{
    if (!is_a_size(mean))
        return NAN;
    /* Here rounding would spoil the rejection test by more than the normal curve is off. */
    if (mean > 1e10)
        return round(rti_random_normal(random, mean, sqrt(mean)));
    return mean < 10 ? small_poisson(random, mean) : large_poisson(random, mean);
}
