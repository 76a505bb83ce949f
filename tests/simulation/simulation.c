/* The scheduler. */
#include "world.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>

bool require(const struct node *node, bool holds, const char *format, ...)
{
    char *fault = node->world->verdict.fault;
    if (holds || *fault)
        return holds;
    int length = sprintf(fault, "%s: ", node->name);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(fault + length, sizeof node->world->verdict.fault - (size_t)length, format,
              arguments);
    va_end(arguments);
    return false;
}

static bool is_sound(const struct world *world)
{
    return !world->verdict.fault[0];
}

/* Some runs cross 2^53, where a float lookahead is lost in rounding, or reach the final time. */
static void choose_time(struct world *world, uint64_t *random)
{
    world->type = draw(random, 2) ? RTI_TIME_FLOAT : RTI_TIME_INTEGER;
    world->unit = world->type == RTI_TIME_INTEGER ? 1 : draw(random, 2) ? 0.25L : (moment)0.1;
    uint64_t choice = draw(random, 8);
    if (choice == 0)
        world->origin = 0x1p53L - 8;
    else if (choice == 1 && world->type == RTI_TIME_INTEGER)
        world->origin = moment_final(world->type) - 60;
}

static void choose_steps(struct world *world, uint64_t *random)
{
    bool has_grid = world->type == RTI_TIME_INTEGER || world->origin == 0;
    if (!has_grid || draw(random, 5) < 3)
        return;
    moment size = world->unit * (moment)(1 + draw(random, 3));
    world->step_size = moment_add(world->type, size, 0);
    world->step_options = (rti_stepping_options){
        .technique = draw(random, 2) ? RTI_STEP_ADAPTIVE : (rti_step_technique)draw(random, 3),
        .cap = 1 + (uint32_t)draw(random, 12),
        .dense = 0.1 * (double)(1 + draw(random, 9))};
}

static void read_log(void *context, const struct record *record)
{
    struct world *world = context;
    if (world->step_size)
        steps_read_log(world, record);
    gvt_read_log(world, record);
    if (world->scenario.is_paced)
        realtime_read_log(world, record);
}

static void world_init(struct world *world, struct scenario scenario)
{
    uint64_t random = scenario.programs;
    world->scenario = scenario;
    world->random = draw(&random, UINT64_MAX) + scenario.schedule * 0x2545f4914f6cdd1d;
    core_init(&world->core, DEFAULT_LIMITS, (struct record_sink){0});
    choose_time(world, &random);
    choose_steps(world, &random);
    if (world->step_size || draw(&random, 4) || scenario.is_paced)
        world->core.sink = (struct record_sink){LOG_TRACE, read_log, world};
    realtime_open(world);
    world->has_promises = draw(&random, 2);
    world->has_links = draw(&random, 2);
    world->node_count = 2 + draw(&random, MOST_NODES - 1);
    uint64_t first_name = draw(&random, MOST_NODES);
    EACH_NODE (node, world) {
        node->world = world;
        node->index = (size_t)(node - world->nodes);
        node->name[0] = (char)('A' + (first_name + node->index) % MOST_NODES);
        node->random = draw(&random, UINT64_MAX);
        node->steps_left = (unsigned)draw(&random, MOST_STEPS);
        session_init(&node->session);
        program_init(node);
    }
}

/* Makes some programs and some directions of some connections much slower than the rest. */
static void choose_speeds(struct world *world)
{
    EACH_NODE (node, world)
        for (size_t i = 0; i < sizeof node->sloth / sizeof *node->sloth; i++)
            node->sloth[i] = draw(&world->random, 4) ? 1 : 1 + (unsigned)draw(&world->random, 20);
}

static bool move_all(struct node *node)
{
    bool moved = false;
    while (is_sound(node->world) &&
           (network_move_up(node) || network_move_down(node) || program_take(node)))
        moved = true;
    return moved;
}

/* Lets every frame arrive and every event be taken, while the programs make no calls. */
static bool come_to_rest(struct world *world)
{
    bool moved_at_all = false;
    for (bool moved = true; moved; moved_at_all |= moved) {
        moved = false;
        EACH_NODE (node, world)
            moved |= move_all(node);
        if (core_deadline(&world->core) <= world->now) {
            core_tick(&world->core, world->now);
            moved = true;
        }
    }
    return moved_at_all;
}

