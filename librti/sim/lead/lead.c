#include "sim/lead/lead.h"

#include "sim/lead/summary.h"
#include "sim/times.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

static struct error *error_of(const struct lead *lead)
{
    return lead->port->error;
}

static void fail_to_write(struct lead *lead)
{
    const char *path = lead->plan->output_path;
    if (!error_of(lead)->status)
        error_format(error_of(lead), RTI_INTERNAL_ERROR, "cannot write %s: %s",
                     path ? path : "the model's output", strerror(errno));
}

bool lead_open(struct lead *lead, const struct plan *plan, struct port *port)
{
    uint32_t federates = plan->mapping.federates;
    *lead = (struct lead){.plan = plan,
                          .port = port,
                          .progress = calloc(federates, sizeof *lead->progress),
                          .shares = calloc(federates, sizeof *lead->shares)};
    if (!lead->progress || !lead->shares || !transcript_init(&lead->transcript, federates))
        return !error_no_memory(port->error);
    gauge_init(&lead->gauge, plan);
    /* Standard output has room for nothing but the JSON. */
    lead->printed = plan->output_path ? fopen(plan->output_path, "we")
                    : plan->json      ? stderr
                                      : stdout;
    if (!lead->printed)
        fail_to_write(lead);
    return lead->printed != NULL;
}

void lead_on_note(struct lead *lead, uint32_t from, enum note note, rti_bytes data)
{
    struct buffer *stream =
        note == NOTE_SHARE ? &lead->shares[from] : &lead->transcript.streams[from];
    if (note == NOTE_PROGRESS)
        port_read(lead->port, from, data, &lead->progress[from], sizeof *lead->progress);
    else if (!buffer_append(stream, data.data, data.size) && !error_of(lead)->status)
        error_no_memory(error_of(lead));
}

static void print_record(struct lead *lead, const struct output_record *record)
{
    rti_bytes fields = output_fields(record);
    rti_bytes text;
    if (!lead->plan->output_path)
        gauge_hide(&lead->gauge);
    if (output_next_field(&fields, &text) &&
        fwrite(text.data, 1, text.size, lead->printed) < text.size)
        fail_to_write(lead);
}

/* Nothing after it is let out. */
static void raise_fault(struct lead *lead, const struct output_record *record)
{
    rti_bytes fields = output_fields(record);
    rti_bytes text;
    if (!error_of(lead)->status && output_next_field(&fields, &text))
        error_format(error_of(lead), RTI_INVALID_ARGUMENT, "%.*s", (int)text.size,
                     (const char *)text.data);
    lead->has_met_a_fault = true;
}

static void let_out(struct lead *lead, struct buffer *own_output, double before)
{
    lead_on_note(lead, LEAD, NOTE_OUTPUT,
                 (rti_bytes){buffer_data(own_output), buffer_size(own_output)});
    buffer_consume(own_output, buffer_size(own_output));
    for (const struct output_record *record;
         !lead->has_met_a_fault && (record = transcript_next(&lead->transcript, before));) {
        if (record->kind == OUTPUT_PRINT)
            print_record(lead, record);
        else if (record->kind == OUTPUT_FAULT)
            raise_fault(lead, record);
        else
            herald_tell(&lead->herald, record);
    }
    if (fflush(lead->printed) != 0)
        fail_to_write(lead);
}

/* The least time, the last event, and the sum of the events. */
static struct progress common_progress(const struct lead *lead)
{
    struct progress common = {.time = INFINITY};
    for (uint32_t i = 0; i < lead->plan->mapping.federates; i++) {
        common.time = earlier(common.time, lead->progress[i].time);
        common.last_time = later(common.last_time, lead->progress[i].last_time);
        common.events += lead->progress[i].events;
    }
    return common;
}

static void announce_if_awaited(struct lead *lead, double committed)
{
    for (uint32_t i = 0; i < lead->plan->mapping.federates; i++) {
        double awaited = lead->progress[i].awaited;
        if (i != LEAD && awaited > lead->announced && awaited <= committed) {
            lead->announced = committed;
            port_send(lead->port, NOTE_COMMITTED, &committed, sizeof committed);
        }
    }
}

double lead_attend(struct lead *lead, struct progress progress, struct buffer *output)
{
    lead->progress[LEAD] = progress;
    struct progress common = common_progress(lead);
    let_out(lead, output, common.time);
    /* `finish` may yet publish, and without an end time it does so at that of the last event. */
    bool may_end_there = isinf(lead->plan->until) && isfinite(common.time);
    herald_attend(&lead->herald,
                  may_end_there ? earlier(common.time, common.last_time) : common.time);
    gauge_update(&lead->gauge, common.time, common.events);
    announce_if_awaited(lead, common.time);
    return common.time;
}

bool lead_has_all_shares(const struct lead *lead)
{
    for (uint32_t i = 0; i < lead->plan->mapping.federates; i++)
        if (buffer_size(&lead->shares[i]) < outcome_share_size(lead->plan, i))
            return false;
    return true;
}

static void record_results(struct lead *lead)
{
    const struct model *model = &lead->plan->model;
    const struct outcome *outcome = &lead->outcome;
    rti_federate *federate = lead->port->federate;
    for (size_t i = 0; federate && i < model->measure_count; i++)
        port_check(lead->port, rti_record_result(federate, rti_float_time(outcome->ending.time),
                                                 model->measures[i].name, outcome->results[i]));
}

bool lead_conclude(struct lead *lead, struct buffer *output, struct ending ending)
{
    struct error *error = error_of(lead);
    let_out(lead, output, INFINITY);
    gauge_hide(&lead->gauge);
    if (error->status)
        return false;
    if (!outcome_merge(&lead->outcome, lead->plan, lead->shares, ending))
        return !error_no_memory(error);
    if (summary_print(&lead->outcome, lead->plan, error) == RTI_OK)
        record_results(lead);
    return !error->status;
}

/* Alone, a federate has no one's output to wait for. */
void lead_abandon(struct lead *lead, struct buffer *output)
{
    if (lead->printed)
        let_out(lead, output,
                lead->plan->mapping.federates == 1 ? INFINITY : common_progress(lead).time);
    gauge_hide(&lead->gauge);
}

void lead_close(struct lead *lead)
{
    if (lead->printed && lead->plan->output_path)
        fclose(lead->printed);
    for (uint32_t i = 0; lead->shares && i < lead->plan->mapping.federates; i++)
        buffer_free(&lead->shares[i]);
    free(lead->shares);
    free(lead->progress);
    transcript_free(&lead->transcript);
    herald_close(&lead->herald);
    outcome_free(&lead->outcome);
}
