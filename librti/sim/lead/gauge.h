/* The line of progress on a terminal. Zeroed, it shows nothing. */
#ifndef LEAD_GAUGE_H
#define LEAD_GAUGE_H

#include "base/clock.h"
#include "sim/plan/plan.h"

struct gauge {
    const struct plan *plan; /* NULL unless standard error is a terminal */
    instant due;
    bool is_shown;
};

void gauge_init(struct gauge *gauge, const struct plan *plan);

/* Redraws the line, a few times a second at most. */
void gauge_update(struct gauge *gauge, double time, uint64_t events);

/* Call it before printing anything else. */
void gauge_hide(struct gauge *gauge);

#endif
