/* Taking the entries of the agenda, each as its form and the policy say. */
#include "sim/warp/warp.h"

#include "sim/times.h"
#include "sim/warp/sends.h"
#include "sim/warp/store.h"
#include "sim/warp/trail.h"

#include <stdlib.h>

enum {
    LONGEST_SAVE_INTERVAL = 32,
    /* That many cover any usual wait for the others, so more would only cost memory. */
    MOST_UNSETTLED_DEEDS = 8192
};

rti_status warp_start(struct warp *warp, struct engine *engine)
{
    int64_t interval = engine->plan->warp.save_interval;
    *warp = (struct warp){.trails = calloc(engine->lp_count + 1, sizeof *warp->trails),
                          .save_interval = interval ? (uint32_t)interval : 1};
    if (!warp->trails)
        return error_no_memory(engine->error);
    warp->engine = engine;
    ledger_init(&warp->unsettled);
    list_init(&warp->settled);
    for (uint32_t i = 0; i < engine->lp_count; i++) {
        rti_lp *lp = &engine->lps[i];
        warp->trails[i] = (struct trail){.lp = lp, .init_ordinals = lp->scheduled};
        list_init(&warp->trails[i].deeds);
    }
    return RTI_OK;
}

/* Returns the new deed, or NULL after a fault. */
static struct deed *add_deed(struct warp *warp, struct trail *trail, struct event *event)
{
    struct deed *deed = store_new_deed(warp, event);
    if (!deed)
        return NULL;
    list_append(trail->undone ? &trail->undone->in_trail : &trail->deeds, &deed->in_trail);
    if (ledger_add(&warp->unsettled, deed))
        return deed;
    store_run_out(warp);
    return NULL;
}

static void count_rollback(struct warp *warp, uint64_t undone)
{
    warp->counts.rollbacks += undone > 0;
    warp->counts.undone += undone;
}

/* After a late event has been done or taken back. If that changed nothing, and the state has been
 * kept, then there was no need to undo anything. */
static void end_rollback(struct warp *warp, struct trail *trail, uint64_t undone, bool is_needless)
{
    uint64_t returned = 0;
    if (is_needless && undone > 0 && trail_jump(warp, trail, &returned))
        warp->counts.rollbacks_avoided++;
    else
        count_rollback(warp, undone);
}

static void take_plain(struct warp *warp, struct trail *trail, struct event *event)
{
    const struct policy *policy = &warp->engine->plan->policy;
    bool is_query =
        policy->rolls_back_lazily && !event->cancels && engine_is_read_only(warp->engine, event);
    uint64_t undone = trail_roll_back(warp, trail, event, is_query || policy->reevaluates);
    struct deed *deed = add_deed(warp, trail, event);
    if (!deed || warp->engine->error->status)
        return;
    trail_perform(warp, trail, deed);
    end_rollback(warp, trail, undone, is_query && deed->is_inert);
}

/* NULL if it has none. */
static struct deed *deed_of(const struct trail *trail, const struct event *event)
{
    struct deed *deed = trail->undone ? trail->undone : trail_previous(trail, NULL);
    while (deed && event_compare(deed->event, event) > 0)
        deed = trail_previous(trail, deed);
    return deed && event_compare(deed->event, event) == 0 ? deed : NULL;
}

/* It is the first that is undone. */
static void remove_deed(struct warp *warp, struct trail *trail, struct deed *deed)
{
    struct deed *previous = trail_previous(trail, deed);
    trail->undone = trail_next(trail, deed);
    sends_withdraw(warp, deed);
    ledger_remove(&warp->unsettled, deed);
    store_free_deed(warp, deed);
    if (previous && previous->is_committed)
        store_collect_fossils(warp, trail, previous);
}

