/* Settling and committing deeds, and fossil collection. */
#include "sim/times.h"
#include "sim/warp/sends.h"
#include "sim/warp/store.h"
#include "sim/warp/trail.h"

const struct deed *warp_settle_next(struct warp *warp, double before)
{
    struct deed *deed = ledger_first(&warp->unsettled);
    if (!deed || deed_time(deed) >= before) {
        warp->settled_before = later(warp->settled_before, before);
        return NULL;
    }
    ledger_remove(&warp->unsettled, deed);
    list_append(&warp->settled, &deed->in_line);
    warp->settled_count++;
    sends_release(warp, deed);
    return deed;
}

static void apply(struct warp *warp, rti_lp *lp, const struct effect *effect, double time)
{
    struct engine *engine = warp->engine;
    if (effect->kind == EFFECT_MEASURE)
        tallies_add(lp->tallies, engine->plan->model.measures, (const void *)effect->body, time);
    else if (effect->kind == EFFECT_OUTPUT &&
             !buffer_append(&engine->output, effect->body, effect->size))
        store_run_out(warp);
}

static void commit(struct warp *warp, struct deed *deed)
{
    struct trail *trail = warp_trail_of(warp, deed->event);
    struct effects rest = deed->effects;
    for (const struct effect *effect; (effect = effects_take(&rest));)
        apply(warp, trail->lp, effect, deed_time(deed));
    if (deed->has_run)
        engine_commit(warp->engine, trail->lp, deed->event);
    deed->is_committed = true;
    store_collect_fossils(warp, trail, deed);
}

static struct deed *first_settled(const struct warp *warp)
{
    return CONTAINER_OF(warp->settled.next, struct deed, in_line);
}

/* A deed has often left the cache by its turn, above all if it has had to await a verdict. */
static void prefetch_first_settled(const struct warp *warp)
{
    if (warp->settled_count == 0)
        return;
    const struct deed *deed = first_settled(warp);
    __builtin_prefetch(deed->event);
    __builtin_prefetch(deed->effects.bytes);
    __builtin_prefetch(deed->in_trail.next);
    __builtin_prefetch(deed->in_line.next);
}

void warp_commit(struct warp *warp, const struct stamp *last)
{
    while (warp->settled_count > 0 && !warp->engine->error->status) {
        struct deed *deed = first_settled(warp);
        if (stamp_compare(&deed->event->stamp, last) > 0)
            return;
        list_remove(&deed->in_line);
        warp->settled_count--;
        prefetch_first_settled(warp);
        commit(warp, deed);
    }
}

void warp_undo_the_rest(struct warp *warp)
{
    /* Each trail meets its first deed before its others. */
    while (warp_settle_next(warp, INFINITY))
        continue;
    LIST_EACH (link, &warp->settled) {
        struct deed *deed = CONTAINER_OF(link, struct deed, in_line);
        struct trail *trail = warp_trail_of(warp, deed->event);
        if (!trail->undone || event_compare(deed->event, trail->undone->event) < 0) {
            trail_go_before(warp, trail, deed);
            trail->undone = deed;
        }
    }
}
