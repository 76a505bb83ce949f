#include "sector.h"

#include <math.h>

bool sector_owns(const struct sector *sector, const struct puck *puck)
{
    return table_owner(&sector->game->table, puck->zones) == rti_lp_id(sector->lp);
}

struct entry *sector_find(const struct sector *sector, uint64_t number)
{
    for (uint64_t i = 0; i < sector->state->count; i++)
        if (sector->state->entries[i].puck.number == number)
            return &sector->state->entries[i];
    return NULL;
}

static bool set_count(struct sector *sector, uint64_t count)
{
    struct sector_state *state =
        rti_lp_resize(sector->lp, sizeof *state + count * sizeof *state->entries);
    if (!state)
        return false;
    state->count = count;
    sector->state = state;
    return true;
}

static void store(struct sector *sector, const struct puck *puck)
{
    struct entry *entry = sector_find(sector, puck->number);
    if (!entry && set_count(sector, sector->state->count + 1))
        entry = &sector->state->entries[sector->state->count - 1];
    if (entry)
        *entry = (struct entry){*puck, {.time = INFINITY}};
}

static void forget(struct sector *sector, uint64_t number)
{
    struct entry *entry = sector_find(sector, number);
    if (!entry)
        return;
    *entry = sector->state->entries[sector->state->count - 1];
    set_count(sector, sector->state->count - 1);
}

void sector_learn(struct sector *sector, const struct puck *puck)
{
    if (table_is_holder(&sector->game->table, puck->zones, rti_lp_id(sector->lp)))
        store(sector, puck);
    else
        forget(sector, puck->number);
}

const struct entry *sector_first_to_act(const struct sector *sector)
{
    const struct entry *first = NULL;
    for (uint64_t i = 0; i < sector->state->count; i++)
        if (sector->state->entries[i].next.time < (first ? first->next.time : INFINITY))
            first = &sector->state->entries[i];
    return first;
}

void sector_schedule(const struct sector *sector)
{
    struct sector_state *state = sector->state;
    const struct entry *first = sector_first_to_act(sector);
    struct action next = first ? first->next : (struct action){.time = INFINITY};
    if (first && next.time <= rti_lp_now(sector->lp)) {
        rti_lp_fail(sector->lp, "puck %u has missed its turn at time %.17g",
                    (uint32_t)first->puck.number, next.time);
        return;
    }
    if (next.time != state->scheduled.time || next.kind != state->scheduled.kind) {
        rti_lp_cancel(sector->lp, &state->ticket);
        if (first)
            state->ticket = rti_lp_schedule_at(sector->lp, rti_lp_id(sector->lp), next.time,
                                               next.kind, NULL, 0);
    }
    state->scheduled = next;
    /* News is stamped one double after its action. */
    rti_lp_promise(sector->lp, nextafter(next.time, INFINITY));
}
