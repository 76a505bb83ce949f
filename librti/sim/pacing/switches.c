/* How agents agree on the switch to a pace, and find that it was not enough. */
#include "sim/pacing/turn.h"
#include "sim/times.h"

static bool are_all_at(const struct agent *agent, double time)
{
    for (uint32_t other = 0; other < federates_of(agent); other++)
        if (other != self_of(agent) && agent->peers[other].next < time)
            return false;
    return true;
}

/* The receiver of the first prediction leads the switch, once all have got there. */
static void agree_on_start(struct agent *agent, struct turn *turn)
{
    const struct entry *first = board_first(&agent->board);
    if (!first || agent->next < first->prediction.fires)
        return;
    const struct start start = {later(turn->instant + turn->bound, first->counts_from),
                                first->prediction.fires};
    if (first->prediction.receiver == self_of(agent) && are_all_at(agent, start.time)) {
        agent_say(agent, turn, (struct item){ITEM_START, .start = start});
        agent->starts_led++;
    } else if (!agent->has_said_ready || agent->peers[self_of(agent)].next < start.time) {
        agent_say(agent, turn, (struct item){ITEM_READY, .starts = agent->starts});
        agent->has_said_ready = true;
    }
}

/* After a late notice, one timer can have stopped while another runs. This joins them again. */
static void pay_start(struct agent *agent, struct turn *turn)
{
    agent->owes_start_at = INFINITY;
    const struct start start = {turn->instant + turn->bound, agent->timer.time};
    if (agent->timer.is_running)
        agent_say(agent, turn, (struct item){ITEM_START, .start = start});
}

static double span_of(const struct prediction *prediction)
{
    return prediction->pace * (prediction->arrives - prediction->fires);
}

/* The instant from which a message that this federate waits for is late. */
static double deadline_of(const struct agent *agent, const struct entry *entry)
{
    const struct prediction *prediction = &entry->prediction;
    bool is_awaited = entry_stands(entry) && !entry->is_known_late &&
                      prediction->receiver == self_of(agent) && agent->timer.is_running &&
                      earlier(agent->timer.time, agent->next) >= prediction->arrives &&
                      agent->held_at > prediction->arrives;
    return is_awaited ? entry->active_since + span_of(prediction) : INFINITY;
}

static void find_late(struct agent *agent, struct turn *turn)
{
    BOARD_EACH (entry, &agent->board) {
        if (turn->instant < deadline_of(agent, entry))
            continue;
        const struct prediction *late = &entry->prediction;
        entry->is_known_late = true;
        agent->late_count++;
        const struct lateness lateness = {late->owner, late->receiver, late->arrives,
                                          span_of(late)};
        agent_say(agent, turn, (struct item){ITEM_LATE, .lateness = lateness});
    }
}

void switches_attend(struct agent *agent, struct turn *turn)
{
    timer_move(&agent->timer, &agent->board, turn->instant);
    find_late(agent, turn);
    if (agent->timer.is_about_to_start)
        return;
    if (turn->instant >= agent->owes_start_at)
        pay_start(agent, turn);
    if (!agent->timer.is_running)
        agree_on_start(agent, turn);
}

double switches_next_instant(const struct agent *agent)
{
    double instant = timer_next_instant(&agent->timer, &agent->board, agent->next);
    if (!agent->timer.is_about_to_start)
        instant = earlier(instant, agent->owes_start_at);
    BOARD_EACH (entry, &agent->board)
        instant = earlier(instant, deadline_of(agent, entry));
    return instant;
}
