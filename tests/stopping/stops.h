/* Runs with a stop condition, which may have spaces in it. */
#ifndef STOPPING_STOPS_H
#define STOPPING_STOPS_H

#include "sim/runs.h"

#include <stdbool.h>

#define PUPPET TEST_MODEL("puppet")
#define TELLER TEST_MODEL("teller")
#define TORUS BIN_DIR "/torus"

enum { FIRST_OPTIMISTIC = 8, METHODS = 13, WAYS = 2 * METHODS - 1 };

extern const char *const methods[METHODS];

/* The flags of a method on two federates and a kind of combining. Way 0 is sequential. */
struct flags way_of(int way);

/* With --json, and through rti run if the flags have --federates. The words come as they are. */
struct outcome run_with(const char *program, const char *const *words, const char *flags);
struct outcome run_until(const char *program, const char *condition, const char *flags);

bool is_ended_by(struct outcome outcome, const char *cause);

/* The same digest, end time and number of events. */
void assert_same_end(struct outcome one, struct outcome other);

#endif
