#include "forecast.h"

#include "turns.h"

#include <math.h>

static struct turn turn_for(const struct sector *sector, const struct puck *puck,
                            enum purpose purpose)
{
    return turn_of((uint32_t)puck->number, sector->game->scenario.count, purpose);
}

/* Two impacts can want one turn. Which gets it must not depend on the order of the entries. */
static bool comes_before(struct action one, struct action other)
{
    if (one.time != other.time)
        return one.time < other.time;
    return one.kind != other.kind ? one.kind < other.kind : one.object < other.object;
}

static void consider(struct entry *entry, double time, enum event_kind kind, uint64_t object)
{
    struct action action = {time, kind, (uint32_t)object};
    if (time < INFINITY && comes_before(action, entry->next))
        entry->next = action;
}

/* Only a collision changes two pucks at one time. After a graze, rounding could repeat it. */
static bool have_just_met(const struct motion *one, const struct motion *other)
{
    return one->since > 0 && one->since == other->since;
}

static void consider_collision(const struct sector *sector, struct entry *entry,
                               const struct puck *other)
{
    const struct puck *puck = &entry->puck;
    if (puck->number >= other->number || have_just_met(&puck->motion, &other->motion))
        return;
    double contact = motion_contact(&puck->motion, &other->motion);
    double since = fmax(puck->motion.since, other->motion.since);
    consider(entry, turn_before(turn_for(sector, puck, FOR_IMPACT), contact, since),
             EVENT_COLLISION, other->number);
}

static void consider_axis(const struct sector *sector, struct entry *entry, int axis)
{
    const struct table *table = &sector->game->table;
    const struct puck *puck = &entry->puck;
    double contact = table_cushion_contact(table, &puck->motion, axis);
    consider(entry, turn_before(turn_for(sector, puck, FOR_IMPACT), contact, puck->motion.since),
             EVENT_BOUNCE, axis);

    /* At a corner, the second crossing is already behind it. */
    double leaving = table_zone_exit(table, &puck->motion, puck->zones, axis);
    double now = rti_lp_now(sector->lp);
    consider(entry, turn_after(turn_for(sector, puck, FOR_CROSSING), leaving > now ? leaving : now),
             EVENT_CROSSING, axis);
}

static void forecast(const struct sector *sector, struct entry *entry)
{
    entry->next = (struct action){.time = INFINITY};
    for (int axis = X; axis < AXES; axis++)
        consider_axis(sector, entry, axis);
    for (uint64_t i = 0; i < sector->state->count; i++)
        consider_collision(sector, entry, &sector->state->entries[i].puck);
}

void forecast_all(const struct sector *sector)
{
    for (uint64_t i = 0; i < sector->state->count; i++)
        if (sector_owns(sector, &sector->state->entries[i].puck))
            forecast(sector, &sector->state->entries[i]);
}

void forecast_after_change(const struct sector *sector, uint64_t number)
{
    const struct entry *changed = sector_find(sector, number);
    for (uint64_t i = 0; i < sector->state->count; i++) {
        struct entry *entry = &sector->state->entries[i];
        if (!sector_owns(sector, &entry->puck))
            continue;
        if (entry == changed ||
            (entry->next.kind == EVENT_COLLISION && entry->next.object == number))
            forecast(sector, entry);
        else if (changed)
            consider_collision(sector, entry, &changed->puck);
    }
}
