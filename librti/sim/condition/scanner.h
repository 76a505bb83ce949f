/* The words of a condition, and errors that point at one. */
#ifndef CONDITION_SCANNER_H
#define CONDITION_SCANNER_H

#include "sim/plan/model.h"

struct word {
    char text[80];
};

struct scanner {
    const struct model *model;
    struct error *error; /* keeps the first */
    const char *text;
    const char *at; /* never at a space */
};

void scanner_start(struct scanner *scanner, const struct model *model, const char *text,
                   struct error *error);

/* Moves past a sign such as "<=", or a whole name in any case, if that comes next. */
bool scanner_accept(struct scanner *scanner, const char *token);

/* The letters, digits and underscores that come next, or an empty word. */
struct word scanner_take_name(struct scanner *scanner);

/* False if no number starts here. One that is malformed is an error. */
bool scanner_take_number(struct scanner *scanner, double *number);

void scanner_fail(struct scanner *scanner, const char *place, const char *format, ...)
    RTI_PRINTF(3, 4);

/* Fails with "expected ..., but found ...". */
void scanner_expect(struct scanner *scanner, const char *what);

#endif
