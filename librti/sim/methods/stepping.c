/* The two methods on rtiexec's stepping service. `stepped` has a barrier at every step: classic
 * super-steps of length 1. `superstep` lets rtiexec choose, and wakes a federate only for work. */
#include "sim/federate/step.h"
#include "sim/methods/roles.h"
#include "sim/methods/ruler.h"

#include <stdlib.h>

struct stepping {
    struct grid grid;
    double safe;          /* where the present step ends */
    uint64_t events_then; /* the engine's count, where it began */
    double quiet_until;   /* no batch comes for an earlier time, as a long wait has shown */
    bool is_advancing;
};

static void take_roles(struct run *run, const struct grid *grid)
{
    const struct mapping *mapping = &run->plan->mapping;
    struct port *port = &run->port;
    double *delays = calloc(mapping->federates, sizeof *delays);
    if (!delays) {
        error_no_memory(&run->error);
        return;
    }
    for (uint32_t from = 0; from < mapping->federates; from++)
        delays[from] = ruler_lookahead(grid, mapping->delays_from[from]);
    port_declare_links(port, delays);
    free(delays);
    if (port_check(port, rti_constrain(port->federate)) && isfinite(mapping->lookahead))
        port_regulate(port, ruler_lookahead(grid, mapping->lookahead));
}

static void prepare(struct run *run, const rti_stepping_options *options)
{
    struct stepping *self = run->method_state;
    self->grid = ruler_grid(run->plan);
    self->safe = ruler_start_of(&self->grid, 1);
    take_roles(run, &self->grid);
    rti_time size = rti_float_time(ruler_size(&self->grid));
    port_check(&run->port, rti_enable_stepping(run->port.federate, size, options));
}

static void prepare_barriers(struct run *run)
{
    prepare(run, &(rti_stepping_options){.technique = RTI_STEP_CLASSIC, .cap = 1});
}

static void prepare_supersteps(struct run *run)
{
    const struct step_settings *settings = &run->plan->stepping;
    prepare(run, &(rti_stepping_options){.cap = (uint32_t)settings->cap,
                                         .dense = settings->dense,
                                         .throttle = settings->throttle,
                                         .history = (uint64_t)settings->history});
}

/* The time of the step that holds an event. Only a run without an end can have one too far off. */
static double step_time_of(struct run *run, double time)
{
    const struct stepping *self = run->method_state;
    uint64_t step = ruler_step_of(&self->grid, time);
    if (step > MOST_STEPS && !run->error.status)
        error_format(&run->error, RTI_LIMIT_EXCEEDED,
                     "%s would take over %d steps of %s to reach an event at time %s; use --sync "
                     "conservative, which skips idle time",
                     run->plan->method->name, MOST_STEPS, exactly(ruler_size(&self->grid)).text,
                     exactly(time).text);
    return ruler_start_of(&self->grid, step);
}

static void on_grant(struct run *run, const rti_event *grant)
{
    (void)grant;
    struct stepping *self = run->method_state;
    rti_step step;
    if (!port_check(&run->port, rti_query_step(run->port.federate, &step)))
        return;
    bool is_over = step.is_idle && isinf(run->plan->until);
    self->safe = is_over ? INFINITY : ruler_start_of(&self->grid, step.number + 1);
    self->is_advancing = false;
    run->counters[BOUNDARY_STEPS] += step.is_boundary;
    run->counters[CLASSIC_STEPS] += step.technique == RTI_STEP_CLASSIC;
}

static double known_safe(const struct stepping *self)
{
    return later(self->safe, self->quiet_until);
}

/* The lead cannot print beyond the time that this federate reports, so a long wait must not leave
 * that standing. */
static void await_grant(struct run *run)
{
    struct stepping *self = run->method_state;
    step_report(run, known_safe(self));
    while (self->is_advancing && step_is_needed(run)) {
        rti_time lits;
        if (step_wait(run) || !port_check(&run->port, rti_query_lits(run->port.federate, &lits)))
            continue;
        self->quiet_until = later(self->quiet_until, roles_limit_of(lits));
        step_report(run, known_safe(self));
    }
}

/* It lists only its next event's step: a later one may yet be cancelled. With none, it lists the
 * last step of the run, as the next boundary may be long after that in real time. */
static void await_next_step(struct run *run)
{
    struct stepping *self = run->method_state;
    rti_federate *federate = run->port.federate;
    double next = earlier(engine_next_time(&run->engine), run->plan->until);
    rti_time work = rti_float_time(isfinite(next) ? step_time_of(run, next) : 0);
    self->is_advancing =
        port_check(&run->port,
                   rti_set_step_events(federate, run->engine.executions - self->events_then)) &&
        port_check(&run->port, rti_request_step(federate, &work, isfinite(next) ? 1 : 0));
    self->events_then = run->engine.executions;
    run->counters[CONTROL_MESSAGES] += 2; /* with its grant */
    await_grant(run);
}

/* The boundaries keep the federates together, so there is no need of a leash. A federate cannot
 * give up stepping before its grant; but one that waits then has heard of a stop, as all others
 * will. */
static void advance(struct run *run)
{
    struct stepping *self = run->method_state;
    while (step_goes_on(run, self->safe)) {
        if (engine_next_time(&run->engine) >= self->safe) {
            await_next_step(run);
            continue;
        }
        step_run_events(run, self->safe, USUAL_SLICE);
        if (engine_next_time(&run->engine) < self->safe)
            step_attend(run, known_safe(self));
    }
    if (!run->error.status && !self->is_advancing)
        port_check(&run->port, rti_disable_stepping(run->port.federate));
    roles_end_regulation(run);
}

const struct method stepped_method = {
    .name = "stepped",
    .state_size = sizeof(struct stepping),
    .check = ruler_check,
    .prepare = prepare_barriers,
    .advance = advance,
    .timestamp_of = step_time_of,
    .on_grant = on_grant,
};

const struct method superstep_method = {
    .name = "superstep",
    .state_size = sizeof(struct stepping),
    .check = ruler_check,
    .prepare = prepare_supersteps,
    .advance = advance,
    .timestamp_of = step_time_of,
    .on_grant = on_grant,
};
