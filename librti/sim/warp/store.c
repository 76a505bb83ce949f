#include "sim/warp/store.h"

#include "sim/engine/lp.h"

#include <string.h>

void store_run_out(struct warp *warp)
{
    if (!warp->engine->error->status)
        error_format(warp->engine->error, RTI_OUT_OF_MEMORY,
                     "out of memory for the events that may yet be undone; set a lower memory_mb");
}

void *store_take(struct warp *warp, size_t size)
{
    void *block = pool_take(&warp->pool, size);
    if (block)
        warp->load.bytes += size;
    else
        store_run_out(warp);
    return block;
}

void store_give(struct warp *warp, void *block, size_t size)
{
    warp->load.bytes -= size;
    pool_give(&warp->pool, block, size);
}

struct deed *store_new_deed(struct warp *warp, struct event *event)
{
    struct deed *deed = store_take(warp, sizeof *deed);
    if (!deed) {
        agenda_release(&warp->engine->agenda, event);
        return NULL;
    }
    *deed = (struct deed){.event = event};
    list_init(&deed->in_trail);
    warp->load.bytes += event_bytes(event);
    warp->load.deeds++;
    return deed;
}

void store_free_deed(struct warp *warp, struct deed *deed)
{
    list_remove(&deed->in_trail);
    store_set_effects(warp, deed, (struct effects){0});
    store_drop(warp, &deed->before);
    store_drop(warp, &deed->after);
    if (deed->held)
        store_give(warp, deed->held, sizeof *deed->held);
    warp->load.bytes -= event_bytes(deed->event);
    warp->load.deeds--;
    agenda_release(&warp->engine->agenda, deed->event);
    store_give(warp, deed, sizeof *deed);
}

/* A committed deed is needed only for coasting forward to a later one. */
void store_collect_fossils(struct warp *warp, struct trail *trail, struct deed *committed)
{
    const struct deed *next = trail_next(trail, committed);
    if (next && !next->before) {
        store_set_effects(warp, committed, (struct effects){0});
        return;
    }
    for (struct deed *deed; (deed = trail_previous(trail, next));)
        store_free_deed(warp, deed);
}

static size_t count_sends(struct effects effects)
{
    size_t count = 0;
    while (effects_take_kind(&effects, EFFECT_SEND))
        count++;
    return count;
}

void store_set_effects(struct warp *warp, struct deed *deed, struct effects effects)
{
    if (deed->effects.size > 0) {
        warp->load.sends -= count_sends(deed->effects);
        store_give(warp, deed->effects.bytes, deed->effects.size);
    }
    deed->effects = (struct effects){0};
    uint8_t *copy = effects.size > 0 ? store_take(warp, effects.size) : NULL;
    if (!copy)
        return;
    deed->effects = (struct effects){memcpy(copy, effects.bytes, effects.size), effects.size};
    warp->load.sends += count_sends(effects);
}

struct snapshot *store_save(struct warp *warp, const struct trail *trail)
{
    const rti_lp *lp = trail->lp;
    struct snapshot *snapshot = store_take(warp, sizeof *snapshot + lp->state_size);
    if (!snapshot)
        return NULL;
    *snapshot = (struct snapshot){lp->random, lp->promise, trail->has_failed, lp->state_size};
    memcpy(snapshot->state, lp->state, lp->state_size);
    warp->load.snapshots++;
    warp->counts.states_saved++;
    warp->counts.bytes_saved += lp->state_size;
    return snapshot;
}

void store_restore(struct warp *warp, struct trail *trail, const struct snapshot *snapshot)
{
    rti_lp *lp = trail->lp;
    if (snapshot->size != lp->state_size && !lp_set_state_size(lp, snapshot->size)) {
        store_run_out(warp);
        return;
    }
    memcpy(lp->state, snapshot->state, snapshot->size);
    lp->random = snapshot->random;
    engine_set_promise(warp->engine, lp, snapshot->promise);
    trail->has_failed = snapshot->has_failed;
}

bool store_matches(const struct snapshot *snapshot, const struct trail *trail)
{
    const rti_lp *lp = trail->lp;
    return memcmp(&snapshot->random, &lp->random, sizeof lp->random) == 0 &&
           snapshot->promise == lp->promise && snapshot->has_failed == trail->has_failed &&
           snapshot->size == lp->state_size &&
           memcmp(snapshot->state, lp->state, lp->state_size) == 0;
}

void store_drop(struct warp *warp, struct snapshot **snapshot)
{
    if (!*snapshot)
        return;
    store_give(warp, *snapshot, sizeof **snapshot + (*snapshot)->size);
    warp->load.snapshots--;
    *snapshot = NULL;
}
