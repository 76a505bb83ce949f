#include "client/session/history.h"

#include "client/session/poisson.h"

#include <stdlib.h>

bool history_init(struct history *history, uint32_t window)
{
    *history = (struct history){.ring = calloc(window, sizeof *history->ring),
                                .scratch = calloc(window, sizeof *history->scratch),
                                .window = window};
    return history->ring && history->scratch;
}

void history_free(struct history *history)
{
    free(history->ring);
    free(history->scratch);
    *history = (struct history){0};
}

static struct past_step *slot_of(const struct history *history, uint64_t step)
{
    return &history->ring[step % history->window];
}

static void replace(struct history *history, uint64_t step, struct past_step past)
{
    struct past_step *slot = slot_of(history, step);
    history->busy_steps = history->busy_steps - (slot->events > 0) + (past.events > 0);
    history->boundaries = history->boundaries - slot->is_boundary + past.is_boundary;
    history->events = history->events - slot->events + past.events;
    *slot = past;
}

void history_note(struct history *history, uint64_t step, struct past_step past)
{
    uint64_t passed = history->steps > 0 ? step - history->last_step : 1;
    replace(history, step, past);
    for (uint64_t back = 1; back < passed && back < history->window; back++)
        replace(history, step - back, (struct past_step){0});
    uint32_t room = history->window - history->steps;
    history->steps += passed < room ? (uint32_t)passed : room;
    history->last_step = step;
}

double length_by_poisson(double throttle, double density, double share_of_boundaries)
{
    return throttle / (2 * (1 - poisson_chance_of_none(density)) + share_of_boundaries + density);
}

double length_by_coverage(double throttle, double density, double coverage)
{
    return throttle / (2 * coverage + density);
}

static bool looks_poisson(struct history *history, double density)
{
    for (uint32_t back = 0; back < history->steps; back++)
        history->scratch[back] = slot_of(history, history->last_step - back)->events;
    return poisson_fits(history->scratch, history->steps, density);
}

uint32_t history_propose(struct history *history, double throttle, uint32_t cap)
{
    if (history->events == 0)
        return cap;
    double steps = history->steps;
    double density = (double)history->events / steps;
    if (density >= throttle)
        return 1; /* by either formula, so the test can be spared */
    /* The second formula is given sums and not shares, so that a whole quotient is exact. */
    double length =
        looks_poisson(history, density)
            ? length_by_poisson(throttle, density, history->boundaries / steps)
            : length_by_coverage(throttle * steps, (double)history->events, history->busy_steps);
    return length < 1 ? 1 : length < UINT32_MAX ? (uint32_t)length : UINT32_MAX;
}
