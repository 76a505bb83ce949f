#include "sim/engine/engine.h"

#include "sim/hash.h"
#include "sim/times.h"

#include <float.h>
#include <stdlib.h>

/* calloc() may answer NULL when asked for nothing. */
static void *zeroed(size_t count, size_t size)
{
    return calloc(count ? count : 1, size ? size : 1);
}

static bool make_lp(struct engine *engine, uint32_t id)
{
    const struct plan *plan = engine->plan;
    rti_lp *lp = &engine->lps[engine->lp_count];
    *lp = (rti_lp){.engine = engine,
                   .id = id,
                   .state = zeroed(1, plan->model.given.state_size),
                   .state_size = plan->model.given.state_size,
                   .tallies = engine->tallies + engine->lp_count++ * plan->model.measure_count};
    random_seed(&lp->random, plan->seed, id);
    if (plan->model.given.promises)
        outlook_set_promise(&engine->outlook, &lp->in_outlook, 0);
    return lp->state != NULL;
}

static bool make_lps(struct engine *engine)
{
    const struct model *model = &engine->plan->model;
    const struct mapping *mapping = &engine->plan->mapping;
    uint32_t count = mapping->lp_counts[mapping->self];
    engine->lps = zeroed(count, sizeof *engine->lps);
    engine->tallies = zeroed(count * model->measure_count, sizeof *engine->tallies);
    engine->outgoing = zeroed(mapping->federates, sizeof *engine->outgoing);
    engine->events_by_kind = zeroed(model->kind_count, sizeof *engine->events_by_kind);
    if (!engine->lps || !engine->tallies || !engine->outgoing || !engine->events_by_kind ||
        (model->given.promises && !outlook_reserve(&engine->outlook, count)))
        return false;
    for (uint32_t id = 0; engine->lp_count < count; id++)
        if (mapping->homes[id].federate == mapping->self && !make_lp(engine, id))
            return false;
    return true;
}

static rti_status call_each_lp(struct engine *engine, void (*function)(rti_lp *, void *),
                               struct stamp place)
{
    for (uint32_t i = 0; function && i < engine->lp_count && !engine->error->status; i++) {
        rti_lp *lp = &engine->lps[i];
        engine->running = place;
        engine->running.source = lp->id;
        lp->now = place.time;
        function(lp, lp->state);
    }
    return engine->error->status;
}

rti_status engine_start(struct engine *engine, const struct plan *plan, struct error *error)
{
    *engine = (struct engine){.plan = plan, .error = error, .phase = PHASE_INIT, .slice = 1};
    if (!make_lps(engine))
        return error_set(error, RTI_OUT_OF_MEMORY, "out of memory for the model's %u LPs",
                         plan->setup.lps);
    call_each_lp(engine, plan->model.given.init, (struct stamp){.sent_at = -1});
    engine->phase = PHASE_EVENTS;
    return error->status;
}

static bool append_event(struct buffer *batch, const struct event *header, const void *data)
{
    struct event *event = (struct event *)buffer_reserve(batch, event_bytes(header));
    if (!event)
        return false;
    *event = *header;
    if (header->size > 0) {
        event->data[(header->size - 1) / sizeof *event->data] = 0;
        memcpy(event->data, data, header->size);
    }
    buffer_commit(batch, event_bytes(header));
    return true;
}

bool engine_post(struct engine *engine, const struct event *header, const void *data)
{
    const struct plan *plan = engine->plan;
    /* No grant could pass the final time. */
    if (header->stamp.time > plan->until || header->stamp.time >= DBL_MAX)
        return true;
    uint32_t federate = plan->mapping.homes[header->target].federate;
    if (federate != plan->mapping.self)
        return append_event(&engine->outgoing[federate], header, data);
    bool ends_a_promise =
        plan->model.given.promises && header->stamp.source != header->target && !header->cancels;
    if (ends_a_promise && !outlook_expect(&engine->outlook, header->stamp.time))
        return false;
    return agenda_add(&engine->agenda, header, data);
}

