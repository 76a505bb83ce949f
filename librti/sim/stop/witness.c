#include "sim/stop/witness.h"

#include <stdlib.h>

static const struct plan *plan_of(const struct witness *witness)
{
    return witness->meter.engine->plan;
}

/* Room for the body. NULL after a fault. */
static void *add_bulletin(struct witness *witness, enum bulletin_kind kind, size_t size,
                          double until)
{
    struct error *error = witness->meter.engine->error;
    struct bulletin *bulletin =
        (void *)buffer_reserve(&witness->bulletins, sizeof *bulletin + size);
    if (!bulletin) {
        if (!error->status)
            error_no_memory(error);
        return NULL;
    }
    *bulletin = (struct bulletin){kind, size, until};
    buffer_commit(&witness->bulletins, sizeof *bulletin + size);
    return bulletin->body;
}

static const struct change *change_at(const struct witness *witness, size_t index)
{
    return (const struct change *)buffer_data(&witness->changes) + index;
}

static size_t change_count(const struct witness *witness)
{
    return buffer_size(&witness->changes) / sizeof(struct change);
}

/* How many bytes of changes are before that time. */
static size_t size_before(const struct witness *witness, double time)
{
    size_t low = 0;
    for (size_t high = change_count(witness); low < high;) {
        size_t middle = low + (high - low) / 2;
        if (change_at(witness, middle)->stamp.time < time)
            low = middle + 1;
        else
            high = middle;
    }
    return low * sizeof(struct change);
}

/* The present, with all changes that are kept taken back. */
static void tell_base(struct witness *witness)
{
    const struct condition *condition = witness->meter.condition;
    struct partial *base =
        add_bulletin(witness, BULLETIN_BASE, condition->term_count * sizeof *base, 0);
    for (uint32_t term = 0; base && term < condition->term_count; term++)
        base[term] = witness->meter.dials[term].partial;
    for (size_t index = change_count(witness); base && index > 0; index--) {
        const struct change *change = change_at(witness, index - 1);
        partial_change(&base[change->term], &condition->terms[change->term], change->after,
                       change->before);
    }
}

static void tell_changes(struct witness *witness, double until)
{
    size_t size = size_before(witness, until);
    void *body = add_bulletin(witness, BULLETIN_CHANGES, size, until);
    if (body && size > 0)
        memcpy(body, buffer_data(&witness->changes), size);
}

static void forget_before(struct witness *witness, double time)
{
    buffer_consume(&witness->changes, size_before(witness, time));
}

static void begin_span(struct meter *meter)
{
    for (uint32_t term = 0; term < meter->condition->term_count; term++) {
        struct dial *dial = &meter->dials[term];
        double value = partial_value(&dial->partial, &meter->condition->terms[term]);
        dial->range = (struct range){value, value};
    }
}

static void tell_span(struct witness *witness, double until)
{
    struct meter *meter = &witness->meter;
    uint32_t terms = meter->condition->term_count;
    struct range *ranges = add_bulletin(witness, BULLETIN_SPAN, terms * sizeof *ranges, until);
    for (uint32_t term = 0; ranges && term < terms; term++) {
        struct range range = meter->dials[term].range;
        /* A rounded sum can be on the wrong side of the exact one. */
        if (!exact_sum_is_whole(&meter->dials[term].partial.sum))
            range =
                (struct range){nextafter(range.low, -INFINITY), nextafter(range.high, INFINITY)};
        ranges[term] = range;
    }
    /* What it has seen of that very time belongs to the next span. */
    if (meter->place.time < until)
        begin_span(meter);
}

bool witness_start(struct witness *witness, const struct engine *engine, bool sees_deeds)
{
    size_t size = engine->lp_count * engine->plan->model.measure_count * sizeof(struct tally);
    *witness = (struct witness){.tallies = sees_deeds ? malloc(size + 1) : NULL};
    if (sees_deeds && !witness->tallies)
        return false;
    if (!meter_start(&witness->meter, engine,
                     sees_deeds ? memcpy(witness->tallies, engine->tallies, size)
                                : engine->tallies))
        return false;
    witness->meter.log = &witness->changes;
    begin_span(&witness->meter);
    if (engine->plan->stop.is_central)
        tell_base(witness);
    return true;
}

void witness_see(struct witness *witness, const struct deed *deed)
{
    const struct model *model = &plan_of(witness)->model;
    struct meter *meter = &witness->meter;
    if (!deed->has_run || !meter_heeds(meter, deed->measured))
        return;
    meter_pass(meter, deed_time(deed));
    uint32_t slot = engine_slot_of(meter->engine, deed->event->target);
    effects_measure(deed->effects, meter->watched, witness->tallies + slot * model->measure_count,
                    model->measures, deed_time(deed));
    meter_take_event(meter, slot, &deed->event->stamp);
}

void witness_report(struct witness *witness, double until)
{
    meter_pass(&witness->meter, until);
    if (plan_of(witness)->stop.is_central) {
        tell_changes(witness, until);
        forget_before(witness, until);
    } else {
        tell_span(witness, until);
    }
    witness->told = until;
}

void witness_hear(struct witness *witness, const struct verdict *verdict)
{
    forget_before(witness, verdict->cleared);
    if (verdict->doubted > verdict->cleared) {
        tell_base(witness);
        tell_changes(witness, verdict->doubted);
    }
}

void witness_free(struct witness *witness)
{
    meter_free(&witness->meter);
    free(witness->tallies);
    buffer_free(&witness->changes);
    buffer_free(&witness->bulletins);
}
