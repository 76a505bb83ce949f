/* Queueing networks of plants, with one LP for each plant. */
#include "example.h"
#include "graphviz.h"
#include "plant.h"
#include "predict.h"
#include "tables.h"

#include <string.h>

extern const char model_fom[];

static const char *network_path;
static struct example example = {.plants = 2, .transfer = 0.75, .variability = 1};
static bool has_foresight = true;
static const char *show;
static struct factory factory;

/* Beyond 5/3, the example's delay of 1 to 4 could be negative. */
#define MOST_VARIABILITY 1.6

static const rti_sim_parameter parameters[] = {
    {"network", "a JSON file to run in place of the example", .text = &network_path},
    {"plants", "how many the example has, in a ring", .integer = &example.plants, .least = 1,
     .most = MOST_PLANTS},
    {"transfer", "the chance that a part of the example goes on to the next plant",
     .real = &example.transfer, .most = 1},
    {"variability", "the factor for the spread of the example's delays",
     .real = &example.variability, .most = MOST_VARIABILITY},
    {"foresight", "predict from each entity's own route, not just from lower bounds",
     .flag = &has_foresight},
    {"show", "print the structural models in place of a run: structure or graphviz", .text = &show},
    {"narrate", "print each move of an entity", .flag = &factory.narrates},
    {0},
};

static void choose_network(rti_sim_setup *setup)
{
    static const char *const of_the_example[] = {"plants", "transfer", "variability", NULL};
    if (!network_path) {
        example_make(&factory.network, setup, &example);
        return;
    }
    for (const char *const *name = of_the_example; *name; name++)
        if (rti_sim_is_set(setup, *name))
            rti_sim_refuse(
                setup, "%s shapes only the built-in example; set it or network, not both", *name);
    network_read(&factory.network, setup, rti_sim_read_json(setup, network_path));
}

static void show_structures(rti_sim_setup *setup)
{
    bool as_graph = strcmp(show, "graphviz") == 0;
    if (!as_graph && strcmp(show, "structure") != 0) {
        rti_sim_refuse(setup, "show must be structure or graphviz, not '%.100s'", show);
        return;
    }
    FILE *to = rti_sim_answer(setup);
    if (to && as_graph)
        graphviz_print(&factory.network, factory.structures, setup, to);
    else if (to)
        tables_print(&factory.network, factory.structures, setup, to);
}

static void link_plant(rti_sim_setup *setup, const struct structure *structure)
{
    uint32_t self = structure->plant->index;
    /* Even with no TRANSPORT at all, this tells the kernel that there are no other ways. */
    rti_sim_link(setup, self, self, 0);
    for (uint32_t i = 0; i < structure->output_count; i++) {
        const struct module *output = exit_module(structure, i);
        rti_sim_link(setup, self, output->plant, output->lag.least);
    }
}

static void configure(rti_sim_setup *setup)
{
    const struct network *network = &factory.network;
    choose_network(setup);
    factory.structures = structure_synthesize(network, setup);
    if (!factory.structures)
        return;
    if (show) {
        show_structures(setup);
        return;
    }
    factory.results = results_declare(network, setup);
    rti_sim_set_lps(setup, network->plant_names.count);
    rti_sim_set_until(setup, network->until);
    for (uint32_t p = 0; p < network->plant_names.count; p++)
        link_plant(setup, &factory.structures[p]);
}

static void init(rti_lp *lp, void *state)
{
    (void)state;
    plant_start(&factory, lp);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    plant_handle(&factory, lp, state, event);
}

static void finish(rti_lp *lp, void *state)
{
    struct floor floor = floor_of(&factory.structures[rti_lp_id(lp)], state);
    results_throughput(factory.results, lp, &floor);
}

static void predict(rti_forecast *forecast, uint32_t lp, double now, const void *state)
{
    struct floor floor = floor_of(&factory.structures[lp], state);
    predict_outputs(forecast, &floor, now, has_foresight);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {
        .name = "factory",
        .summary = "plants whose parts queue for resources, and move on to other plants",
        .parameters = parameters,
        .measures = total_measures,
        .event_kinds = event_kinds,
        .fom = model_fom,
        .configure = configure,
        .init = init,
        .handle = handle,
        .finish = finish,
        .predict = predict,
    };
    return rti_sim_main(&model, argc, argv);
}
