/* The model `clinic`: its parameters, links and entry points. README.md has the rules. */
#include "centre.h"
#include "measures.h"
#include "placement.h"
#include "village.h"

#include <math.h>

#define LONGEST 1e9

extern const char model_fom[];

static struct care care = {
    .arrival_rate = 0.3,
    .arrivals_until = INFINITY,
    .assessment = 0.3,
    .treatment = 1,
    .treatment_chance = 0.9,
    .travel = 0.1,
    .feedback = true,
};

static const char *placement_name = "subtree";
static struct placement placement;

static const rti_sim_parameter parameters[] = {
    {"arrival_rate", "patients for each village and unit of time", .real = &care.arrival_rate,
     .most = 1000},
    {"arrivals_until", "nobody falls ill from this time on", .real = &care.arrivals_until,
     .most = INFINITY},
    {"assessment", "the time to assess a patient", .real = &care.assessment, .most = LONGEST},
    {"treatment", "the time to treat one", .real = &care.treatment, .most = LONGEST},
    {"treatment_chance", "the chance that a centre below the top treats, and does not refer",
     .real = &care.treatment_chance, .most = 1},
    {"travel", "the time of each journey; it is the delay of every link", .real = &care.travel,
     .most = LONGEST},
    {"feedback", "treated patients return to their village", .flag = &care.feedback},
    {"placement", "the model's mapping: " PLACEMENT_NAMES, .text = &placement_name},
    {0},
};

static const char *const event_names[] = {
    [ILLNESS] = "illness", [VISIT] = "visit",   [ASSESSED] = "assessed",
    [TREATED] = "treated", [RETURN] = "return", NULL,
};

/* A patient goes straight home from any centre on the way to the top. */
static void link_ways_home(rti_sim_setup *setup, uint32_t village)
{
    for (uint32_t centre = tree_centre_of(village); centre != TOP; centre = tree_parent(centre))
        rti_sim_link(setup, centre, village, care.travel);
    rti_sim_link(setup, TOP, village, care.travel);
}

static void configure(rti_sim_setup *setup)
{
    for (uint32_t centre = 0; centre < CENTRES; centre++) {
        rti_sim_link(setup, tree_village_of(centre), centre, care.travel);
        if (centre != TOP)
            rti_sim_link(setup, centre, tree_parent(centre), care.travel);
        if (care.feedback)
            link_ways_home(setup, tree_village_of(centre));
    }
    if (!placement_make(&placement, placement_name, rti_sim_random(setup)))
        rti_sim_refuse(setup, "placement must be " PLACEMENT_NAMES ", not '%.100s'",
                       placement_name);
}

static void init(rti_lp *lp, void *state)
{
    (void)state;
    if (rti_lp_id(lp) < CENTRES)
        centre_start(lp);
    else
        village_start(&care, lp);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    if (rti_lp_id(lp) < CENTRES)
        centre_handle(&care, lp, state, event);
    else
        village_handle(&care, lp, state, event);
}

static uint32_t map(uint32_t lp, uint32_t federates)
{
    return placement_federate(&placement, lp, federates);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {
        .name = "clinic",
        .summary =
            "a tree of health centres that treat the patients of their villages or refer them",
        .parameters = parameters,
        .measures = measures,
        .event_kinds = event_names,
        .lps = LPS,
        .until = 200,
        .fom = model_fom,
        .configure = configure,
        .init = init,
        .handle = handle,
        .map = map,
    };
    return rti_sim_main(&model, argc, argv);
}
