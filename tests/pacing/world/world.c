#include "world.h"

#include "sim/pacing/agent.h"
#include "sim/times.h"
#include "support/test.h"

#include <stdlib.h>

/* A federate wakes that much later than it asks, so that rounding cannot wake it too early. */
#define SLACK 1e-7
#define LONGEST_RUN 1000.0

/* A part, or else a notice. */
struct letter {
    double due;
    uint32_t from;
    struct part part;
    size_t size;
    void *notice;
};

struct line {
    struct buffer letters;
    double last_due;
};

struct site {
    struct shop shop;
    struct agent agent;
    struct line up;
    struct line down;
    double clock_offset;
    double busy_until;
    double alarm;
    bool is_done;
};

struct world {
    const struct town *town;
    const struct weather *weather;
    unsigned seed;
    double now;
    struct site sites[MOST_SHOPS];
    struct findings findings;
};

static void require(bool condition, const struct world *world, const char *fault)
{
    if (!condition)
        ck_abort_msg("seed %u, second %.6f: %s", world->weather->seed, world->now, fault);
}

static double chance(struct world *world)
{
    return (double)rand_r(&world->seed) / RAND_MAX;
}

static bool is_stormy(const struct world *world)
{
    return world->now >= world->weather->storm_start;
}

static double clock_of(const struct world *world, const struct site *site)
{
    bool has_jumped = is_stormy(world) && site->shop.index == world->town->shops - 1;
    return world->now + site->clock_offset + (has_jumped ? world->weather->clock_jump : 0);
}

static void post(struct world *world, struct line *line, struct letter letter)
{
    const struct weather *weather = world->weather;
    double delay = weather->latency / 2 * (0.2 + 0.8 * chance(world));
    if (is_stormy(world) && chance(world) < weather->storm_chance)
        delay += weather->storm_delay * chance(world);
    letter.due = line->last_due = later(line->last_due, world->now + delay);
    if (letter.notice)
        letter.notice = memcpy(malloc(letter.size), letter.notice, letter.size);
    require(buffer_append(&line->letters, &letter, sizeof letter), world, "out of memory");
}

static double due_on(const struct line *line)
{
    const struct letter *first = (const void *)buffer_data(&line->letters);
    return buffer_size(&line->letters) > 0 ? first->due : INFINITY;
}

static struct letter take(struct line *line)
{
    struct letter letter = *(const struct letter *)buffer_data(&line->letters);
    buffer_consume(&line->letters, sizeof letter);
    return letter;
}

static void forward(struct world *world, struct letter letter)
{
    for (uint32_t to = 0; to < world->town->shops; to++)
        if (letter.notice ? to != letter.from : to == letter.part.shop)
            post(world, &world->sites[to].down, letter);
    free(letter.notice);
}

static void receive(struct world *world, struct site *site, struct letter letter)
{
    if (letter.notice) {
        require(agent_hear(&site->agent, letter.from, letter.notice, letter.size,
                           clock_of(world, site)) == AGENT_OK,
                world, "a notice is refused");
        free(letter.notice);
        return;
    }
    require(letter.part.time > site->shop.now && letter.part.time >= agent_safe(&site->agent),
            world, "a part comes in the past");
    world->findings.parts_overdue +=
        site->agent.timer.is_running && site->agent.timer.time >= letter.part.time;
    shop_take(&site->shop, letter.part);
}

static void take_turn(struct world *world, struct site *site)
{
    struct agent *agent = &site->agent;
    const struct prospects prospects = shop_predict(&site->shop);
    require(agent_turn(agent, clock_of(world, site), shop_next_time(&site->shop), &prospects) ==
                AGENT_OK,
            world, "a turn fails");
    if (buffer_size(&agent->notice) > 0)
        post(world, &site->up,
             (struct letter){.from = site->shop.index,
                             .size = buffer_size(&agent->notice),
                             .notice = buffer_data(&agent->notice)});
}

static void run_event(struct world *world, struct site *site)
{
    const struct timer *timer = &site->agent.timer;
    double time = shop_next_time(&site->shop);
    BOARD_EACH (entry, &site->agent.board)
        require(!entry_stands(entry) || time < entry->prediction.fires ||
                    (timer->is_running && time <= timer->time),
                world, "an event beyond a prediction is not paced");
    struct part part;
    site->busy_until = site->alarm = world->now + world->weather->work;
    if (!shop_run(&site->shop, &part))
        return;
    world->findings.parts_sent++;
    post(world, &site->up, (struct letter){.from = site->shop.index, .part = part});
    require(outputs_note_send(&site->agent.outputs, part.shop,
                              lag_between(site->shop.index, part.shop), part.time),
            world, "out of memory");
}

