/* Verbs for time stepping. */
#include "turn.h"

#include "base/grid.h"

#include <inttypes.h>
#include <stdlib.h>

static rti_status read_whole(struct turn *turn, size_t index, uint64_t most, uint64_t *number)
{
    rti_time parsed;
    if (rti_time_parse(RTI_TIME_INTEGER, turn->words[index], &parsed) || parsed.integer < 0 ||
        (uint64_t)parsed.integer > most)
        return error_set(&turn->error, RTI_INVALID_ARGUMENT,
                         "'%s' is not a whole number from 0 to %" PRIu64, turn->words[index], most);
    *number = (uint64_t)parsed.integer;
    return RTI_OK;
}

static rti_status read_real(struct turn *turn, size_t index, double *number)
{
    rti_time parsed;
    if (rti_time_parse(RTI_TIME_FLOAT, turn->words[index], &parsed))
        return error_set(&turn->error, RTI_INVALID_ARGUMENT, "'%s' is not a number",
                         turn->words[index]);
    *number = parsed.real;
    return RTI_OK;
}

static rti_status read_technique(struct turn *turn, size_t index, rti_step_technique *technique)
{
    for (*technique = RTI_STEP_ADAPTIVE; *technique <= RTI_STEP_PIGGY_BACKED; ++*technique)
        if (turn_says(turn, index, technique_name(*technique)))
            return RTI_OK;
    return error_set(&turn->error, RTI_INVALID_ARGUMENT,
                     "'%s' is not one of adaptive|classic|piggy-backed", turn->words[index]);
}

/* The option's value follows its name. */
static rti_status read_option(struct turn *turn, size_t name, rti_stepping_options *options)
{
    if (turn_says(turn, name, "technique"))
        return read_technique(turn, name + 1, &options->technique);
    if (turn_says(turn, name, "dense"))
        return read_real(turn, name + 1, &options->dense);
    if (turn_says(turn, name, "throttle"))
        return read_real(turn, name + 1, &options->throttle);
    if (turn_says(turn, name, "history"))
        return read_whole(turn, name + 1, INT64_MAX, &options->history);
    uint64_t cap = 0;
    rti_status status = read_whole(turn, name + 1, UINT32_MAX, &cap);
    options->cap = (uint32_t)cap;
    return status;
}

static rti_status enable(struct turn *turn)
{
    rti_stepping_options options = {0};
    for (size_t name = 1; name < turn->count; name += 2)
        if (read_option(turn, name, &options))
            return turn->error.status;
    return rti_enable_stepping(turn->federate, turn_time(turn, 0), &options);
}

static rti_status disable(struct turn *turn)
{
    return rti_disable_stepping(turn->federate);
}

static rti_status ready(struct turn *turn)
{
    rti_time *work = calloc(turn->count + 1, sizeof *work);
    if (!work)
        return error_no_memory(&turn->error);
    for (size_t i = 0; i < turn->count; i++)
        work[i] = turn_time(turn, i);
    rti_status status = rti_request_step(turn->federate, work, turn->count);
    free(work);
    return status;
}

static rti_status set_events(struct turn *turn)
{
    uint64_t events;
    if (read_whole(turn, 0, INT64_MAX, &events))
        return turn->error.status;
    return rti_set_step_events(turn->federate, events);
}

static rti_status query(struct turn *turn)
{
    rti_step step = {0};
    rti_status status = rti_query_step(turn->federate, &step);
    phrase_add_time(&turn->answer, rti_integer_time((int64_t)step.number));
    if (step.technique)
        phrase_add(&turn->answer, WORD_MEMBER, technique_name(step.technique));
    if (step.is_listed)
        phrase_add(&turn->answer, WORD_MEMBER, "listed");
    if (step.is_boundary)
        phrase_add(&turn->answer, WORD_MEMBER, "boundary");
    if (step.is_idle)
        phrase_add(&turn->answer, WORD_MEMBER, "idle");
    return status;
}

const struct verb step_verbs[] = {
    {"step", "L [technique|cap|dense|throttle|history VALUE]...", enable, VERB_CALL},
    {"unstep", "", disable, VERB_CALL},
    {"ready", "[T...]", ready, VERB_CALL},
    {"step-events", "COUNT", set_events, VERB_CALL},
    {"step-is", "NUMBER [classic|piggy-backed|listed|boundary|idle...]", query, VERB_QUERY},
    {0},
};
