/* Random conditions as trees, with their texts and their values. Of the kernel, they use only the
 * names of the operations and terms. */
#ifndef ORACLE_FORMULA_H
#define ORACLE_FORMULA_H

#include "world.h"

enum { MOST_PARTS = 128 };

struct part {
    enum operation operation;
    const struct part *left;
    const struct part *right;
    struct term term;
    double number;
};

/* Where the parts of some formulas are kept. */
struct grove {
    unsigned *seed;
    bool only_grows; /* it makes numbers that never fall, and conditions that stay true */
    size_t count;
    struct part parts[MOST_PARTS];
};

struct text {
    char text[2048];
};

const struct part *formula_join(struct grove *grove, enum operation operation,
                                const struct part *left, const struct part *right);

/* A comparison of a random number with what that is in this world, or else with a small one. */
const struct part *formula_comparison(struct grove *grove, enum operation comparison,
                                      const struct world *world);

/* Up to four of those, joined by `and` and `or`. */
const struct part *formula_condition(struct grove *grove, const struct world *world);

/* With only the parentheses that precedence asks for. */
struct text formula_text(const struct part *part);

/* 1 for true. */
double formula_value(const struct part *part, const struct world *world);

#endif
