#include "sim/stop/exact_sum.h"

#include <string.h>

#define BASE (INT64_C(1) << 32)

enum { DIGIT_BITS = 32, FRACTION_BITS = 52, LEAST_EXPONENT = -1074 };

/* Keeps each digit strictly between -BASE and BASE. */
static void add_at(struct exact_sum *sum, uint32_t place, int64_t amount)
{
    for (; amount != 0 && place < SUM_DIGITS; place++) {
        if (sum->end == 0 || place < sum->lowest)
            sum->lowest = place;
        if (place >= sum->end)
            sum->end = place + 1;
        amount += sum->digits[place];
        sum->digits[place] = amount % BASE;
        amount /= BASE;
    }
}

void exact_sum_add_digits(struct exact_sum *sum, double number)
{
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    uint32_t exponent = (uint32_t)(bits >> FRACTION_BITS) & 0x7ff;
    int64_t mantissa = (int64_t)(bits & ((UINT64_C(1) << FRACTION_BITS) - 1));
    if (exponent > 0) {
        mantissa += INT64_C(1) << FRACTION_BITS;
        exponent--;
    }
    if (number < 0)
        mantissa = -mantissa;
    /* In two parts, each of which has room to be shifted. */
    int64_t scale = INT64_C(1) << exponent % DIGIT_BITS;
    int64_t split = BASE / scale;
    add_at(sum, exponent / DIGIT_BITS, mantissa % split * scale);
    add_at(sum, exponent / DIGIT_BITS + 1, mantissa / split);
}

void exact_sum_merge(struct exact_sum *sum, const struct exact_sum *other)
{
    exact_sum_add(sum, other->whole);
    for (uint32_t place = 0; place < SUM_DIGITS; place++)
        add_at(sum, place, other->digits[place]);
}

/* Drops leading zeros, and returns the sign. The highest digit outweighs all others together. */
static int64_t sign_of(struct exact_sum *sum)
{
    while (sum->end > sum->lowest && sum->digits[sum->end - 1] == 0)
        sum->end--;
    return sum->end <= sum->lowest ? 0 : sum->digits[sum->end - 1] < 0 ? -1 : 1;
}

/* Leaves the absolute value, with no negative digit. */
static void normalize(struct exact_sum *sum, int64_t sign)
{
    int64_t borrowed = 0;
    for (uint32_t place = sum->lowest; place < sum->end; place++) {
        int64_t digit = sign * sum->digits[place] - borrowed;
        borrowed = digit < 0;
        sum->digits[place] = digit + borrowed * BASE;
    }
    sign_of(sum);
}

/* Takes the highest 64 bits. Any bit below those sets the last, which then breaks a tie. */
static double nearest(const struct exact_sum *sum)
{
    uint64_t top = 0;
    bool has_more = false;
    int exponent = LEAST_EXPONENT + (int)sum->end * DIGIT_BITS;
    for (uint32_t place = sum->end; place > sum->lowest; place--) {
        uint64_t digit = (uint64_t)sum->digits[place - 1];
        int taken = top >> DIGIT_BITS ? __builtin_clzll(top) : DIGIT_BITS;
        top = top << taken | digit >> (DIGIT_BITS - taken);
        has_more = has_more || (digit << taken) % BASE != 0;
        exponent -= taken;
    }
    return ldexp((double)(top | has_more), exponent);
}

double exact_sum_round(const struct exact_sum *sum)
{
    struct exact_sum copy = *sum;
    exact_sum_add_digits(&copy, copy.whole);
    int64_t sign = sign_of(&copy);
    if (sign == 0)
        return 0;
    normalize(&copy, sign);
    return (double)sign * nearest(&copy);
}
