#include "sim/stop/tape.h"

#include "sim/engine/effects.h"
#include "sim/engine/lp.h"
#include "sim/engine/output.h"

#include <stdlib.h>

/* An entry is an event. One in the form FORM_REDO is followed by this, and then by the tallies and
 * the state of its target. */
struct copy {
    rti_lp lp;
    uint64_t rest[];
};

bool tape_start(struct tape *tape, struct engine *engine)
{
    *tape =
        (struct tape){.tracks = calloc(engine->lp_count + 1, sizeof *tape->tracks), .number = 1};
    tape->engine = tape->tracks ? engine : NULL;
    return tape_is_on(tape);
}

bool tape_has_room(const struct tape *tape)
{
    size_t bytes = buffer_size(&tape->entries) + buffer_size(&tape->output);
    return (double)bytes < tape->engine->plan->warp.memory_mb * (1 << 20);
}

static void run_out(struct tape *tape)
{
    if (!tape->engine->error->status)
        error_no_memory(tape->engine->error);
}

static size_t tallies_size(const struct tape *tape)
{
    return tape->engine->plan->model.measure_count * sizeof(struct tally);
}

static size_t copy_size(const struct tape *tape, const rti_lp *lp)
{
    return sizeof(struct event) + sizeof(struct copy) + tallies_size(tape) + padded(lp->state_size);
}

/* NULL after a fault. */
static struct event *add_entry(struct tape *tape, size_t size)
{
    struct event *entry = (void *)buffer_reserve(&tape->entries, size);
    if (!entry) {
        run_out(tape);
        return NULL;
    }
    buffer_commit(&tape->entries, size);
    tape->present.size += size;
    return entry;
}

static void record_copy(struct tape *tape, const rti_lp *lp)
{
    struct event *entry = add_entry(tape, copy_size(tape, lp));
    if (!entry)
        return;
    *entry = (struct event){.target = lp->id, .form = FORM_REDO};
    struct copy *copy = (void *)entry->data;
    copy->lp = *lp;
    memcpy(copy->rest, lp->tallies, tallies_size(tape));
    memcpy((char *)copy->rest + tallies_size(tape), lp->state, lp->state_size);
}

static void record_event(struct tape *tape, const struct event *event)
{
    struct event *entry = add_entry(tape, event_bytes(event));
    if (!entry)
        return;
    *entry = *event;
    if (event->size > 0)
        memcpy(entry->data, event->data, event->size);
    tape->present.last_time = event->stamp.time;
    tape->present.events++;
    tape->events++;
}

/* A fault counts only if the run gets that far. */
static void put_off_fault(struct engine *engine, rti_lp *lp)
{
    const struct error fault = *engine->error;
    engine->error->status = RTI_OK;
    output_add_fault(lp, fault.text);
}

static void run_event(struct tape *tape, struct meter *meter, const struct event *event)
{
    struct engine *engine = tape->engine;
    uint32_t slot = engine_slot_of(engine, event->target);
    struct track *track = &tape->tracks[slot];
    rti_lp *lp = &engine->lps[slot];
    if (event->cancels || track->has_failed)
        return;
    if (track->copied_in != tape->number)
        record_copy(tape, lp);
    track->copied_in = tape->number;
    record_event(tape, event);
    meter_pass(meter, event->stamp.time);
    if (engine->error->status)
        return;
    engine_execute(engine, lp, event);
    engine_commit(engine, lp, event);
    track->has_failed = engine->error->status != RTI_OK;
    if (track->has_failed)
        put_off_fault(engine, lp);
    meter_see(meter, slot, &event->stamp, engine->measured);
}

static void swap_output(struct tape *tape)
{
    struct buffer output = tape->engine->output;
    tape->engine->output = tape->output;
    tape->output = output;
}

uint64_t tape_run(struct tape *tape, struct meter *meter, double safe, uint64_t most)
{
    struct engine *engine = tape->engine;
    uint64_t count = 0;
    swap_output(tape);
    for (; count < most && !engine->error->status && engine_next_time(engine) < safe &&
           (count == 0 || tape_has_room(tape));
         count++) {
        struct event *event = agenda_take(&engine->agenda);
        run_event(tape, meter, event);
        agenda_release(&engine->agenda, event);
    }
    swap_output(tape);
    return count;
}