static void check_galt_query(struct node *node, moment galt)
{
    struct call call;
    session_call(&node->session, BARE_FRAME(QUERY_GALT), &call);
    move_all(node);
    if (!call.answered) {
        require(node, false, "got no answer");
        list_remove(&call.link);
        return;
    }
    rti_time_type type = node->world->type;
    moment answer = moment_of(key_to_time(type, call.number));
    FORESEE(node, answer == (galt == NEVER ? NEVER : earlier(galt, moment_final(type))),
            "has GALT %.21Lg and not %.21Lg", answer, galt);
    node->world->verdict.tallies[TALLY_GALTS_CHECKED]++;
}

static void audit(struct world *world)
{
    moment galts[MOST_NODES];
    if (!rules_find_galts(world, galts))
        return;
    EACH_NODE (node, world) {
        if (!is_present(node) || !is_sound(world))
            continue;
        reach_check_informed(node);
        rules_check_at_rest(node, galts[node->index]);
        check_galt_query(node, galts[node->index]);
    }
}

/* Now and then so much time passes that a recall is given up. */
static void pass_time(struct world *world)
{
    bool times_out = !list_is_empty(&world->core.recalling) && draw(&world->random, 16) == 0;
    world->now += times_out ? SECOND : MICROSECOND;
    world->verdict.tallies[TALLY_RECALLS_TIMED_OUT] += times_out;
    core_tick(&world->core, world->now);
    if (world->scenario.is_paced) {
        realtime_check_horizons(world);
        realtime_meddle(world);
    }
}

static void make_random_move(struct world *world)
{
    struct node *node = &world->nodes[draw(&world->random, world->node_count)];
    uint64_t part = draw(&world->random, 3);
    if (draw(&world->random, node->sloth[part]) > 0)
        return;
    pass_time(world);
    if (part == 0)
        network_move_up(node);
    else if (part == 1)
        network_move_down(node);
    else if (draw(&world->random, 4) == 0 || !program_take(node))
        program_act(node);
}

/* Brings each to the start in turn, so that their roles do not depend on the schedule. */
static void set_all_up(struct world *world)
{
    EACH_NODE (node, world) {
        while (node->stage < STAGE_RUNNING && is_sound(world)) {
            require(node, program_act(node), "hangs at the start");
            come_to_rest(world);
        }
    }
}

static bool let_all_act(struct world *world, bool is_stuck)
{
    bool moved = false;
    world->is_stuck = is_stuck;
    EACH_NODE (node, world)
        moved |= program_act(node);
    world->is_stuck = false;
    return moved;
}

static void run(struct world *world)
{
    if (world->scenario.repeatable)
        set_all_up(world);
    for (bool moved = true; moved && is_sound(world);) {
        choose_speeds(world);
        for (uint64_t moves = draw(&world->random, 400); moves > 0 && is_sound(world); moves--)
            make_random_move(world);
        come_to_rest(world);
        audit(world);
        moved = let_all_act(world, false) || realtime_move_on(world) || let_all_act(world, true);
    }
}

static void check_end(struct node *node)
{
    const struct standing *standing = &node->standing;
    if (node->stage != STAGE_DONE &&
        require(node,
                !standing->request && !standing->wants_regulation && !standing->wants_constraint,
                "waits for ever"))
        ledger_check_complete(node);
    node->world->verdict.digest = node->world->verdict.digest * 31 + node->digest;
}

struct verdict simulate(struct scenario scenario)
{
    struct world *world = calloc(1, sizeof *world);
    if (!world)
        return (struct verdict){.fault = "out of memory"};
    world_init(world, scenario);
    run(world);
    EACH_NODE (node, world)
        check_end(node);
    EACH_NODE (node, world)
        network_free(node);
    core_disconnect(&world->operators_peer, world->now);
    core_free(&world->core, world->now);
    struct verdict verdict = world->verdict;
    free(world);
    return verdict;
}
