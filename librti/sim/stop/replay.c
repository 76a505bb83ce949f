#include "sim/stop/replay.h"

#include <stdlib.h>

bool replay_init(struct replay *replay, const struct condition *condition, uint32_t federates)
{
    size_t terms = condition->term_count;
    *replay = (struct replay){.condition = condition,
                              .federates = federates,
                              .changes = calloc(federates, sizeof *replay->changes),
                              .totals = calloc(terms, sizeof *replay->totals),
                              .extremes = calloc(terms * federates, sizeof *replay->extremes)};
    return replay->changes && replay->totals && replay->extremes;
}

void replay_reset(struct replay *replay)
{
    memset(replay->totals, 0, replay->condition->term_count * sizeof *replay->totals);
}

static void set_extreme(struct replay *replay, size_t index, uint32_t federate, double value)
{
    const struct term *term = &replay->condition->terms[index];
    double *extremes = replay->extremes + index * replay->federates;
    extremes[federate] = value;
    for (uint32_t other = 0; other < replay->federates; other++)
        value = term_extreme(term, value, extremes[other]);
    replay->totals[index].extreme = value;
}

void replay_add_base(struct replay *replay, uint32_t federate, const struct partial *base)
{
    for (uint32_t index = 0; index < replay->condition->term_count; index++) {
        if (term_adds_up(&replay->condition->terms[index]))
            exact_sum_merge(&replay->totals[index].sum, &base[index].sum);
        else
            set_extreme(replay, index, federate, base[index].extreme);
    }
}

bool replay_holds(const struct replay *replay)
{
    const struct condition *condition = replay->condition;
    double values[MOST_TERMS];
    for (uint32_t index = 0; index < condition->term_count; index++)
        values[index] = partial_total(&replay->totals[index], &condition->terms[index]);
    return condition_holds(condition, values);
}

/* The first of all changes that wait, or NULL. */
static const struct change *next_change(const struct replay *replay, uint32_t *federate)
{
    const struct change *first = NULL;
    for (uint32_t i = 0; i < replay->federates; i++) {
        const struct change *change = (const void *)buffer_data(&replay->changes[i]);
        if (buffer_size(&replay->changes[i]) > 0 &&
            (!first || stamp_compare(&change->stamp, &first->stamp) < 0)) {
            first = change;
            *federate = i;
        }
    }
    return first;
}

static void take(struct replay *replay, uint32_t federate, const struct change *change)
{
    const struct term *term = &replay->condition->terms[change->term];
    if (term_adds_up(term))
        partial_change(&replay->totals[change->term], term, change->before, change->after);
    else
        set_extreme(replay, change->term, federate, change->after);
    buffer_consume(&replay->changes[federate], sizeof *change);
}

bool replay_find(struct replay *replay, double before, struct stamp *place)
{
    uint32_t federate = 0;
    const struct change *change = next_change(replay, &federate);
    while (change && change->stamp.time < before) {
        *place = change->stamp;
        take(replay, federate, change);
        change = next_change(replay, &federate);
        /* The changes of one event or sample count together. */
        if ((!change || stamp_compare(&change->stamp, place) != 0) && replay_holds(replay))
            return true;
    }
    return false;
}

void replay_free(struct replay *replay)
{
    for (uint32_t i = 0; replay->changes && i < replay->federates; i++)
        buffer_free(&replay->changes[i]);
    free(replay->changes);
    free(replay->totals);
    free(replay->extremes);
}
