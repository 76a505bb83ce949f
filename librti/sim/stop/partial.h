/* A term's value over some of the LPs, and the changes that move it. */
#ifndef STOP_PARTIAL_H
#define STOP_PARTIAL_H

#include "sim/condition/condition.h"
#include "sim/engine/event.h"
#include "sim/stop/exact_sum.h"
#include "sim/times.h"

/* The place of `init` in the order of events. */
#define AFTER_INIT ((struct stamp){.sent_at = -1})

/* A term that adds up uses the first, and any other the second. */
struct partial {
    struct exact_sum sum;
    double extreme;
};

/* For a term that adds up, the two values are one LP's share. For any other, they are the extreme
 * of the whole federate. Either way, swapping them undoes the change. */
struct change {
    struct stamp stamp; /* of its event, or after all events up to its sample */
    uint64_t term;
    double before;
    double after;
};

/* The share of an LP that has no value. */
static inline double term_nothing(const struct term *term)
{
    return term_adds_up(term) ? 0 : term->aggregate == AGGREGATE_MIN ? INFINITY : -INFINITY;
}

static inline double term_extreme(const struct term *term, double a, double b)
{
    return term->aggregate == AGGREGATE_MIN ? earlier(a, b) : later(a, b);
}

static inline void partial_change(struct partial *partial, const struct term *term, double before,
                                  double after)
{
    if (term_adds_up(term)) {
        exact_sum_add(&partial->sum, -before);
        exact_sum_add(&partial->sum, after);
    } else {
        partial->extreme = after;
    }
}

static inline double partial_value(const struct partial *partial, const struct term *term)
{
    return term_adds_up(term) ? exact_sum_value(&partial->sum) : partial->extreme;
}

/* As a condition sees it, if it is over all LPs. */
static inline double partial_total(const struct partial *partial, const struct term *term)
{
    double value = partial_value(partial, term);
    return isinf(value) && !term_adds_up(term) ? NAN : value;
}

#endif
