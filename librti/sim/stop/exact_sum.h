/* A sum of finite doubles with no rounding until it is read. So it does not depend on their order,
 * and taking one away leaves no trace. It is plain bytes. Zeroed, it is 0. */
#ifndef STOP_EXACT_SUM_H
#define STOP_EXACT_SUM_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

/* Enough for every bit of any double, and for the carries of 2^64 of them. */
enum { SUM_DIGITS = 69 };

struct exact_sum {
    double whole; /* small whole numbers add up exactly as they are, and most measures are such */

    /* The rest, in base 2^32 and in units of the least double. Digits may be negative. */
    uint32_t lowest;
    uint32_t end; /* after the highest that has been used; 0 if none has */
    int64_t digits[SUM_DIGITS];
};

void exact_sum_add_digits(struct exact_sum *sum, double number);
double exact_sum_round(const struct exact_sum *sum);

static inline void exact_sum_add(struct exact_sum *sum, double number)
{
    if (fabs(number) <= 0x1p52 && fabs(sum->whole) <= 0x1p52 && number == (double)(int64_t)number)
        sum->whole += number;
    else
        exact_sum_add_digits(sum, number);
}

void exact_sum_merge(struct exact_sum *sum, const struct exact_sum *other);

/* Whether reading it has never had to round. */
static inline bool exact_sum_is_whole(const struct exact_sum *sum)
{
    return sum->end == 0;
}

/* The nearest double. */
static inline double exact_sum_value(const struct exact_sum *sum)
{
    return exact_sum_is_whole(sum) ? sum->whole : exact_sum_round(sum);
}

#endif
