/* Running pucks, and reading what it says. */
#ifndef PUCKS_RUN_H
#define PUCKS_RUN_H

#include "sim/runs.h"

#include <stdbool.h>

#define PUCKS BIN_DIR "/pucks"

enum { X, Y, AXES };

/* A sequential run with --json, which has to succeed. */
struct outcome play(const char *flags);
double result(struct outcome outcome, const char *name);

/* A line of `narrate`: a puck as it is after an event. */
struct line {
    double time;
    char what[16];
    int puck;
    int sector;
    double position[AXES];
    double velocity[AXES];
};

struct story {
    struct outcome outcome;
    const char *rest;
    struct line line;
};

struct story story_of(const char *flags);

/* Both read into `story->line`, and return false after the last. */
bool read_line(struct story *story);
bool read_past_hand_overs(struct story *story);

bool is(const struct line *line, const char *what);

#define SCENARIO "--set scenario=scenario.json"

struct start {
    double x, y, vx, vy;
};

void write_scenario(const struct start *starts, size_t count);

/* 49 pucks on the borders and corners of 8 by 8 sectors of the default table. They all head for
 * the middle, so that many collisions and crossings fall on one time. */
#define CRUSH SCENARIO " --set columns=8 --set rows=8"
void write_crush(void);

#endif
