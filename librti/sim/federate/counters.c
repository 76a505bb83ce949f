#include "sim/federate/counters.h"

#include "sim/federate/run.h"
#include "sim/times.h"

const char *const counter_names[COUNTER_KINDS] = {
    [CONTROL_MESSAGES] = "control_messages",
    [NULL_MESSAGES] = "null_messages",
    [EVENT_MESSAGES] = "event_messages",
    [REMOTE_EVENTS] = "remote_events",
    [BLOCKED_SECONDS] = "blocked_seconds",
    [BOUNDARY_STEPS] = "boundary_steps",
    [CLASSIC_STEPS] = "classic_steps",
    [GVT_ROUNDS] = "gvt_rounds",
    [ROLLBACKS] = "rollbacks",
    [ROLLBACKS_AVOIDED] = "rollbacks_avoided",
    [ANTI_MESSAGES] = "anti_messages",
    [EVENTS_RUN] = "events_run",
    [EVENTS_UNDONE] = "events_undone",
    [EVENTS_RECOVERED] = "events_recovered",
    [EVENTS_COASTED] = "events_coasted",
    [STATES_SAVED] = "states_saved",
    [DETECTION_MESSAGES] = "detection_messages",
    [DETECTION_BYTES] = "detection_bytes",
    [NARROWINGS] = "narrowings",
    [PREDICTIONS] = "predictions",
    [PREDICTION_UPDATES] = "prediction_updates",
    [WITHDRAWALS] = "withdrawals",
    [PACING_STARTS] = "pacing_starts",
    [LATE_MESSAGES] = "late_messages",
    [PEAK_MEMORY_BYTES] = "peak_memory_bytes",
    [PEAK_INPUT_QUEUE] = "peak_input_queue",
    [PEAK_STATE_QUEUE] = "peak_state_queue",
    [PEAK_OUTPUT_QUEUE] = "peak_output_queue",
    [PACED_SECONDS] = "paced_seconds",
    [PEAK_PACE] = "peak_pace",
    [PEAK_LATENCY_BOUND] = "peak_latency_bound",
};

static void note_peak(struct run *run, enum counter counter, size_t size)
{
    run->counters[counter] = later(run->counters[counter], (double)size);
}

void counters_note_peaks(struct run *run)
{
    const struct agenda *agenda = &run->engine.agenda;
    const struct warp_load *load = &run->warp.load;
    note_peak(run, PEAK_MEMORY_BYTES,
              agenda->bytes + load->bytes + buffer_size(&run->stopping.tape.entries));
    note_peak(run, PEAK_INPUT_QUEUE, agenda->count + load->deeds);
    note_peak(run, PEAK_STATE_QUEUE, load->snapshots);
    note_peak(run, PEAK_OUTPUT_QUEUE, load->sends);
}

void counters_complete(struct run *run)
{
    const struct warp_counts *counts = &run->warp.counts;
    double *counters = run->counters;
    counters[ROLLBACKS] = (double)counts->rollbacks;
    counters[ROLLBACKS_AVOIDED] = (double)counts->rollbacks_avoided;
    counters[ANTI_MESSAGES] = (double)counts->anti_messages;
    counters[EVENTS_RUN] = (double)run->engine.executions;
    counters[EVENTS_UNDONE] = (double)counts->undone;
    counters[EVENTS_RECOVERED] = (double)counts->recovered;
    counters[EVENTS_COASTED] = (double)counts->coasted;
    counters[STATES_SAVED] = (double)counts->states_saved;
    counters[NARROWINGS] = (double)run->stopping.detector.narrowings;
}
