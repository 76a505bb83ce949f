/* Lays steps over a model's time. A step holds the events from its own time up to the next step's,
 * and each runs at its exact time. That is safe if no event for another federate can fall into the
 * step of its cause. */
#ifndef METHODS_RULER_H
#define METHODS_RULER_H

#include "base/grid.h"
#include "sim/plan/plan.h"

/* A longer run would take days. Up to here, rounding moves a step by far less than its size. */
enum { MOST_STEPS = 1000000000 };

/* Refuses a plan that has no safe step size, or too many steps. */
rti_status ruler_check(const struct plan *plan, struct error *error);

/* For a plan that has passed the check. */
struct grid ruler_grid(const struct plan *plan);

double ruler_size(const struct grid *grid);
uint64_t ruler_step_of(const struct grid *grid, double time);

/* INFINITY beyond the last step. */
double ruler_start_of(const struct grid *grid, uint64_t step);

/* The lookahead, for rtiexec, of a link with that delay. */
double ruler_lookahead(const struct grid *grid, double delay);

#endif
