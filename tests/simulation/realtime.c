/* An operator who changes the pace at random, and the rules of docs/realtime.md. The referee keeps
 * a paced time of its own, and reads the grants from the log. */
#include "world.h"

#include "core/member.h"

/* Deadlines are rounded to nanoseconds. */
enum { ROUNDING_NS = 2 };

static struct federation *federation_of(struct world *world)
{
    return map_get_name(&world->core.federations_by_name, "run");
}

static bool is_on(const struct world *world)
{
    return world->pace.is_paused || world->pace.ratio > 0;
}

/* How far the paced time is beyond its origin, that many nanoseconds from now. */
static moment progress(const struct world *world, int nanoseconds)
{
    const struct paced_time *pace = &world->pace;
    if (pace->is_paused || !pace->has_started)
        return 0;
    return later(0, (moment)(world->now - pace->since) + nanoseconds) * pace->ratio / 1e9L;
}

static bool is_the_end(const struct world *world, moment time)
{
    return time >= moment_before(world->type, moment_final(world->type));
}

static bool has_no_deadline(const struct world *world, moment time)
{
    return !is_on(world) || (is_the_end(world, time) && !world->pace.is_paused);
}

static bool may_be_due(const struct world *world, moment time)
{
    moment origin = world->pace.origin;
    return has_no_deadline(world, time) ||
           time - origin <= progress(world, ROUNDING_NS) + world->unit * 1e-6L ||
           (world->type == RTI_TIME_FLOAT && time <= (double)origin);
}

static bool is_surely_due(const struct world *world, moment time)
{
    return has_no_deadline(world, time) ||
           time - world->pace.origin <= progress(world, -ROUNDING_NS) - world->unit * 1e-9L ||
           time <= world->pace.origin;
}

static moment moment_of_key(const struct world *world, time_key key)
{
    return moment_of(key_to_time(world->type, key));
}

/* From a federation that ran free, it is a time that has been granted at most. Otherwise it goes
 * on from where it is, or drops a backlog: back to a time that has been granted at least. */
static void check_point_of_change(struct world *world, moment origin, moment step)
{
    const struct paced_time *pace = &world->pace;
    moment expected = earlier(pace->origin + progress(world, 0) + step, moment_final(world->type));
    moment error = world->unit * 1e-6L + expected * 0x1p-53L + pace->ratio * ROUNDING_NS / 1e9L;
    if (!is_on(world)) {
        require(world->nodes, origin <= pace->latest + step + error, "the paced time starts ahead");
        return;
    }
    bool may_drop = !pace->is_paused && pace->has_started;
    require(world->nodes,
            origin <= expected + error &&
                origin >= (may_drop ? pace->latest_paced + step : expected) - error,
            "the paced time jumps from %.21Lg to %.21Lg", expected, origin);
    world->verdict.tallies[TALLY_BACKLOGS_DROPPED] += origin < expected - error;
}

static void note_change(struct world *world, const char *change)
{
    struct paced_time *pace = &world->pace;
    moment origin = federation_of(world)->pace.clock.origin;
    bool is_step = strcmp(change, "step") == 0;
    check_point_of_change(world, origin, is_step ? pace->last_step : 0);
    if (!is_on(world))
        pace->latest_paced = 0;
    pace->origin = origin;
    pace->since = world->now;
    if (strcmp(change, "ratio") == 0 || strcmp(change, "free") == 0)
        pace->ratio = strcmp(change, "ratio") == 0 ? pace->last_ratio : 0;
    else
        pace->is_paused = strcmp(change, "resume") != 0;
    pace->has_started &= pace->ratio > 0;
    EACH_NODE (node, world)
        node->old_horizon =
            node->peer.member ? moment_of_key(world, node->peer.member->horizon) : 0;
}

static void note_start(struct world *world)
{
    require(world->nodes, !world->pace.has_started, "the clock starts again, at %.21Lg",
            world->pace.origin);
    world->pace.has_started = true;
    world->pace.since = world->now;
}

static void check_grant(struct node *node, const struct advance_record *advance)
{
    struct world *world = node->world;
    struct paced_time *pace = &world->pace;
    moment time = moment_of(advance->granted);
    bool moves = time > moment_of_key(world, node->peer.member->timeline.time);
    if (!is_the_end(world, time))
        pace->latest = later(pace->latest, time);
    /* A grant that crosses a recall moves the paced time on, but not to the end. */
    if (!is_on(world) || (time < node->old_horizon && is_the_end(world, time)))
        return;
    if (time < node->old_horizon && federation_of(world)->pace.clock.origin == time &&
        !is_surely_due(world, time)) {
        pace->origin = time;
        pace->since = world->now;
        world->verdict.tallies[TALLY_OLD_HORIZONS_USED]++;
    }
    require(node, !moves || may_be_due(world, time), "was granted %.21Lg before its deadline",
            time);
    if (moves && !is_the_end(world, time))
        pace->latest_paced = later(pace->latest_paced, time);
    world->verdict.tallies[TALLY_HELD_BY_PACE] += advance->hold == HOLD_PACE;
    world->verdict.tallies[TALLY_HELD_BY_PAUSE] += advance->hold == HOLD_PAUSE;
}

