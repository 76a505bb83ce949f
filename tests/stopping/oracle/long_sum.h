/* A sum of doubles by long addition in hexadecimal digits, which strtod() then rounds. */
#ifndef ORACLE_LONG_SUM_H
#define ORACLE_LONG_SUM_H

#include <stddef.h>

double long_sum(const double *numbers, size_t count);

#endif
