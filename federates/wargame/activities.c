/* A scan ends, because each activity can fire only so often in it:
 *
 * - `move`, `engage` and `damage` use up `may_move`, `may_engage` and an impact, and `search` a
 *   lead. Only events give those.
 * - `retreat` needs damage, and is not undone until that is gone. So it fires again only after
 *   `damage` has, and `repair` fires again only after `retreat` has.
 * - `patrol` leaves the entity away from its goal, which only `move` and `damage` can change, or a
 *   retreat. */
#include "activities.h"

#include "report.h"

enum {
    STRENGTH = 3,    /* the damage that destroys an entity */
    PEACE_REACH = 3, /* how far from the base a patrol goes, along each axis */
    WAR_REACH = 8,
};

static const struct cell base = {0, 0};

static uint32_t random_below(const struct side *side, int64_t count)
{
    return (uint32_t)rti_random_below(rti_lp_random(side->lp), (uint64_t)count);
}

static bool is_at_goal(const struct entity *entity)
{
    return entity->place.x == entity->goal.x && entity->place.y == entity->goal.y;
}

static bool can_patrol(const struct side *side, const struct entity *entity)
{
    (void)side;
    return !entity->is_retreating && is_at_goal(entity);
}

static void patrol(const struct side *side, struct entity *entity)
{
    int32_t reach = side->at_war ? WAR_REACH : PEACE_REACH;
    do {
        entity->goal.x = (int32_t)random_below(side, 2 * reach + 1) - reach;
        entity->goal.y = (int32_t)random_below(side, 2 * reach + 1) - reach;
    } while (is_at_goal(entity));
    report_entity(side, "patrol", entity, "heads for (%d, %d)", entity->goal.x, entity->goal.y);
}

static bool can_search(const struct side *side, const struct entity *entity)
{
    (void)side;
    return entity->leads > 0 && !entity->has_target && !entity->is_retreating;
}

static void search(const struct side *side, struct entity *entity)
{
    uint32_t other = random_below(side, side->game->sides - 1);
    entity->target_side = other < rti_lp_id(side->lp) ? other : other + 1;
    entity->target_entity = random_below(side, side->game->entities);
    entity->has_target = true;
    entity->leads--;
    report_entity(side, "search", entity, "finds entity %u of side %u", entity->target_entity,
                  entity->target_side);
}

static bool can_engage(const struct side *side, const struct entity *entity)
{
    (void)side;
    return entity->has_target && entity->may_engage && !entity->is_retreating;
}

static void engage(const struct side *side, struct entity *entity)
{
    const struct game *game = side->game;
    const struct message message = {entity->target_entity};
    double arrival =
        calendar_next_active(&game->calendar, entity->target_side, side->step + game->flight);
    rti_lp_schedule_at(side->lp, entity->target_side, arrival, side->at_war ? SHELL : HAIL,
                       &message, sizeof message);
    entity->has_target = entity->may_engage = false;
    rti_lp_measure(side->lp, side->at_war ? SHOTS : HAILS, 1);
    report_entity(side, "engage", entity, "%s side %u", side->at_war ? "shells" : "hails",
                  entity->target_side);
}

/* In war, an entity holds out until one more hit would destroy it. */
static bool can_retreat(const struct side *side, const struct entity *entity)
{
    return !entity->is_retreating && entity->damage >= (side->at_war ? STRENGTH - 1U : 1U);
}

static void retreat(const struct side *side, struct entity *entity)
{
    entity->is_retreating = true;
    entity->goal = base;
    report_entity(side, "retreat", entity, "heads for the base");
}

static bool can_repair(const struct side *side, const struct entity *entity)
{
    (void)side;
    return entity->is_retreating && is_at_goal(entity);
}

static void repair(const struct side *side, struct entity *entity)
{
    rti_lp_measure(side->lp, REPAIRED, entity->damage);
    entity->damage = 0;
    entity->is_retreating = false;
    report_entity(side, "repair", entity, "is sound again");
}

static bool can_damage(const struct side *side, const struct entity *entity)
{
    (void)side;
    return entity->impacts > 0;
}

/* A replacement takes over the leads and the target, so losses do not thin out the traffic. */
static void damage(const struct side *side, struct entity *entity)
{
    entity->impacts--;
    if (++entity->damage < STRENGTH) {
        report_entity(side, "damage", entity, "has damage %u", entity->damage);
        return;
    }
    entity->place = entity->goal = base;
    entity->damage = 0;
    entity->is_retreating = false;
    rti_lp_measure(side->lp, LOSSES, 1);
    report_entity(side, "damage", entity, "is lost and replaced");
}

static bool can_move(const struct side *side, const struct entity *entity)
{
    (void)side;
    return entity->may_move && !is_at_goal(entity);
}

static int32_t one_nearer(int32_t from, int32_t to)
{
    return from + (to > from) - (to < from);
}

static void move(const struct side *side, struct entity *entity)
{
    entity->place.x = one_nearer(entity->place.x, entity->goal.x);
    entity->place.y = one_nearer(entity->place.y, entity->goal.y);
    entity->may_move = false;
    report_entity(side, "move", entity, "comes to (%d, %d)", entity->place.x, entity->place.y);
}

struct activity {
    bool (*condition)(const struct side *side, const struct entity *entity);
    void (*action)(const struct side *side, struct entity *entity);
};

/* In the order of the scan. */
static const struct activity activities[] = {
    /* The behavioural models decide. */
    {can_patrol, patrol},
    {can_search, search},
    {can_engage, engage},
    {can_retreat, retreat},
    {can_repair, repair},
    /* The physical model changes what the entity is. */
    {can_damage, damage},
    /* The action model moves it. */
    {can_move, move},
};

/* One pass over the conditions. Returns whether an activity fired, which ends the pass. */
static bool fire_first(const struct side *side)
{
    for (int64_t i = 0; i < side->game->entities; i++) {
        struct entity *entity = &side->state->entities[i];
        for (size_t k = 0; k < sizeof activities / sizeof *activities; k++) {
            if (activities[k].condition(side, entity)) {
                activities[k].action(side, entity);
                return true;
            }
        }
    }
    return false;
}

void activities_scan(const struct side *side)
{
    uint32_t fired = 0;
    while (fire_first(side))
        fired++;
    rti_lp_measure(side->lp, ACTIVITIES, fired);
    rti_lp_measure(side->lp, SCANS, fired + 1);
}