static void take_anti(struct warp *warp, struct trail *trail, const struct event *anti)
{
    const struct policy *policy = &warp->engine->plan->policy;
    struct deed *deed = deed_of(trail, anti);
    if (!deed) {
        error_format(warp->engine->error, RTI_INTERNAL_ERROR,
                     "an anti-message for LP %u at time %s has come without its event",
                     anti->target, exactly(anti->stamp.time).text);
        return;
    }
    bool is_query = policy->rolls_back_lazily && deed->is_inert;
    uint64_t undone = trail_roll_back(warp, trail, anti, is_query || policy->reevaluates);
    if (undone > 0 && is_query) {
        undone -= deed->has_run;
        warp->counts.undone += deed->has_run;
    }
    remove_deed(warp, trail, deed);
    end_rollback(warp, trail, undone, is_query);
}

/* A reminder outlives a jump over its deed, and the deed's anti-message. */
static void take_reminder(struct warp *warp, struct trail *trail, const struct event *reminder)
{
    if (trail->undone && event_compare(trail->undone->event, reminder) == 0)
        trail_perform(warp, trail, trail->undone);
}

static void remind_of(struct warp *warp, const struct deed *deed)
{
    struct event reminder = *deed->event;
    reminder.form = FORM_REDO;
    reminder.size = 0;
    if (!agenda_add(&warp->engine->agenda, &reminder, NULL))
        store_run_out(warp);
}

static void take_entry(struct warp *warp)
{
    struct agenda *agenda = &warp->engine->agenda;
    struct event *event = agenda_take(agenda);
    struct trail *trail = warp_trail_of(warp, event);
    const struct deed *reminded = trail->undone;
    warp->latest = event->stamp.time;
    if (event->form == FORM_PLAIN) {
        take_plain(warp, trail, event);
    } else {
        (event->form == FORM_ANTI ? take_anti : take_reminder)(warp, trail, event);
        agenda_release(agenda, event);
    }
    while (warp->engine->plan->policy.reevaluates && trail_is_as_before(trail) &&
           trail_jump(warp, trail, &warp->counts.recovered))
        continue;
    if (trail->undone && trail->undone != reminded)
        remind_of(warp, trail->undone);
}

bool warp_has_room(const struct warp *warp)
{
    return (double)warp->load.bytes < warp->engine->plan->warp.memory_mb * (1 << 20);
}

bool warp_may_speculate(const struct warp *warp)
{
    return warp_is_on(warp) && warp->unsettled.count < MOST_UNSETTLED_DEEDS && warp_has_room(warp);
}

uint64_t warp_run(struct warp *warp, double safe, double limit, uint64_t most)
{
    uint64_t count = 0;
    for (; count < most && !warp->engine->error->status; count++) {
        double end = warp_may_speculate(warp) ? later(safe, limit) : safe;
        if (engine_next_time(warp->engine) >= end || (count > 0 && !warp_has_room(warp)))
            break;
        take_entry(warp);
    }
    return count;
}

/* With a snapshot every n events, an event costs save / n for those, and rate * event * n / 2 for
 * coasting forward. The sum is least where the two are equal. */
void warp_note_time(struct warp *warp, uint64_t nanoseconds)
{
    const struct warp_counts *counts = &warp->counts;
    warp->nanoseconds += nanoseconds;
    if (warp->engine->plan->warp.save_interval || counts->states_saved == 0)
        return;
    double events = (double)warp->engine->executions + 1;
    double event_ns = (double)warp->nanoseconds / events;
    double save_ns = 30 + (double)counts->bytes_saved / (double)counts->states_saved / 8;
    double rate = (double)(counts->rollbacks + counts->rollbacks_avoided + 1) / events;
    double best = sqrt(2 * save_ns / (rate * event_ns));
    warp->save_interval = (uint32_t)later(1, earlier(best, LONGEST_SAVE_INTERVAL));
}

double warp_earliest_held(const struct warp *warp)
{
    return time_of_key(heap_least_key(&warp->held));
}

void warp_free(struct warp *warp)
{
    for (uint32_t i = 0; warp_is_on(warp) && i < warp->engine->lp_count; i++)
        for (struct deed *deed; (deed = trail_previous(&warp->trails[i], NULL));)
            store_free_deed(warp, deed);
    free(warp->trails);
    ledger_free(&warp->unsettled);
    heap_free(&warp->held);
    buffer_free(&warp->effects);
    pool_free(&warp->pool);
}
