/* Random scenarios. The players are dealt to the quarters of the field, where each patrols around a
 * post of its own. A sortie takes one to a point in a neighbouring quarter, and back. Nothing here
 * depends on the sectors. */
#include "scenario.h"

#include <math.h>
#include <stdio.h>

enum { QUARTERS = 4 };

static const double full_turn = 6.283185307179586;
static const double golden_angle = 2.399963229728653;

/* Posts lie within this share of the field's side from the middle of their quarter. */
static const double post_spread = 0.05;

/* Speeds and ranges differ by up to this share from the one asked for. */
static const double variation = 0.1;

static struct point middle_of_quarter(const struct generator *generator, uint32_t quarter)
{
    double x = quarter % 2 ? 0.75 : 0.25;
    double y = quarter / 2 ? 0.75 : 0.25;
    return (struct point){{x * generator->field, y * generator->field}};
}

static struct point step_from(struct point from, double distance, double angle)
{
    return (struct point){{from.on[X] + distance * cos(angle), from.on[Y] + distance * sin(angle)}};
}

/* The seeds of a sunflower cover a disc evenly, however many they are. */
static struct point post_of(const struct generator *generator, uint32_t quarter, uint32_t rank)
{
    double share = (rank + 0.5) / ceil((double)generator->players / QUARTERS);
    return step_from(middle_of_quarter(generator, quarter),
                     post_spread * generator->field * sqrt(share), rank * golden_angle);
}

static struct point draw_point_near(struct point post, const struct generator *generator,
                                    rti_random *random)
{
    double distance = generator->patrol * sqrt(rti_random_uniform(random, 0, 1));
    return step_from(post, distance, rti_random_uniform(random, 0, full_turn));
}

/* A quarter's number has one bit for its column and one for its row. */
static uint32_t draw_neighbour(uint32_t quarter, rti_random *random)
{
    return quarter ^ (1U << rti_random_below(random, AXES));
}

/* They are dealt in turn, like the players, so each quarter has its share. */
static uint64_t sorties_of(uint32_t number, const struct generator *generator)
{
    int64_t each = generator->sorties / generator->players;
    return (uint64_t)each + (number < generator->sorties % generator->players);
}

static void draw_route(struct player *player, uint32_t number, const struct generator *generator,
                       rti_random *random)
{
    uint32_t home = number % QUARTERS;
    uint32_t rank = number / QUARTERS;
    route_extend(&player->route, post_of(generator, home, rank), player->speed);

    uint64_t sorties_left = sorties_of(number, generator);
    for (uint64_t left = (uint64_t)generator->route_points - 1; left > 0; left--) {
        uint32_t quarter = home;
        if (rti_random_below(random, left) < sorties_left) {
            quarter = draw_neighbour(home, random);
            sorties_left--;
        }
        struct point point = draw_point_near(post_of(generator, quarter, rank), generator, random);
        route_extend(&player->route, point, player->speed);
    }
}

static void draw_player(struct player *player, uint32_t number, const struct generator *generator,
                        rti_random *random)
{
    /* The sides take turns within a quarter, and in starting one. */
    player->side = (number / QUARTERS + number) % 2 ? RED : BLUE;
    snprintf(player->name, sizeof player->name, "%s-%u", player->side == RED ? "red" : "blue",
             (unsigned)number);
    player->size = generator->size;
    player->strength = (uint32_t)generator->strength;
    player->speed = generator->speed * rti_random_uniform(random, 1 - variation, 1 + variation);
    player->range = generator->range * rti_random_uniform(random, 1 - variation, 1 + variation);
    draw_route(player, number, generator, random);
}

void scenario_generate(struct scenario *scenario, rti_sim_setup *setup,
                       const struct generator *generator)
{
    if (generator->players * generator->route_points > MOST_POINTS_IN_ALL) {
        rti_sim_refuse(setup, "players times route_points is over the limit of %d; lower either",
                       MOST_POINTS_IN_ALL);
        return;
    }
    scenario->field = (struct point){{generator->field, generator->field}};
    scenario->count = (uint32_t)generator->players;
    scenario->players = rti_sim_allocate(setup, scenario->count, sizeof *scenario->players);
    size_t each = (size_t)generator->route_points;
    struct route_point *points = rti_sim_allocate(setup, scenario->count, each * sizeof *points);
    if (!scenario->players || !points)
        return;

    for (uint32_t i = 0; i < scenario->count; i++) {
        struct player *player = &scenario->players[i];
        player->route.points = points + i * each;
        draw_player(player, i, generator, rti_sim_random(setup));
        if (route_duration(&player->route) > LONGEST_ROUTE_SECONDS) {
            rti_sim_refuse(setup,
                           "the route of %s takes %.0f s, and the limit is %.0f; lower "
                           "route_points or raise speed",
                           player->name, route_duration(&player->route), LONGEST_ROUTE_SECONDS);
            return;
        }
    }
}
