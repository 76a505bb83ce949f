/* The model `wargame`: its parameters, and its entry points. README.md has the rules. */
#include "report.h"
#include "side.h"

#include <stdlib.h>
#include <string.h>

#define MOST_STEPS 1e15
#define BY_PHASE "phases"

extern const char model_fom[];

static struct game game = {
    .sides = 8,
    .entities = 5,
    .flight = 4,
    .calendar.phases = {[PEACE] = {1600, 0.05}, [WAR] = {400, 1}},
};

/* Text, as no number could stand for "not set" and read well in the help. */
static const char *coverage = BY_PHASE;

static const rti_sim_parameter parameters[] = {
    {"sides", "sides, one LP each", .integer = &game.sides, .least = 1, .most = 100000},
    {"entities", "entities of each side", .integer = &game.entities, .least = 1, .most = 100},
    {"flight", "the least steps that a message takes to another side", .integer = &game.flight,
     .least = 1, .most = MOST_STEPS},
    {"coverage",
     "the share of steps at which a side has an event; a number (0 to 1) turns the phases off",
     .text = &coverage},
    {"peace_steps", "the length of each peace", .integer = &game.calendar.phases[PEACE].steps,
     .most = MOST_STEPS},
    {"war_steps", "the length of each war", .integer = &game.calendar.phases[WAR].steps,
     .most = MOST_STEPS},
    {"peace_coverage", "the coverage in peace", .real = &game.calendar.phases[PEACE].coverage,
     .most = 1},
    {"war_coverage", "the coverage in war", .real = &game.calendar.phases[WAR].coverage, .most = 1},
    {"narrate", "print each event and activity", .flag = &game.narrate},
    {0},
};

/* With no phases, the war never ends. */
static void fix_coverage(rti_sim_setup *setup)
{
    char *end;
    double share = strtod(coverage, &end);
    if (end == coverage || *end || !(share >= 0 && share <= 1)) {
        rti_sim_refuse(setup, "coverage must be a number (0 to 1) or '" BY_PHASE "', not '%.100s'",
                       coverage);
        return;
    }
    game.calendar.phases[PEACE] = (struct phase){0};
    game.calendar.phases[WAR] = (struct phase){LAST_STEP, share};
}

static void configure(rti_sim_setup *setup)
{
    if (strcmp(coverage, BY_PHASE) != 0)
        fix_coverage(setup);
    else if (game.calendar.phases[PEACE].steps + game.calendar.phases[WAR].steps == 0)
        rti_sim_refuse(setup, "peace_steps and war_steps cannot both be 0, as each step needs a "
                              "phase; to turn the phases off, set coverage");
    game.calendar.salt = rti_random_below(rti_sim_random(setup), UINT64_MAX);
    rti_sim_set_lps(setup, (uint32_t)game.sides);
    rti_sim_set_lookahead(setup, (double)game.flight);
}

static void init(rti_lp *lp, void *state)
{
    (void)state;
    side_start(&game, lp);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    side_handle(&game, lp, state, event);
}

static void finish(rti_lp *lp, void *state)
{
    side_finish(lp, state);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {
        .name = "wargame",
        .summary = "sides patrol, hail and shell each other in whole steps, through peace and war",
        .parameters = parameters,
        .measures = report_measures,
        .event_kinds = side_event_names,
        .until = 5000,
        .step = 1,
        .state_size = sizeof(struct side_state),
        .fom = model_fom,
        .configure = configure,
        .init = init,
        .handle = handle,
        .finish = finish,
    };
    return rti_sim_main(&model, argc, argv);
}
