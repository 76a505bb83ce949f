/* What the manual says of terms, worked out anew from all LPs each time. */
#ifndef ORACLE_WORLD_H
#define ORACLE_WORLD_H

#include "sim/condition/condition.h"
#include "stopping/models/measures.h"

enum { MOST_LPS = 9 };

struct actor {
    double time;
    int events;
    double values[MEASURES];
    int samples[MEASURES];
};

/* Zeroed, nothing has happened. */
struct world {
    unsigned lps;
    double now;
    struct actor actors[MOST_LPS];
};

void world_add_event(struct world *world, unsigned lp, double time);
void world_measure(struct world *world, unsigned lp, enum measure measure, double value);

/* An event at an LP, with some measures, all by chance. */
void world_stir(struct world *world, unsigned *seed);

/* NaN if it has none. */
double world_value(const struct world *world, const struct term *term);

bool compares(enum operation comparison, double left, double right);

#endif
