#include "sim/federate/stopping.h"

#include "sim/federate/run.h"

enum {
    REPORTED_DEEDS = 2048,     /* a report is due after that many, */
    MOST_WAITING_DEEDS = 16384 /* and no more than this may wait for a verdict */
};

bool stopping_needs_a_past(const struct plan *plan)
{
    return condition_exists(&plan->stop.condition) && plan->mapping.federates > 1;
}

bool stopping_start(struct run *run)
{
    const struct plan *plan = run->plan;
    struct stopping *self = &run->stopping;
    bool started = true;
    if (condition_exists(&plan->stop.condition) && warp_is_on(&run->warp)) {
        started = witness_start(&self->witness, &run->engine) &&
                  (!plan_leads(plan) || detector_init(&self->detector, plan));
    } else {
        self->verdict.cleared = INFINITY;
        started =
            !condition_exists(&plan->stop.condition) || lookout_start(&self->lookout, &run->engine);
    }
    if (!started)
        error_no_memory(&run->error);
    return !run->error.status;
}

void stopping_see(struct stopping *stopping, const struct deed *deed)
{
    witness_see(&stopping->witness, deed);
    stopping->unreported++;
}

static void hear(struct stopping *self, const struct verdict *verdict)
{
    self->verdict = *verdict;
    if (!verdict->is_stopped)
        witness_hear(&self->witness, verdict);
}

static void hand_to_detector(struct run *run, struct buffer *bulletins)
{
    rti_bytes all = {buffer_data(bulletins), buffer_size(bulletins)};
    if (!run->error.status)
        detector_take(&run->stopping.detector, LEAD, all, &run->error);
    buffer_consume(bulletins, all.size);
}

/* The lead's own witness answers at once, which can be all that the next verdict needs. */
static void decide(struct run *run)
{
    struct stopping *self = &run->stopping;
    const struct verdict *verdict = &self->detector.verdict;
    hand_to_detector(run, &self->witness.bulletins);
    while (!run->error.status && detector_decide(&self->detector)) {
        port_send(&run->port, NOTE_VERDICT, verdict, sizeof *verdict);
        run->counters[DETECTION_MESSAGES] += run->plan->mapping.federates - 1;
        hear(self, verdict);
        hand_to_detector(run, &self->witness.bulletins);
    }
}

static void send_bulletins(struct run *run)
{
    struct buffer *bulletins = &run->stopping.witness.bulletins;
    if (plan_leads(run->plan)) {
        decide(run);
    } else if (buffer_size(bulletins) > 0) {
        run->counters[DETECTION_MESSAGES]++;
        run->counters[DETECTION_BYTES] += (double)buffer_size(bulletins);
        port_send_stream(&run->port, NOTE_BULLETINS, bulletins);
    }
}

static void report_if_due(struct run *run, double time)
{
    struct stopping *self = &run->stopping;
    if (time <= self->witness.told || self->verdict.is_stopped)
        return;
    instant now = clock_now();
    if (self->unreported < REPORTED_DEEDS && now < self->next_report && isfinite(time) &&
        warp_has_room(&run->warp) && !stopping_is_behind(run))
        return;
    witness_report(&self->witness, time);
    self->unreported = 0;
    self->next_report = now + WITNESS_INTERVAL;
    send_bulletins(run);
}

void stopping_pass(struct run *run, double time)
{
    struct stopping *self = &run->stopping;
    if (stopping_has_a_witness(self)) {
        report_if_due(run, time);
    } else if (stopping_has_a_lookout(self)) {
        lookout_pass(&self->lookout, time);
        self->verdict.is_stopped = self->lookout.is_stopped;
        self->verdict.last = self->lookout.meter.place;
    }
}

/* Only those before the reported time can be cleared, and they are all that is settled. */
bool stopping_is_behind(const struct run *run)
{
    size_t waiting = run->warp.settled_count;
    return waiting > MOST_WAITING_DEEDS || (waiting > 0 && !warp_has_room(&run->warp));
}

void stopping_on_bulletins(struct run *run, uint32_t from, rti_bytes data)
{
    if (stopping_has_a_witness(&run->stopping) &&
        detector_take(&run->stopping.detector, from, data, &run->error) == RTI_OK)
        decide(run);
}

void stopping_on_verdict(struct run *run, uint32_t from, rti_bytes data)
{
    struct verdict verdict;
    if (!stopping_has_a_witness(&run->stopping) ||
        !port_read(&run->port, from, data, &verdict, sizeof verdict))
        return;
    hear(&run->stopping, &verdict);
    send_bulletins(run);
}

void stopping_free(struct stopping *stopping)
{
    lookout_free(&stopping->lookout);
    witness_free(&stopping->witness);
    detector_free(&stopping->detector);
}
