#include "sim/federate/step.h"

#include "sim/federate/batches.h"

/* What all federates together may send between two marks of their leashes. */
enum { LEASH_BYTES = 32 << 20 };

/* This federate has run all events before that time. */
static double time_reached(struct run *run, double safe)
{
    double time = earlier(engine_next_time(&run->engine), safe);
    return time > run->plan->until ? INFINITY : time;
}

bool step_goes_on(struct run *run, double safe)
{
    return !run->error.status && isfinite(time_reached(run, safe));
}

void step_run_events(struct run *run, double safe, uint64_t duration)
{
    if (engine_run(&run->engine, safe, duration) == RTI_OK)
        batches_send(run);
}

double step_promise(struct run *run)
{
    const struct plan *plan = run->plan;
    double cap = later(plan->promise_cap, plan->mapping.lookahead);
    return earlier(engine_earliest_send(&run->engine), reach(engine_next_time(&run->engine), cap));
}

static bool is_due_for_a_mark(const struct run *run)
{
    return run->leash.bytes > LEASH_BYTES / run->plan->mapping.federates;
}

bool step_is_far_ahead(const struct run *run)
{
    return is_due_for_a_mark(run) && run->leash.committed < run->leash.mark;
}

bool step_wait(struct run *run)
{
    instant start = clock_now();
    bool has_heard = listen_awhile(run);
    run->counters[BLOCKED_SECONDS] += (double)(clock_now() - start) / SECOND;
    return has_heard;
}

static bool is_report_due(const struct run *run, struct progress progress, instant now)
{
    size_t output_size = buffer_size(&run->engine.output);
    if (progress.awaited > run->reported.awaited || output_size >= PIECE_BYTES)
        return true;
    return progress.time > run->reported.time && (now >= run->next_report || isinf(progress.time));
}

static void report_to_lead(struct run *run, struct progress progress)
{
    instant now = clock_now();
    if (!is_report_due(run, progress, now))
        return;
    port_send_stream(&run->port, NOTE_OUTPUT, &run->engine.output);
    port_send(&run->port, NOTE_PROGRESS, &progress, sizeof progress);
    run->reported = progress;
    run->next_report = now + REPORT_INTERVAL;
}

void step_report(struct run *run, double safe)
{
    struct leash *leash = &run->leash;
    if (run->error.status)
        return;
    double time = time_reached(run, safe);
    if (is_due_for_a_mark(run) && !step_is_far_ahead(run))
        *leash = (struct leash){.mark = time, .committed = leash->committed};
    const struct progress progress = {time, leash->mark, run->engine.events};
    size_t output_size = buffer_size(&run->engine.output);
    if (plan_leads(run->plan))
        leash->committed = lead_attend(&run->lead, progress, &run->engine.output);
    else
        report_to_lead(run, progress);
    leash->bytes += output_size - buffer_size(&run->engine.output);
    points_achieve(&run->points, &run->port, NULL);
}

void step_attend(struct run *run, double safe)
{
    listen_now(run);
    step_report(run, safe);
}
