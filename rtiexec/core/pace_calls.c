#include "core/pace_calls.h"

#include "core/keeper.h"
#include "core/lag.h"
#include "core/pace.h"

#include <stdlib.h>

/* An empty name stands for the peer's own. */
static struct federation *find(struct peer *peer, const char *name)
{
    return !*name && peer->member ? peer->member->federation : federation_find(peer, name, "");
}

void pace_call_change(struct peer *peer, const struct pace_frame *call)
{
    struct federation *federation = find(peer, call->federation);
    if (!federation)
        return;
    bool is_member = peer->member && peer->member->federation == federation;
    struct pace_order order = {call->action, call->ratio,
                               key_to_time(call->time_type, call->amount)};
    struct error error;
    if (pace_obey(federation, order, is_member ? peer->member->id : 0, &error))
        peer_refuse(peer, error.status, "%s", error.text);
    else
        peer_confirm(peer);
}

static void reply(struct peer *peer, const struct federation *federation, rti_bytes laggards)
{
    struct frame answer = pace_describe(federation);
    answer.paced.laggards = laggards;
    struct buffer encoded = {0};
    if (frame_append(&encoded, &answer))
        peer_reply(peer,
                   (struct reply_frame){.data = {buffer_data(&encoded), buffer_size(&encoded)}});
    else
        peer_refuse_for_memory(peer);
    buffer_free(&encoded);
}

static int worst_first(const void *left, const void *right)
{
    const struct member *a = *(const struct member *const *)left;
    const struct member *b = *(const struct member *const *)right;
    if (a->lag.found != b->lag.found)
        return a->lag.found > b->lag.found ? -1 : 1;
    return a->id < b->id ? -1 : 1;
}

static bool add_laggard(struct buffer *list, const struct member *member)
{
    const char *name = member->identity->name;
    size_t size = wire_size_text(name) + sizeof(wire_u32) + sizeof(wire_f64);
    uint8_t *at = buffer_reserve(list, size);
    if (!at)
        return false;
    wire_put_f64(wire_put_u32(wire_put_text(at, name), member->id), member->lag.found);
    buffer_commit(list, size);
    return true;
}

/* False if memory ran out. */
static bool list_laggards(struct federation *federation, struct buffer *list)
{
    if (!lag_survey(federation))
        return true;
    const struct member **members =
        calloc(federation->members_by_id.count, sizeof(struct member *));
    if (!members)
        return false;
    size_t count = 0;
    LIST_EACH (link, &federation->members)
        members[count++] = CONTAINER_OF(link, struct member, link);
    qsort(members, count, sizeof(struct member *), worst_first);
    bool is_complete = true;
    for (size_t i = 0; is_complete && i < count && members[i]->lag.found > 0; i++)
        is_complete = add_laggard(list, members[i]);
    free(members);
    return is_complete;
}

void pace_call_query(struct peer *peer, const char *federation_name)
{
    struct federation *federation = find(peer, federation_name);
    if (!federation)
        return;
    struct buffer list = {0};
    if (list_laggards(federation, &list))
        reply(peer, federation, (rti_bytes){buffer_data(&list), buffer_size(&list)});
    else
        peer_refuse_for_memory(peer);
    buffer_free(&list);
}

static void note_progress(struct member *member, const struct keep_pace_frame *call)
{
    struct federation *federation = member->federation;
    if (!pace_clock_is_end(&federation->pace.clock, call->time)) {
        time_key paced = pace_time(federation);
        if (call->time > paced)
            pace_demand(federation);
        pace_note_arrival(federation, key_min(call->time, paced), call->time < paced);
    }
    lag_note_progress(member, call->waited);
}

/* The call can cross the end of the pace. */
void pace_call_keep(struct member *member, const struct keep_pace_frame *call)
{
    keeper_advance(member, call->time, call->allowed);
    if (pace_is_on(member->federation))
        note_progress(member, call);
    reply(member->peer, member->federation, (rti_bytes){0});
}
