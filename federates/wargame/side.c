#include "side.h"

#include "activities.h"
#include "report.h"

#include <math.h>

/* Each lead ends in one message, so the first of these sets the traffic between the sides. */
enum { TURNS_PER_LEAD = 3, SHELLS_PER_HIT = 2 };

const char *const side_event_names[] = {[TURN] = "turn", [HAIL] = "hail", [SHELL] = "shell", NULL};

static bool one_in(const struct side *side, uint64_t count)
{
    return rti_random_below(rti_lp_random(side->lp), count) == 0;
}

static void schedule_next_turn(const struct side *side)
{
    uint32_t self = rti_lp_id(side->lp);
    double time = calendar_next_active(&side->game->calendar, self, side->step + 1);
    rti_lp_schedule_at(side->lp, self, time, TURN, NULL, 0);
}

static void take_turn(const struct side *side)
{
    const struct game *game = side->game;
    struct entity *entities = side->state->entities;
    report_side(side, "turn", side->at_war ? "at war" : "at peace");
    for (int64_t i = 0; i < game->entities; i++)
        entities[i].may_move = entities[i].may_engage = true;
    if (game->sides > 1 && one_in(side, TURNS_PER_LEAD))
        entities[rti_random_below(rti_lp_random(side->lp), (uint64_t)game->entities)].leads++;
    schedule_next_turn(side);
}

static struct entity *addressee(const struct side *side, const rti_sim_event *event)
{
    const struct message *message = event->data;
    return &side->state->entities[message->entity];
}

/* An entity that knows it has been seen gives up its course. */
static void take_hail(const struct side *side, const rti_sim_event *event)
{
    struct entity *entity = addressee(side, event);
    report_entity(side, "hail", entity, "is hailed by side %u", event->source);
    if (!entity->is_retreating)
        entity->goal = entity->place;
}

static void take_shell(const struct side *side, const rti_sim_event *event)
{
    struct entity *entity = addressee(side, event);
    bool hits = one_in(side, SHELLS_PER_HIT);
    report_entity(side, "shell", entity, "is %s by side %u", hits ? "hit" : "missed",
                  event->source);
    rti_lp_measure(side->lp, hits ? HITS : MISSES, 1);
    entity->impacts += hits;
}

/* Any kind of event counts, so that the result is measured rather than read off the calendar. */
static void count_busy_step(const struct side *side)
{
    if (side->state->last_busy_step == side->step)
        return;
    side->state->last_busy_step = side->step;
    side->state->busy_steps++;
    rti_lp_measure(side->lp, BUSY_STEPS, 1);
}

void side_start(const struct game *game, rti_lp *lp)
{
    size_t size = sizeof(struct side_state) + (size_t)game->entities * sizeof(struct entity);
    const struct side side = {.game = game, .lp = lp, .state = rti_lp_resize(lp, size)};
    if (!side.state)
        return;
    schedule_next_turn(&side);
    report_publish(&side);
}

void side_handle(const struct game *game, rti_lp *lp, struct side_state *state,
                 const rti_sim_event *event)
{
    int64_t step = (int64_t)event->time;
    const struct side side = {game, lp, state, step, calendar_is_war(&game->calendar, step)};
    count_busy_step(&side);
    if (event->kind == TURN)
        take_turn(&side);
    else if (event->kind == HAIL)
        take_hail(&side, event);
    else
        take_shell(&side, event);
    activities_scan(&side);
    report_publish(&side);
}

void side_finish(rti_lp *lp, const struct side_state *state)
{
    double steps = floor(rti_lp_now(lp));
    if (steps > 0)
        rti_lp_measure(lp, COVERAGE, (double)state->busy_steps / steps);
}