/* A flush brings every message, and those of a step come with its grant. */
static void check_delivery(const struct node *node, const struct delivery_record *delivery)
{
    const struct timeline *timeline = &node->peer.member->timeline;
    moment time = moment_of(delivery->time);
    if (delivery->order == RTI_ORDER_TIMESTAMP && timeline->request &&
        !flushes(timeline->request) && timeline->request != REQUEST_STEP)
        require(node,
                may_be_due(node->world, time) || time < node->old_horizon ||
                    time <= moment_of_key(node->world, timeline->time),
                "got a message for %.21Lg before its deadline", time);
}

void realtime_read_log(struct world *world, const struct record *record)
{
    bool is_service = record->kind == RECORD_SERVICE;
    bool is_pace = is_service && strcmp(record->service.name, "pace") == 0;
    if (record->kind == RECORD_DESTROYED)
        world->pace = (struct paced_time){0};
    else if (is_service && strcmp(record->service.name, "regulate") == 0)
        world->pace.latest = later(world->pace.latest, moment_of(record->service.time));
    else if (is_pace && strcmp(record->service.subject, "start") == 0)
        note_start(world);
    else if (is_pace)
        note_change(world, record->service.subject);
    EACH_NODE (node, world) {
        if (!node->peer.member || node->peer.member->id != record->federate)
            continue;
        if (record->kind == RECORD_ADVANCE)
            check_grant(node, &record->advance);
        else if (record->kind == RECORD_DELIVERY)
            check_delivery(node, &record->delivery);
    }
}

void realtime_check_horizons(struct world *world)
{
    EACH_NODE (node, world) {
        const struct member *member = node->connected ? node->peer.member : NULL;
        if (!member || !member->horizon)
            continue;
        moment horizon = moment_of_key(world, member->horizon);
        require(node,
                may_be_due(world, moment_before(world->type, horizon)) ||
                    (member->recalled && horizon == node->old_horizon),
                "holds a horizon beyond the paced time, at %.21Lg", horizon);
    }
}

bool realtime_may_hold(const struct node *node, moment time)
{
    struct world *world = node->world;
    /* A flush that waits for an earlier GALT is not woken because GALT has reached the end. */
    const struct heap_node *held = &node->peer.member->held;
    if (node->standing.request == REQUEST_FLUSH_NEXT && is_the_end(world, time) && held->place)
        time = moment_of_key(world, held->key);
    if (time <= node->standing.time || is_surely_due(world, time))
        return false;
    const struct paced_time *pace = &world->pace;
    moment wait = (time - pace->origin) * 1e9L / pace->ratio;
    require(node, pace->is_paused || pace->has_started, "waits for a clock that has not started");
    require(node,
            pace->is_paused ||
                (moment)core_deadline(&world->core) <= pace->since + wait + ROUNDING_NS,
            "waits for %.21Lg, and the host would sleep past that", time);
    world->verdict.tallies[TALLY_PACED_WAITS]++;
    return true;
}

moment realtime_ceiling(const struct node *node)
{
    return moment_of_key(node->world, node->peer.member->ceiling);
}

static void give_order(struct world *world, enum pace_action action)
{
    struct paced_time *pace = &world->pace;
    uint64_t *random = &world->operators_random;
    if (!federation_of(world))
        return;
    /* A unit of time takes from 3 to 300 moves. */
    pace->last_ratio = (double)world->unit * 1e6 / (double)(3 + draw(random, 298));
    pace->last_step = moment_add(world->type, world->unit * (moment)(1 + draw(random, 5)), 0);
    struct pace_frame order = {"run", (wire_u8)action, pace->last_ratio, (wire_u8)world->type, 0};
    key_from_time(moment_to_time(world->type, pace->last_step), &order.amount);
    core_handle(&world->operators_peer, FRAME(PACE, .pace = order), world->now);
    peer_wrote(&world->operators_peer, world->operators_peer.outbox.size);
}

void realtime_open(struct world *world)
{
    world->operators_random = world->scenario.programs * 31 + world->scenario.schedule;
    world->orders_left = 10 + (unsigned)draw(&world->operators_random, 60);
    core_connect(&world->core, &world->operators_peer);
    core_handle(&world->operators_peer, FRAME(HELLO, .hello = {PROTOCOL_MAGIC, PROTOCOL_VERSION}),
                0);
}

static void give_any_order(struct world *world)
{
    static const enum pace_action actions[] = {PACE_SET_RATIO, PACE_SET_RATIO, PACE_CLEAR_RATIO,
                                               PACE_PAUSE,     PACE_STEP,      PACE_RESUME,
                                               PACE_RESUME,    PACE_RESUME};
    world->orders_left--;
    give_order(world, actions[draw(&world->operators_random, sizeof actions / sizeof *actions)]);
}

void realtime_meddle(struct world *world)
{
    if (world->orders_left > 0 && draw(&world->operators_random, 100) == 0)
        give_any_order(world);
}

bool realtime_move_on(struct world *world)
{
    if (!is_on(world))
        return false;
    if (world->orders_left == 0) {
        give_order(world, PACE_CLEAR_RATIO);
        give_order(world, PACE_RESUME);
    } else if (core_deadline(&world->core) < world->now + MILLISECOND) {
        world->now = key_max(world->now, core_deadline(&world->core));
        core_tick(&world->core, world->now);
    } else {
        give_any_order(world);
    }
    return true;
}