void tape_cut(struct tape *tape)
{
    if (tape->present.events == 0)
        return;
    if (!buffer_append(&tape->cuts, &tape->present, sizeof tape->present))
        run_out(tape);
    tape->present = (struct stretch){0};
    tape->number++;
}

bool tape_can_shrink(const struct tape *tape, double time)
{
    const struct stretch *first = (const void *)buffer_data(&tape->cuts);
    return buffer_size(&tape->cuts) > 0 && first->last_time < time;
}

static void release_output(struct tape *tape, const struct stamp *last)
{
    size_t size = 0;
    while (size < buffer_size(&tape->output)) {
        const struct output_record *record = (const void *)(buffer_data(&tape->output) + size);
        if (stamp_compare(&record->cause, last) > 0)
            break;
        size += sizeof *record + record->size;
    }
    if (!buffer_append(&tape->engine->output, buffer_data(&tape->output), size))
        run_out(tape);
    buffer_consume(&tape->output, size);
}

void tape_clear(struct tape *tape, const struct stamp *last)
{
    release_output(tape, last);
    while (tape_can_shrink(tape, last->time)) {
        const struct stretch *first = (const void *)buffer_data(&tape->cuts);
        tape->events -= first->events;
        buffer_consume(&tape->entries, first->size);
        buffer_consume(&tape->cuts, sizeof *first);
    }
}

/* The first for NULL, and NULL after the last. */
static const struct event *entry_after(const struct tape *tape, const struct event *entry)
{
    const uint8_t *start = buffer_data(&tape->entries);
    size_t at = 0;
    if (entry && entry->form == FORM_REDO)
        at = copy_size(tape, &((const struct copy *)entry->data)->lp);
    else if (entry)
        at = event_bytes(entry);
    at += entry ? (size_t)((const uint8_t *)entry - start) : 0;
    return at < buffer_size(&tape->entries) ? (const void *)(start + at) : NULL;
}

static void restore(struct tape *tape, rti_lp *lp, const struct copy *copy)
{
    if (!lp_set_state_size(lp, copy->lp.state_size)) {
        run_out(tape);
        return;
    }
    memcpy(lp->tallies, copy->rest, tallies_size(tape));
    memcpy(lp->state, (const char *)copy->rest + tallies_size(tape), lp->state_size);
    lp->scheduled = copy->lp.scheduled;
    lp->now = copy->lp.now;
    lp->random = copy->lp.random;
    lp->history = copy->lp.history;
    engine_set_promise(tape->engine, lp, copy->lp.promise);
}

/* Of its effects, only the measures were undone. */
static void replay(struct engine *engine, rti_lp *lp, const struct event *event)
{
    struct buffer list = {0};
    engine->effects = &list;
    engine_execute(engine, lp, event);
    engine->effects = NULL;
    effects_measure(effects_in(&list), engine->measured, lp->tallies, engine->plan->model.measures,
                    event->stamp.time);
    engine_commit(engine, lp, event);
    buffer_free(&list);
}

static struct track *track_of(const struct tape *tape, const struct event *entry)
{
    return &tape->tracks[engine_slot_of(tape->engine, entry->target)];
}

/* Finds the LPs with an event after that place, and the last copy of each from before that. */
static void find_copies(struct tape *tape, const struct stamp *last)
{
    for (const struct event *entry = NULL; (entry = entry_after(tape, entry));) {
        struct track *track = track_of(tape, entry);
        if (entry->form != FORM_REDO)
            track->has_overrun = stamp_compare(&entry->stamp, last) > 0;
        else if (!track->has_overrun)
            track->copy = entry;
    }
}

void tape_rewind(struct tape *tape, const struct stamp *last)
{
    struct engine *engine = tape->engine;
    find_copies(tape, last);
    for (const struct event *entry = NULL;
         !engine->error->status && (entry = entry_after(tape, entry));) {
        const struct track *track = track_of(tape, entry);
        rti_lp *lp = &engine->lps[track - tape->tracks];
        if (!track->has_overrun || entry < track->copy)
            continue;
        if (entry == track->copy)
            restore(tape, lp, (const void *)entry->data);
        if (entry->form == FORM_REDO)
            continue;
        engine_uncount(engine, entry);
        if (stamp_compare(&entry->stamp, last) <= 0)
            replay(engine, lp, entry);
    }
}

void tape_free(struct tape *tape)
{
    free(tape->tracks);
    buffer_free(&tape->entries);
    buffer_free(&tape->cuts);
    buffer_free(&tape->output);
}
