/* Scheduling, cancelling and promising. The rules are between LPs, wherever those are, so a model
 * that breaks one is stopped under every method and mapping. */
#include "sim/engine/lp.h"

#include "sim/times.h"

#include <stdio.h>
#include <string.h>

struct ticket {
    struct stamp stamp;
    uint32_t target_and_one; /* 0 in a ticket for no event */
    uint32_t kind;
};

_Static_assert(sizeof(struct ticket) == sizeof(rti_sim_ticket), "a ticket has no padding");

/* Returns false, as the checks below do. */
static bool refuse(rti_lp *lp, const struct event *event, const char *why)
{
    rti_lp_fail(lp, "it %s event %s for LP %u at time %s, %s",
                event->cancels ? "cancels" : "schedules", lp_event_name(lp, event->kind).text,
                event->target, exactly(event->stamp.time).text, why);
    return false;
}

static bool refuse_early(rti_lp *lp, const struct event *event, double delay)
{
    if (isinf(delay))
        return refuse(lp, event, "but the model has no such link");
    char why[200];
    snprintf(why, sizeof why, "which breaks the %s of %s: the earliest time is %s",
             lp->engine->plan->setup.links.declared ? "link's delay" : "lookahead",
             exactly(delay).text, exactly(lp->now + delay).text);
    return refuse(lp, event, why);
}

static bool may_reach_target(rti_lp *lp, const struct event *event)
{
    if (event->target == lp->id)
        return true;
    double delay = links_delay(&lp->engine->plan->setup.links, lp->id, event->target);
    if (event->stamp.time < lp->now + delay || isinf(delay))
        return refuse_early(lp, event, delay);
    if (event->stamp.time >= lp->promise)
        return true;
    char why[100];
    snprintf(why, sizeof why, "which breaks its %s of %s",
             lp->engine->predicts ? "earliest prediction" : "promise", exactly(lp->promise).text);
    return refuse(lp, event, why);
}

static bool is_well_formed(rti_lp *lp, const struct event *event, const void *data, size_t size)
{
    const struct plan *plan = lp->engine->plan;
    if (isnan(event->stamp.time))
        return refuse(lp, event, "which is no number");
    if (lp->engine->phase == PHASE_FINISH)
        return refuse(lp, event, "but the run is over");
    if (event->target >= plan->setup.lps)
        return refuse(lp, event, "but there is no such LP");
    if (plan->model.kind_count > 0 && event->kind >= plan->model.kind_count)
        return refuse(lp, event, "but that kind is not among the model's .event_kinds");
    if (size > LARGEST_EVENT_DATA)
        return refuse(lp, event, "with data over the limit of 16 MiB");
    return size == 0 || data || refuse(lp, event, "with a size, but NULL for its data");
}

static void post(rti_lp *lp, const struct event *event, const void *data)
{
    if (!engine_post(lp->engine, event, data))
        refuse(lp, event, "but memory has run out");
}

rti_sim_ticket rti_lp_schedule_at(rti_lp *lp, uint32_t to, double time, uint32_t kind,
                                  const void *data, size_t size)
{
    rti_sim_ticket ticket = {0};
    if (time == lp->now)
        time = lp->engine->phase == PHASE_INIT ? 0 : reach(time, 0);
    struct event event = {{time, lp->now, lp->id, lp->scheduled}, to, kind, .size = (uint32_t)size};
    if (time < lp->now) {
        refuse(lp, &event, "which is in the past");
    } else if (is_well_formed(lp, &event, data, size) && may_reach_target(lp, &event)) {
        lp->scheduled++;
        post(lp, &event, data);
        memcpy(&ticket, &(struct ticket){event.stamp, to + 1, kind}, sizeof ticket);
    }
    return ticket;
}

rti_sim_ticket rti_lp_schedule(rti_lp *lp, uint32_t to, double delay, uint32_t kind,
                               const void *data, size_t size)
{
    double time = lp->now + delay;
    /* A negative delay is wrong even where the sum does not show it. */
    if (delay < 0 && time == lp->now)
        time = nextafter(time, -INFINITY);
    return rti_lp_schedule_at(lp, to, time, kind, data, size);
}

/* Its target knows that it is certain once nothing that this LP does now can still reach it. */
static void post_cancellation(rti_lp *lp, struct event *event)
{
    const struct plan *plan = lp->engine->plan;
    double time = lp->now;
    if (event->target != lp->id)
        time = reach(time, links_delay(&plan->setup.links, lp->id, event->target));
    event->size = plan->policy.is_optimistic ? sizeof time : 0;
    post(lp, event, &time);
}

bool rti_lp_cancel(rti_lp *lp, rti_sim_ticket *ticket)
{
    struct ticket own = {0};
    if (ticket) {
        memcpy(&own, ticket, sizeof own);
        *ticket = (rti_sim_ticket){0};
    }
    if (own.target_and_one == 0)
        return false;
    struct event event = {own.stamp, own.target_and_one - 1, own.kind, .cancels = true};
    if (own.stamp.source != lp->id || event.target >= lp->engine->plan->setup.lps)
        return refuse(lp, &event, "with a ticket that is not its own");
    if (stamp_compare(&own.stamp, &lp->engine->running) <= 0)
        return false;
    if (lp->engine->phase == PHASE_FINISH)
        return true;
    /* Its target may have got that far, however the two events are ordered. */
    if (event.target != lp->id && own.stamp.time == lp->now && lp->engine->phase == PHASE_EVENTS)
        return refuse(lp, &event, "which is too late: that is now");
    if (!may_reach_target(lp, &event))
        return false;
    post_cancellation(lp, &event);
    return true;
}

void rti_lp_promise(rti_lp *lp, double time)
{
    if (!lp->engine->plan->model.given.promises) {
        rti_lp_fail(lp, "it makes a promise, so the model must set .promises = true");
    } else if (isnan(time)) {
        rti_lp_fail(lp, "it promises a time that is no number");
    } else if (time > lp->promise) {
        engine_set_promise(lp->engine, lp, time);
    }
}
