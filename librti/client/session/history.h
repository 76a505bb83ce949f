/* A stepping federate's last steps, and the length of super-step that they suggest. The formulas
 * are Tay, Tan and Shenoy's: the wanted events over the events of one step, overhead included. */
#ifndef SESSION_HISTORY_H
#define SESSION_HISTORY_H

#include <stdbool.h>
#include <stdint.h>

struct past_step {
    uint32_t events;
    bool is_boundary;
};

/* Zeroed, it may be freed. */
struct history {
    struct past_step *ring; /* by the step's number */
    uint32_t *scratch;
    uint32_t window;
    uint64_t last_step;

    /* Sums over the steps in the window */
    uint32_t steps;
    uint32_t busy_steps;
    uint32_t boundaries;
    uint64_t events;
};

/* False if memory ran out. Free it whatever the result. */
bool history_init(struct history *history, uint32_t window);
void history_free(struct history *history);

/* The steps since the last one noted had no events. Noting that one again replaces it. */
void history_note(struct history *history, uint64_t step, struct past_step past);

/* Rounded down, to at least 1. With no events it is the cap, which does not limit it otherwise. */
uint32_t history_propose(struct history *history, double throttle, uint32_t cap);

double length_by_poisson(double throttle, double density, double share_of_boundaries);
double length_by_coverage(double throttle, double density, double coverage);

#endif
