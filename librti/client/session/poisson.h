/* The Poisson distribution, without libm. */
#ifndef SESSION_POISSON_H
#define SESSION_POISSON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* e^-mean, for a mean above 0. */
double poisson_chance_of_none(double mean);

/* The value that chi-square exceeds with a chance of 5%. */
double chi_square_limit(size_t degrees);

/* Whether a chi-square test at 95% accepts that the counts, which it sorts, are Poisson. `mean` is
 * theirs, and above 0. It is false too if they fill too few bins to tell. */
bool poisson_fits(uint32_t *counts, size_t size, double mean);

#endif
