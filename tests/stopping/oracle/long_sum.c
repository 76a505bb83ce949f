#include "long_sum.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* The digit at place p is worth 16^(p - POINT). */
enum { POINT = 270, PLACES = 540 };

static void add(int *digits, double number)
{
    int sign = number < 0 ? -1 : 1;
    double rest = fabs(number);
    for (int place = rest > 0 ? ilogb(rest) / 4 + POINT : 0; rest > 0; place--) {
        double digit = floor(ldexp(rest, -4 * (place - POINT)));
        rest -= ldexp(digit, 4 * (place - POINT));
        digits[place] += sign * (int)digit;
    }
}

/* Writes the digits times the sign, with the highest first. False if that is negative. */
static bool write_digits(const int *digits, int sign, char *text)
{
    int carry = 0;
    for (int place = 0; place < PLACES; place++) {
        int total = sign * digits[place] + carry;
        int digit = (total % 16 + 16) % 16;
        carry = (total - digit) / 16;
        text[PLACES - 1 - place] = "0123456789abcdef"[digit];
    }
    return carry == 0;
}

double long_sum(const double *numbers, size_t count)
{
    int digits[PLACES] = {0};
    for (size_t i = 0; i < count; i++)
        add(digits, numbers[i]);
    char text[PLACES + 16] = "0x";
    int sign = 1;
    while (!write_digits(digits, sign, text + 2))
        sign = -sign;
    snprintf(text + 2 + PLACES, sizeof text - 2 - PLACES, "p-%d", 4 * POINT);
    return sign * strtod(text, NULL);
}
