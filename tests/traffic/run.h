/* Running traffic, and reading what it says. */
#ifndef TRAFFIC_RUN_H
#define TRAFFIC_RUN_H

#include "sim/runs.h"

#include <stdbool.h>
#include <stdint.h>

#define TRAFFIC BIN_DIR "/traffic"

/* Writes profile.json, with each ' as ". Returns the flag that plays it. */
const char *profile(const char *format, ...) __attribute__((format(printf, 1, 2)));

/* A sequential run with --json that spends no computation, and has to succeed. */
struct outcome play(const char *flags);
double result(struct outcome outcome, const char *name);
double events_of(struct outcome outcome, const char *kind);

/* A line of `narrate`. */
struct line {
    double time;
    int process;
    char kind[20];
    int source;
    double work;
    uint64_t value;
};

struct story {
    const char *rest;
    struct line line;
};

struct story story_of(const char *flags);

/* Reads the next line of that kind, or of any if it is NULL; false after the last. */
bool read_line(struct story *story, const char *kind);

/* Within five standard deviations, which a right result misses once in 1.7 million. */
#define assert_likely(value, mean, variance) assert_likely_at(__LINE__, value, mean, variance)
void assert_likely_at(int line, double value, double mean, double variance);

#define assert_binomial(count, trials, chance) \
    assert_likely(count, (trials) * (chance), (trials) * (chance) * (1 - (chance)))

#endif
