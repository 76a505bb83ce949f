/* Running wargame, and reading what it says. */
#ifndef WARGAME_RUN_H
#define WARGAME_RUN_H

#include "sim/runs.h"

#include <stdbool.h>

#define WARGAME BIN_DIR "/wargame"

/* A sequential run with --json, which has to succeed. */
struct outcome play(const char *flags);
double result(struct outcome outcome, const char *name);

/* A line of `narrate`. */
struct line {
    double time;
    int side;
    int entity;    /* -1 for a turn */
    char name[16]; /* of the event or the activity */
    char text[64]; /* what follows the entity */
};

struct story {
    const char *rest;
    struct line line;
};

struct story story_of(const char *flags);

/* Reads the next line into `story->line`; false after the last. */
bool read_line(struct story *story);

bool is(const struct line *line, const char *name);
bool is_event(const struct line *line);

/* Within five standard deviations of the binomial mean. */
#define assert_binomial(count, trials, chance) assert_binomial_at(__LINE__, count, trials, chance)
void assert_binomial_at(int line, double count, double trials, double chance);

#endif
