/* Verbs for time management. */
#include "turn.h"

#include <stdlib.h>

static rti_status regulate(struct turn *turn)
{
    return rti_enable_regulation(turn->federate, turn_time(turn, 0));
}

static rti_status unregulate(struct turn *turn)
{
    return rti_disable_regulation(turn->federate);
}

static rti_status constrain(struct turn *turn)
{
    return rti_enable_constraint(turn->federate);
}

static rti_status unconstrain(struct turn *turn)
{
    return rti_disable_constraint(turn->federate);
}

static rti_status set_lookahead(struct turn *turn)
{
    return rti_set_lookahead(turn->federate, turn_time(turn, 0));
}

static rti_status set_async(struct turn *turn)
{
    return turn_says(turn, 0, "on") ? rti_enable_async_delivery(turn->federate)
                                    : rti_disable_async_delivery(turn->federate);
}

static rti_status advance(struct turn *turn)
{
    return rti_request_advance(turn->federate, turn_time(turn, 0));
}

static rti_status advance_available(struct turn *turn)
{
    return rti_request_advance_available(turn->federate, turn_time(turn, 0));
}

static rti_status next(struct turn *turn)
{
    return rti_request_next(turn->federate, turn_time(turn, 0));
}

static rti_status next_available(struct turn *turn)
{
    return rti_request_next_available(turn->federate, turn_time(turn, 0));
}

static rti_status flush(struct turn *turn)
{
    return rti_request_flush(turn->federate, turn_time(turn, 0));
}

static rti_status flush_next(struct turn *turn)
{
    return rti_request_flush_next(turn->federate, turn_time(turn, 0));
}

static rti_status promise(struct turn *turn)
{
    return rti_promise(turn->federate, turn_time(turn, 0));
}

static rti_status declare_links(struct turn *turn)
{
    size_t count = turn->count / 2;
    rti_link *links = calloc(count + 1, sizeof *links);
    if (!links)
        return error_no_memory(&turn->error);
    for (size_t i = 0; i < count; i++)
        links[i] = (rti_link){turn->words[2 * i], turn_time(turn, 2 * i + 1)};
    rti_status status = rti_declare_links(turn->federate, links, count);
    free(links);
    return status;
}

/* A tag that was never sent has the null handle, as does a message in receive order. */
static rti_status retract(struct turn *turn)
{
    const struct sent_message *message =
        stage_message_tagged(turn->stage, turn->words[0], turn->player);
    return rti_retract(turn->federate, message ? message->retraction : (rti_retraction){0});
}

static rti_status ask(struct turn *turn, rti_status (*query)(rti_federate *, rti_time *))
{
    rti_time time = {0};
    rti_status status = query(turn->federate, &time);
    phrase_add_time(&turn->answer, time);
    return status;
}

static rti_status query_galt(struct turn *turn)
{
    return ask(turn, rti_query_galt);
}

static rti_status query_lits(struct turn *turn)
{
    return ask(turn, rti_query_lits);
}

static rti_status query_time(struct turn *turn)
{
    return ask(turn, rti_query_time);
}

static rti_status query_lookahead(struct turn *turn)
{
    return ask(turn, rti_query_lookahead);
}

const struct verb time_verbs[] = {
    {"regulate", "L", regulate, VERB_CALL},
    {"unregulate", "", unregulate, VERB_CALL},
    {"constrain", "", constrain, VERB_CALL},
    {"unconstrain", "", unconstrain, VERB_CALL},
    {"lookahead", "L", set_lookahead, VERB_CALL},
    {"async", "on|off", set_async, VERB_CALL},
    {"advance", "T", advance, VERB_CALL},
    {"advance-available", "T", advance_available, VERB_CALL},
    {"next", "T", next, VERB_CALL},
    {"next-available", "T", next_available, VERB_CALL},
    {"flush", "T", flush, VERB_CALL},
    {"flush-next", "T", flush_next, VERB_CALL},
    {"promise", "T", promise, VERB_CALL},
    {"links", "[NAME L]...", declare_links, VERB_CALL},
    {"retract", "TAG", retract, VERB_CALL},
    {"galt", "T|none", query_galt, VERB_QUERY},
    {"lits", "T|none", query_lits, VERB_QUERY},
    {"time-is", "T", query_time, VERB_QUERY},
    {"lookahead-is", "L", query_lookahead, VERB_QUERY},
    {0},
};
