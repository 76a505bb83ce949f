#include "sim/stop/meter.h"

#include <stdlib.h>

static double share_of(const struct meter *meter, const struct term *term, uint32_t slot)
{
    const struct model *model = &meter->engine->plan->model;
    double level = term->measure == MEASURE_TIME
                       ? meter->times[slot]
                       : tally_level(&meter->tallies[slot * model->measure_count + term->measure],
                                     model->measures[term->measure].kind);
    if (term->aggregate == AGGREGATE_COUNT)
        return condition_operate(term->test, level, term->threshold);
    /* A counter can overflow. */
    return isfinite(level) ? level : isnan(level) ? term_nothing(term) : copysign(DBL_MAX, level);
}

static void turn(struct meter *meter, uint32_t index, double before, double after)
{
    const struct term *term = &meter->condition->terms[index];
    struct dial *dial = &meter->dials[index];
    partial_change(&dial->partial, term, before, after);
    if (!meter->log)
        return;
    double value = partial_value(&dial->partial, term);
    dial->range = (struct range){earlier(dial->range.low, value), later(dial->range.high, value)};
    struct change *change = (void *)buffer_reserve(meter->log, sizeof *change);
    if (change) {
        *change = (struct change){meter->place, index, before, after};
        buffer_commit(meter->log, sizeof *change);
    } else if (!meter->engine->error->status) {
        error_no_memory(meter->engine->error);
    }
}

static double replay_tournament(const struct term *term, double *places, size_t leaf)
{
    for (size_t place = leaf / 2; place > 0; place /= 2)
        places[place] = term_extreme(term, places[2 * place], places[2 * place + 1]);
    return places[1];
}

static bool read_term(struct meter *meter, uint32_t index, uint32_t slot)
{
    const struct term *term = &meter->condition->terms[index];
    struct dial *dial = &meter->dials[index];
    if (term->aggregate == AGGREGATE_NOW) {
        if (meter->place.time == dial->partial.extreme)
            return false;
        turn(meter, index, dial->partial.extreme, meter->place.time);
        return true;
    }
    size_t leaf = (size_t)meter->engine->lp_count + slot;
    double before = dial->shares[leaf];
    double after = dial->shares[leaf] = share_of(meter, term, slot);
    if (after == before)
        return false;
    if (term_adds_up(term))
        turn(meter, index, before, after);
    else
        turn(meter, index, dial->partial.extreme, replay_tournament(term, dial->shares, leaf));
    return true;
}

static bool read_lp(struct meter *meter, uint32_t slot)
{
    bool has_changed = false;
    for (uint32_t index = 0; index < meter->condition->term_count; index++)
        has_changed = read_term(meter, index, slot) || has_changed;
    return has_changed;
}

static bool make_dial(struct dial *dial, const struct term *term, size_t lps)
{
    size_t count = term->aggregate == AGGREGATE_NOW ? 0 : 2 * lps;
    dial->partial.extreme = term_nothing(term);
    dial->shares = malloc((count + 1) * sizeof *dial->shares);
    for (size_t place = 0; dial->shares && place < count; place++)
        dial->shares[place] = term_nothing(term);
    return dial->shares != NULL;
}

bool meter_start(struct meter *meter, const struct engine *engine, const struct tally *tallies)
{
    const struct condition *condition = &engine->plan->stop.condition;
    size_t lps = engine->lp_count;
    *meter = (struct meter){.engine = engine,
                            .condition = condition,
                            .tallies = tallies,
                            .times = calloc(lps + 1, sizeof *meter->times),
                            .dials = calloc(condition->term_count, sizeof *meter->dials),
                            .place = AFTER_INIT,
                            .busy = calloc(lps + 1, sizeof *meter->busy),
                            .is_busy = calloc(lps + 1, sizeof *meter->is_busy),
                            .sample_time = INFINITY};
    if (!meter->times || !meter->dials || !meter->busy || !meter->is_busy)
        return false;
    for (uint32_t index = 0; index < condition->term_count; index++) {
        const struct term *term = &condition->terms[index];
        meter->watched |= term->measure == MEASURE_TIME ? TIME_BIT : measure_bit(term->measure);
        if (!make_dial(&meter->dials[index], term, lps))
            return false;
    }
    for (uint32_t slot = 0; slot < lps; slot++)
        read_lp(meter, slot);
    return true;
}

bool meter_take_sample(struct meter *meter)
{
    meter->place = (struct stamp){.time = meter->sample_time, .sent_at = INFINITY};
    meter->sample_time = INFINITY;
    bool has_changed = false;
    while (meter->busy_count > 0) {
        uint32_t slot = meter->busy[--meter->busy_count];
        meter->is_busy[slot] = false;
        has_changed = read_lp(meter, slot) || has_changed;
    }
    return has_changed;
}

/* The first multiple of the interval from that time on. The quotient alone can be off by one. */
static double sample_time_of(double time, double interval)
{
    if (time > 0x1p52 * interval)
        return time;
    double number = ceil(time / interval) - 2;
    while (number * interval < time)
        number++;
    return isinf(number * interval) ? DBL_MAX : fabs(number) * interval;
}

bool meter_take_event(struct meter *meter, uint32_t slot, const struct stamp *stamp)
{
    const struct plan *plan = meter->engine->plan;
    meter->times[slot] = stamp->time;
    if (plan->stop.interval == 0) {
        meter->place = *stamp;
        return read_lp(meter, slot);
    }
    if (meter->busy_count == 0)
        meter->sample_time = earlier(sample_time_of(stamp->time, plan->stop.interval), plan->until);
    if (!meter->is_busy[slot])
        meter->busy[meter->busy_count++] = slot;
    meter->is_busy[slot] = true;
    return false;
}

void meter_free(struct meter *meter)
{
    for (uint32_t index = 0; meter->dials && index < meter->condition->term_count; index++)
        free(meter->dials[index].shares);
    free(meter->dials);
    free(meter->times);
    free(meter->busy);
    free(meter->is_busy);
}
