/* What synchronization has cost; docs/models.md says what each counts. */
#ifndef FEDERATE_COUNTERS_H
#define FEDERATE_COUNTERS_H

enum counter {
    /* Summed over the federates. */
    CONTROL_MESSAGES,
    NULL_MESSAGES,
    EVENT_MESSAGES,
    REMOTE_EVENTS,
    BLOCKED_SECONDS,
    BOUNDARY_STEPS,
    CLASSIC_STEPS,
    GVT_ROUNDS,
    ROLLBACKS,
    ROLLBACKS_AVOIDED,
    ANTI_MESSAGES,
    EVENTS_RUN,
    EVENTS_UNDONE,
    EVENTS_RECOVERED,
    EVENTS_COASTED,
    STATES_SAVED,
    DETECTION_MESSAGES,
    DETECTION_BYTES,
    NARROWINGS,
    PREDICTIONS,
    PREDICTION_UPDATES,
    WITHDRAWALS,
    PACING_STARTS,
    LATE_MESSAGES,

    /* The greatest of any federate. */
    FIRST_PEAK,
    PEAK_MEMORY_BYTES = FIRST_PEAK,
    PEAK_INPUT_QUEUE,
    PEAK_STATE_QUEUE,
    PEAK_OUTPUT_QUEUE,
    PACED_SECONDS,
    PEAK_PACE,
    PEAK_LATENCY_BOUND,

    COUNTER_KINDS
};

extern const char *const counter_names[COUNTER_KINDS];

struct run;

/* Call it when the queues may be at their longest. */
void counters_note_peaks(struct run *run);

/* Adds those that other parts keep for themselves. */
void counters_complete(struct run *run);

#endif