static void attend(struct world *world, struct site *site)
{
    while (due_on(&site->down) <= world->now)
        receive(world, site, take(&site->down));
    site->alarm = INFINITY;
    if (site->is_done)
        return;
    take_turn(world, site);
    double next = shop_next_time(&site->shop);
    site->is_done = earlier(next, agent_safe(&site->agent)) > world->town->until;
    if (next < agent_limit(&site->agent))
        run_event(world, site);
    else if (!site->is_done)
        site->alarm =
            world->now + SLACK + later(0, agent_next_clock(&site->agent) - clock_of(world, site));
}

static double wakes_at(const struct site *site)
{
    return later(site->busy_until, earlier(site->alarm, due_on(&site->down)));
}

/* False once nothing is left to happen. */
static bool step(struct world *world)
{
    struct site *end = world->sites + world->town->shops;
    struct site *first = world->sites;
    for (struct site *site = first; site < end; site++)
        if (earlier(wakes_at(site), due_on(&site->up)) <
            earlier(wakes_at(first), due_on(&first->up)))
            first = site;
    double instant = earlier(wakes_at(first), due_on(&first->up));
    if (isinf(instant))
        return false;
    world->now = instant;
    require(instant < LONGEST_RUN, world, "the run hangs");
    if (due_on(&first->up) == instant)
        forward(world, take(&first->up));
    else
        attend(world, first);
    return true;
}

/* Of two agents that wait for the same start, when each will take it to be due. */
static void compare_starts(struct world *world)
{
    const struct site *lead = world->sites;
    const struct timer *own = &lead->agent.timer;
    for (const struct site *site = lead + 1; site < lead + world->town->shops; site++) {
        const struct timer *timer = &site->agent.timer;
        if (!own->is_about_to_start || !timer->is_about_to_start ||
            site->agent.starts != lead->agent.starts)
            continue;
        double wait =
            timer->start.instant - clocks_instant(&site->agent.clocks, clock_of(world, site));
        double own_wait = own->start.instant - clock_of(world, lead);
        world->findings.start_spread = later(world->findings.start_spread, fabs(wait - own_wait));
    }
}

static void open_site(struct world *world, uint32_t index)
{
    const struct weather *weather = world->weather;
    const struct town *town = world->town;
    struct site *site = &world->sites[index];
    const struct agent_settings settings = {
        {index, town->shops, LEAST_LAG, town->until, weather->budget}, weather->given_latency, 0};
    shop_open(&site->shop, town, index, weather->seed);
    require(agent_init(&site->agent, settings) == AGENT_OK, world, "out of memory");
    site->clock_offset = 10 + 1000 * chance(world);
    site->busy_until = 0.01 * chance(world);
}

static void close_site(struct world *world, struct site *site)
{
    struct findings *findings = &world->findings;
    const struct agent *agent = &site->agent;
    require(site->is_done, world, "a shop waits for ever");
    findings->histories[site->shop.index] = site->shop.history;
    findings->late += agent->late_count;
    findings->starts += agent->starts_led;
    findings->updates += agent->outputs.updates;
    findings->withdrawals += agent->outputs.withdrawals;
    findings->seconds_paced = later(findings->seconds_paced, agent->timer.seconds_run);
    findings->largest_bound = later(findings->largest_bound, agent->largest_bound);
    agent_free(&site->agent);
    buffer_free(&site->up.letters);
    buffer_free(&site->down.letters);
}

struct findings world_run(const struct town *town, const struct weather *weather)
{
    static struct world world;
    world = (struct world){.town = town, .weather = weather, .seed = weather->seed};
    for (uint32_t i = 0; i < town->shops; i++)
        open_site(&world, i);
    while (step(&world))
        compare_starts(&world);
    world.findings.seconds = world.now;
    world.findings.lead_knows_of_late = world.sites[0].agent.has_seen_late;
    for (uint32_t i = 0; i < town->shops; i++)
        close_site(&world, &world.sites[i]);
    return world.findings;
}

struct findings world_run_in_sequence(const struct town *town, unsigned seed)
{
    static struct shop shops[MOST_SHOPS];
    struct findings findings = {0};
    for (uint32_t i = 0; i < town->shops; i++)
        shop_open(&shops[i], town, i, seed);
    for (;;) {
        struct shop *first = shops;
        for (struct shop *shop = shops; shop < shops + town->shops; shop++)
            if (shop_next_time(shop) < shop_next_time(first))
                first = shop;
        struct part part;
        if (isinf(shop_next_time(first)))
            return findings;
        if (shop_run(first, &part))
            shop_take(&shops[part.shop], part);
        findings.histories[first->index] = first->history;
    }
}
