/* Running factory, and reading what it says. */
#ifndef FACTORY_RUN_H
#define FACTORY_RUN_H

#include "sim/runs.h"

#define FACTORY BIN_DIR "/factory"
#define NETWORK "--set network=network.json"

/* Writes the file of NETWORK, with each ' as ". */
void write_network(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* Plant `east` creates entities of type A at 0, 2 and 4, and cuts each for 3 on its one saw. They
 * take 1.5 to get to `west` as type B, where an oven for two bakes each for 7. It ends at 20. */
void write_bakery(void);

/* A sequential run with --json, which has to succeed. */
struct outcome produce(const char *flags);
double result(struct outcome outcome, const char *name);

/* To within that share of the expected value. */
#define assert_result(outcome, name, expected, share) \
    assert_result_at(__LINE__, outcome, name, expected, share)
void assert_result_at(int line, struct outcome outcome, const char *name, double expected,
                      double share);

#define ROUNDING 1e-12

#endif
