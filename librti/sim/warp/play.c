#include "sim/warp/play.h"

#include "sim/engine/output.h"
#include "sim/warp/store.h"

#include <string.h>

void play_once(struct warp *warp, struct trail *trail, const struct deed *deed)
{
    struct engine *engine = warp->engine;
    struct error *error = engine->error;
    buffer_consume(&warp->effects, buffer_size(&warp->effects));
    trail->lp->now = deed_time(deed);
    trail->lp->scheduled = deed->first_ordinal;

    engine->effects = &warp->effects;
    engine->error = &warp->fault;
    engine_execute(engine, trail->lp, deed->event);
    engine->error = error;
    if (warp->fault.status) {
        output_add_fault(trail->lp, warp->fault.text);
        warp->fault.status = RTI_OK;
        trail->has_failed = true;
    }
    engine->effects = NULL;
}

/* NULL if there is none. */
static const char *difference_in(struct effects first, struct effects second)
{
    static const char *const phrases[] = {
        [EFFECT_SEND] = "schedules other events",
        [EFFECT_MEASURE] = "gives other measures",
        [EFFECT_OUTPUT] = "has other output or fails differently",
    };
    while (first.size > 0 || second.size > 0) {
        const struct effect *a = effects_take(&first);
        const struct effect *b = effects_take(&second);
        if (!a || !b || a->size != b->size || memcmp(a, b, sizeof *a + a->size) != 0)
            return phrases[a ? a->kind : b->kind];
    }
    return NULL;
}

static void play_again(struct warp *warp, struct trail *trail, const struct deed *deed,
                       const struct snapshot *before, const struct snapshot *after)
{
    struct buffer first = warp->effects;
    warp->effects = (struct buffer){0};
    store_restore(warp, trail, before);
    play_once(warp, trail, deed);
    const char *difference = difference_in(effects_in(&first), effects_in(&warp->effects));
    if (difference || !store_matches(after, trail))
        rti_lp_fail(trail->lp,
                    "after a rollback, it %s. So it depends on something outside the LP's state, "
                    "such as a static variable, memory behind a pointer, rand(), the clock, or "
                    "bytes that were never set",
                    difference ? difference : "leaves another state");
    buffer_free(&first);
}

void play_twice(struct warp *warp, struct trail *trail, const struct deed *deed)
{
    struct snapshot *before = store_save(warp, trail);
    play_once(warp, trail, deed);
    struct snapshot *after = store_save(warp, trail);
    if (before && after)
        play_again(warp, trail, deed, before, after);
    store_drop(warp, &before);
    store_drop(warp, &after);
}