static void execute(struct engine *engine, rti_lp *lp, const struct event *event)
{
    const struct plan *plan = engine->plan;
    const struct stamp *stamp = &event->stamp;
    engine->running = *stamp;
    engine->running_kind = event->kind;
    if (lp->now != stamp->time)
        lp->scheduled = 0;
    lp->now = stamp->time;
    if (lp->promise > 0 && stamp->source != lp->id) {
        lp->promise = 0;
        outlook_set_promise(&engine->outlook, &lp->in_outlook, 0);
    }
    if (plan->work_us > 0)
        rti_lp_work(lp, plan->work_us);
    plan->model.given.handle(
        lp, lp->state,
        &(rti_sim_event){stamp->time, event->kind, stamp->source, event->data, event->size});
}

static void commit(struct engine *engine, rti_lp *lp, const struct event *event)
{
    uint64_t hash = hash_real(lp->history, event->stamp.time);
    hash = hash_word(hash, (uint64_t)event->kind << 32 | event->stamp.source);
    lp->history = hash_bytes(hash, event->data, event->size);
    engine->events++;
    if (engine->plan->model.kind_count > 0)
        engine->events_by_kind[event->kind]++;
    engine->last_time = event->stamp.time;
}

/* Returns how many it ran. */
static uint64_t run_slice(struct engine *engine, double safe)
{
    const struct home *homes = engine->plan->mapping.homes;
    uint64_t count = 0;
    for (; count < engine->slice && !engine->error->status && engine_next_time(engine) < safe;
         count++) {
        struct event *event = agenda_take(&engine->agenda);
        rti_lp *lp = &engine->lps[homes[event->target].slot];
        /* A copy of a ticket can cancel an event a second time, and then there is no victim. */
        if (!event->cancels) {
            execute(engine, lp, event);
            commit(engine, lp, event);
        }
        agenda_release(&engine->agenda, event);
    }
    return count;
}

/* Reading the clock costs as much as a light event, so the length of a slice is a guess from the
 * one before. */
rti_status engine_run(struct engine *engine, double safe, uint64_t duration)
{
    instant start = clock_now();
    uint64_t count = run_slice(engine, safe);
    uint64_t fitting = count * duration / (clock_now() - start + 1);
    if (count == engine->slice || fitting < count)
        engine->slice = fitting > 2 * count ? 2 * count : fitting ? fitting : 1;
    outlook_pass(&engine->outlook, engine_next_time(engine));
    return engine->error->status;
}

double engine_earliest_send(struct engine *engine)
{
    double lookahead = engine->plan->mapping.lookahead;
    double by_lookahead = reach(engine_next_time(engine), lookahead);
    if (!engine->plan->model.given.promises)
        return by_lookahead;
    return later(by_lookahead, outlook_earliest_send(&engine->outlook, lookahead));
}

rti_status engine_finish(struct engine *engine, double end, uint64_t *digest)
{
    engine->phase = PHASE_FINISH;
    call_each_lp(engine, engine->plan->model.given.finish,
                 (struct stamp){.time = end, .sent_at = INFINITY});
    *digest = 0;
    for (const rti_lp *lp = engine->lps; lp < engine->lps + engine->lp_count; lp++)
        *digest += hash_word(hash_bytes(lp->history, lp->state, lp->state_size), lp->id);
    return engine->error->status;
}

void engine_free(struct engine *engine)
{
    for (uint32_t i = 0; i < engine->lp_count; i++)
        free(engine->lps[i].state);
    for (uint32_t i = 0; engine->outgoing && i < engine->plan->mapping.federates; i++)
        buffer_free(&engine->outgoing[i]);
    free(engine->outgoing);
    free(engine->lps);
    free(engine->tallies);
    free(engine->events_by_kind);
    agenda_free(&engine->agenda);
    outlook_free(&engine->outlook);
    buffer_free(&engine->output);
}
