/* Running clinic, and reading its results. */
#ifndef CLINIC_RUN_H
#define CLINIC_RUN_H

#include "sim/runs.h"

#define CLINIC BIN_DIR "/clinic"

/* A sequential run with --json, which has to succeed. */
struct outcome simulate(const char *flags);

double result(struct outcome outcome, const char *name);
double result_at(struct outcome outcome, const char *name, int level);

#define assert_near(value, expected, bound) assert_near_at(__LINE__, value, expected, bound)
void assert_near_at(int line, double value, double expected, double bound);

#endif
