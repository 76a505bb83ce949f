#include "events.h"

#include "forecast.h"
#include "report.h"

const char *const event_names[] = {
    [EVENT_COLLISION] = "collision", [EVENT_BOUNCE] = "bounce", [EVENT_CROSSING] = "crossing",
    [EVENT_NEWS] = "news",           [EVENT_SURVEY] = "survey", [EVENT_KINDS] = NULL,
};

/* The sectors that hear of an action. */
struct audience {
    uint32_t sectors[1 + 2 * MOST_HOLDERS];
    int count;
};

static void invite(struct audience *audience, uint32_t sector)
{
    for (int i = 0; i < audience->count; i++)
        if (audience->sectors[i] == sector)
            return;
    audience->sectors[audience->count++] = sector;
}

static void invite_holders(struct audience *audience, const struct table *table, struct zones zones)
{
    uint32_t holders[MOST_HOLDERS];
    int count = table_holders(table, zones, holders);
    for (int i = 0; i < count; i++)
        invite(audience, holders[i]);
}

/* Tells the holders of the first puck, and those of the other zones. The sector tells itself too,
 * so that all change at one time and the sums of gauges hold. It goes first, so that a puck which
 * it hands over is never counted twice. */
static void send_news(const struct sector *sector, const struct puck *pucks, size_t count,
                      struct zones other)
{
    struct audience audience = {{rti_lp_id(sector->lp)}, 1};
    invite_holders(&audience, &sector->game->table, pucks[0].zones);
    invite_holders(&audience, &sector->game->table, other);
    for (int i = 0; i < audience.count; i++)
        rti_lp_schedule(sector->lp, audience.sectors[i], 0, EVENT_NEWS, pucks,
                        count * sizeof *pucks);
}

static void collide(const struct sector *sector, const struct puck *puck, uint32_t number)
{
    const struct entry *other = sector_find(sector, number);
    struct puck pair[] = {*puck, other ? other->puck : *puck};
    if (!other || !motion_collide(&pair[0].motion, &pair[1].motion, rti_lp_now(sector->lp))) {
        rti_lp_fail(sector->lp, "puck %u is to hit puck %u, but they do not just touch",
                    (uint32_t)puck->number, number);
        return;
    }
    report_collision(sector, &pair[0], &pair[1]);
    send_news(sector, pair, 2, pair[1].zones);
}

static void bounce(const struct sector *sector, struct puck puck, int axis)
{
    motion_bounce(&puck.motion, axis, rti_lp_now(sector->lp));
    report_bounce(sector, &puck);
    send_news(sector, &puck, 1, puck.zones);
}

static void cross(const struct sector *sector, struct puck puck, int axis)
{
    struct zones before = puck.zones;
    if (puck.motion.velocity.on[axis] > 0)
        puck.zones.on[axis]++;
    else
        puck.zones.on[axis]--;
    if (!sector_owns(sector, &puck))
        report_hand_over(sector, &puck);
    send_news(sector, &puck, 1, before);
}

static void act(const struct sector *sector)
{
    const struct entry *actor = sector_first_to_act(sector);
    double now = rti_lp_now(sector->lp);
    if (!actor || actor->next.time != now)
        rti_lp_fail(sector->lp, "no puck has its turn");
    else if (now > sector->game->horizon)
        rti_lp_fail(sector->lp, "after time %g the clock is too coarse for these pucks; end sooner",
                    sector->game->horizon);
    else if (actor->next.kind == EVENT_COLLISION)
        collide(sector, &actor->puck, actor->next.object);
    else if (actor->next.kind == EVENT_BOUNCE)
        bounce(sector, actor->puck, (int)actor->next.object);
    else
        cross(sector, actor->puck, (int)actor->next.object);
}

static void hear_news(struct sector *sector, const struct puck *pucks, size_t count)
{
    for (size_t i = 0; i < count; i++)
        sector_learn(sector, &pucks[i]);
    for (size_t i = 0; i < count; i++)
        forecast_after_change(sector, pucks[i].number);
    report_levels(sector);
    sector_schedule(sector);
}

/* It also moves the clock of a sector that no puck visits, for conditions on every LP's time. */
static void survey(const struct sector *sector)
{
    report_gaps(sector);
    if (sector->game->survey_period > 0)
        rti_lp_schedule(sector->lp, rti_lp_id(sector->lp), sector->game->survey_period,
                        EVENT_SURVEY, NULL, 0);
}

void sector_start(struct sector *sector)
{
    const struct game *game = sector->game;
    for (uint32_t number = 0; number < game->scenario.count; number++) {
        const struct motion *start = &game->scenario.starts[number];
        struct puck puck = {number, *start, table_zones(&game->table, start->position)};
        sector_learn(sector, &puck);
        if (sector_owns(sector, &puck))
            report_start(sector, &puck);
    }
    forecast_all(sector);
    report_levels(sector);
    sector_schedule(sector);
    survey(sector);
}

void sector_handle(struct sector *sector, const rti_sim_event *event)
{
    if (event->kind == EVENT_NEWS)
        hear_news(sector, event->data, event->size / sizeof(struct puck));
    else if (event->kind == EVENT_SURVEY)
        survey(sector);
    else
        act(sector);
}
