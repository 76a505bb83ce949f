/* The model `pucks`: its parameters, and its entry points. README.md has the rules. */
#include "events.h"
#include "report.h"
#include "turns.h"

#include <math.h>

extern const char model_fom[];

static struct game game = {
    .table = {.length = {20, 20}, .sectors = {4, 4}},
    .survey_period = 100,
};
static int64_t pucks = 64;
static double speed = 0.02;
static const char *scenario_path = "";

static const rti_sim_parameter parameters[] = {
    {"pucks", "how many discs", .integer = &pucks, .least = 1, .most = MOST_PUCKS},
    {"speed", "the root of their mean square speed, in diameters per unit of time", .real = &speed,
     .least = 1 / MOST_SPEED, .most = MOST_SPEED},
    {"scenario", "a JSON file with the pucks, in place of those two", .text = &scenario_path},
    {"width", "of the table, in diameters", .real = &game.table.length[X], .least = 2.5,
     .most = 10000},
    {"height", "of the table, in diameters", .real = &game.table.length[Y], .least = 2.5,
     .most = 10000},
    {"columns", "of sectors, one LP each", .integer = &game.table.sectors[X], .least = 1,
     .most = 64},
    {"rows", "of sectors", .integer = &game.table.sectors[Y], .least = 1, .most = 64},
    {"survey", "the time between a sector's samples of all gaps; 0 for none",
     .real = &game.survey_period, .most = INFINITY},
    {"narrate", "print each start, collision, bounce and hand-over", .flag = &game.narrate},
    {0},
};

/* That of a puck with all the energy. */
static double top_speed(const struct scenario *scenario)
{
    double energy = 0;
    for (uint32_t i = 0; i < scenario->count; i++)
        energy += motion_energy(&scenario->starts[i]);
    return sqrt(2 * energy);
}

static void configure(rti_sim_setup *setup)
{
    table_lay_out(&game.table, setup);
    if (scenario_path[0])
        scenario_read(&game.scenario, setup, &game.table, scenario_path);
    else
        scenario_generate(&game.scenario, setup, &game.table, (uint32_t)pucks, speed);
    if (rti_sim_is_refused(setup))
        return;
    pucks = game.scenario.count;
    game.horizon = turn_horizon(game.scenario.count, top_speed(&game.scenario));
}

static void init(rti_lp *lp, void *state)
{
    sector_start(&(struct sector){&game, lp, state});
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    sector_handle(&(struct sector){&game, lp, state}, event);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {
        .name = "pucks",
        .summary = "discs collide with each other and with the cushions, on a grid of sectors",
        .parameters = parameters,
        .measures = report_measures,
        .event_kinds = event_names,
        .until = 5000,
        .state_size = sizeof(struct sector_state),
        .promises = true,
        .fom = model_fom,
        .configure = configure,
        .init = init,
        .handle = handle,
    };
    return rti_sim_main(&model, argc, argv);
}
