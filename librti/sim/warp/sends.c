#include "sim/warp/sends.h"

#include "sim/times.h"
#include "sim/warp/store.h"

static bool is_held_back(const struct warp *warp, const struct event *event)
{
    return warp->engine->plan->policy.holds_messages && !engine_hosts(warp->engine, event->target);
}

static void post(struct warp *warp, const struct event *event)
{
    if (!engine_post(warp->engine, event, event->data))
        store_run_out(warp);
}

static void send_new(struct warp *warp, struct event *event)
{
    warp->serial = (warp->serial + 1) % (1U << SERIAL_BITS);
    event->serial = warp->serial;
    if (!is_held_back(warp, event))
        post(warp, event);
}

static void take_back(struct warp *warp, const struct event *event)
{
    if (is_held_back(warp, event))
        return;
    struct event anti = *event;
    anti.form = FORM_ANTI;
    anti.size = 0;
    post(warp, &anti);
    warp->counts.anti_messages += !engine_hosts(warp->engine, event->target);
}

static bool say_the_same(const struct event *a, const struct event *b)
{
    return events_are_twins(a, b) && a->kind == b->kind && a->size == b->size &&
           memcmp(a->data, b->data, a->size) == 0;
}

static struct event *next_send(struct effects *rest, bool cancels)
{
    for (struct event *event; (event = effects_take_kind(rest, EFFECT_SEND));)
        if (event->cancels == cancels)
            return event;
    return NULL;
}

/* A stamp counts the events before it, so only those in the same place can be the same. */
static void compare_sends(struct warp *warp, struct effects old, struct effects new, bool cancels)
{
    while (old.size > 0 || new.size > 0) {
        const struct event *sent = next_send(&old, cancels);
        struct event *wanted = next_send(&new, cancels);
        if (sent && wanted && say_the_same(sent, wanted)) {
            wanted->serial = sent->serial;
            continue;
        }
        if (sent)
            take_back(warp, sent);
        if (wanted)
            send_new(warp, wanted);
    }
}

static void end_hold(struct warp *warp, struct deed *deed)
{
    if (!deed->held)
        return;
    heap_remove(&warp->held, deed->held);
    store_give(warp, deed->held, sizeof *deed->held);
    deed->held = NULL;
}

static void begin_hold(struct warp *warp, struct deed *deed)
{
    double earliest = INFINITY;
    struct effects rest = deed->effects;
    for (const struct event *event; (event = effects_take_kind(&rest, EFFECT_SEND));)
        if (is_held_back(warp, event))
            earliest = earlier(earliest, event->stamp.time);
    if (isinf(earliest))
        return;
    if (!heap_reserve(&warp->held, warp->held.count + 1)) {
        store_run_out(warp);
    } else if ((deed->held = store_take(warp, sizeof *deed->held))) {
        *deed->held = (struct heap_node){0};
        heap_set(&warp->held, deed->held, key_of_time(earliest));
    }
}

void sends_revise(struct warp *warp, struct deed *deed, struct effects effects)
{
    if (deed->effects.size > 0) {
        compare_sends(warp, deed->effects, effects, false);
        compare_sends(warp, deed->effects, effects, true);
    } else {
        struct effects rest = effects;
        for (struct event *event; (event = effects_take_kind(&rest, EFFECT_SEND));)
            send_new(warp, event);
    }
    store_set_effects(warp, deed, effects);
    if (warp->engine->plan->policy.holds_messages) {
        end_hold(warp, deed);
        begin_hold(warp, deed);
    }
}

void sends_withdraw(struct warp *warp, struct deed *deed)
{
    sends_revise(warp, deed, (struct effects){0});
}

void sends_release(struct warp *warp, struct deed *deed)
{
    if (!deed->held)
        return;
    end_hold(warp, deed);
    struct effects rest = deed->effects;
    for (const struct event *event; (event = effects_take_kind(&rest, EFFECT_SEND));)
        if (is_held_back(warp, event))
            post(warp, event);
}
