#include "sim/methods/channels.h"

#include <stdlib.h>
#include <string.h>

/* A run that may take more rounds of creeping than this has its nulls carried. */
#define MOST_ROUNDS 1e5

struct null {
    double next;              /* the sender's next event */
    double safe;              /* it will get no event before this */
    double promise;           /* and send none before this, unless it gets one */
    struct traffic traffic[]; /* by federate, if carried */
};

rti_status channels_check(const struct plan *plan, struct error *error)
{
    if (plan->mapping.federates == 1 || plan->setup.links.lookahead > 0 ||
        plan->model.given.promises)
        return RTI_OK;
    return error_set(error, RTI_INVALID_ARGUMENT,
                     "%s needs a positive lookahead or a model that makes promises, and this "
                     "model's lookahead is 0; use --sync conservative",
                     plan->method->name);
}

static struct null *last_null_of(const struct channels *self, uint32_t federate)
{
    return (struct null *)(self->nulls + federate * self->null_size);
}

static void subscribe(struct run *run)
{
    struct channels *self = run->method_state;
    const struct mapping *mapping = &run->plan->mapping;
    for (uint32_t other = 0; other < mapping->federates; other++) {
        /* The earliest that `init` can schedule for. */
        self->clocks[other] = mapping->delays_from[other];
        if (other == mapping->self)
            continue;
        if (self->carried || isfinite(mapping->delays_from[other]))
            port_hear_nulls(&run->port, other);
        self->listeners += self->carried || isfinite(mapping->delays_to[other]);
    }
}

void channels_prepare(struct run *run)
{
    struct channels *self = run->method_state;
    const struct plan *plan = run->plan;
    uint32_t federates = plan->mapping.federates;
    self->carried =
        plan->model.given.promises || plan->until > MOST_ROUNDS * plan->setup.links.lookahead;
    self->null_size =
        sizeof(struct null) + (self->carried ? federates * sizeof(struct traffic) : 0);
    self->clocks = calloc(federates, sizeof *self->clocks);
    self->nulls = calloc(federates, self->null_size);
    self->draft = calloc(1, self->null_size);
    if (self->clocks && self->nulls && self->draft)
        subscribe(run);
    else
        error_no_memory(&run->error);
}

void channels_on_null(struct run *run, uint32_t from, rti_bytes data)
{
    struct channels *self = run->method_state;
    struct null *null = last_null_of(self, from);
    if (!port_read(&run->port, from, data, null, self->null_size))
        return;
    double delay = run->plan->mapping.delays_from[from];
    double unprompted = later(reach(null->next, delay), null->promise);
    double prompted = reach(null->safe, delay);
    self->clocks[from] = later(self->clocks[from], earlier(unprompted, prompted));
}

void channels_release(struct run *run)
{
    struct channels *self = run->method_state;
    free(self->clocks);
    free(self->nulls);
    free(self->draft);
}

/* For this federate itself the present is better than its last null. */
static const struct traffic *traffic_of(const struct run *run, uint32_t federate)
{
    return federate == run->plan->mapping.self ? run->traffic
                                               : last_null_of(run->method_state, federate)->traffic;
}

static bool counts_match(const struct run *run)
{
    uint32_t federates = run->plan->mapping.federates;
    for (uint32_t from = 0; from < federates; from++)
        for (uint32_t to = 0; to < federates; to++)
            if (traffic_of(run, from)[to].sent != traffic_of(run, to)[from].taken)
                return false;
    return true;
}

static double least_promise(struct run *run)
{
    const struct mapping *mapping = &run->plan->mapping;
    double least = engine_earliest_send(&run->engine);
    for (uint32_t other = 0; other < mapping->federates; other++)
        if (other != mapping->self)
            least = earlier(least, last_null_of(run->method_state, other)->promise);
    return least;
}

double channels_safe_time(struct run *run)
{
    struct channels *self = run->method_state;
    double least_clock = INFINITY;
    for (uint32_t other = 0; other < run->plan->mapping.federates; other++)
        least_clock = earlier(least_clock, self->clocks[other]);
    self->safe = later(self->safe, least_clock);

    double promise = self->carried ? least_promise(run) : 0;
    if (promise > self->safe && counts_match(run))
        self->safe = promise;
    /* Nothing is sent for a time after the end. */
    if (self->safe > run->plan->until)
        self->safe = INFINITY;
    return self->safe;
}

/* A carried null is never sent for the sake of its clock alone, or it would creep as well. */
static bool is_news(const struct channels *self, const struct null *null, const struct null *last)
{
    if (!self->carried)
        return earlier(null->next, null->safe) > earlier(last->next, last->safe);
    return null->promise != last->promise ||
           memcmp(null->traffic, last->traffic, self->null_size - sizeof *null) != 0;
}

void channels_send_null(struct run *run)
{
    struct channels *self = run->method_state;
    struct null *null = self->draft;
    struct null *last = last_null_of(self, run->plan->mapping.self);
    null->next = engine_next_time(&run->engine);
    null->safe = channels_safe_time(run);
    null->promise = step_promise(run);
    memcpy(null->traffic, run->traffic, self->null_size - sizeof *null);
    if (self->listeners == 0 || !is_news(self, null, last))
        return;
    memcpy(last, null, self->null_size);
    port_send(&run->port, NOTE_NULL, null, self->null_size);
    run->counters[NULL_MESSAGES] += self->listeners;
    run->counters[CONTROL_MESSAGES] += self->listeners;
}

bool channels_are_blocked(struct run *run)
{
    return engine_next_time(&run->engine) >= channels_safe_time(run) || step_is_far_ahead(run);
}
