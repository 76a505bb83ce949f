/* Follows each entity type from where it is created, through all plants. */
#include "structure.h"

#include "paths.h"

struct synthesis {
    const struct network *network;
    struct structure *structures;
    rti_sim_setup *setup;
};

static void list_exits(struct structure *structure)
{
    const struct plant *plant = structure->plant;
    for (uint32_t i = 0; i < plant->module_names.count; i++)
        if (is_output(plant, &plant->modules[i]))
            structure->exits[structure->exit_count++] = i;
    structure->output_count = structure->exit_count;
    for (uint32_t i = 0; i < plant->module_names.count; i++)
        if (plant->modules[i].kind == DISPOSE)
            structure->exits[structure->exit_count++] = i;
}

static struct state *reach(struct structure *structure, uint32_t module, uint32_t type)
{
    struct state *state = state_at(structure, module, type);
    if (!state->is_reached) {
        *state = (struct state){.module = module, .type = type, .is_reached = true};
        structure->reached[structure->reached_count++] = state;
    }
    return state;
}

static void start(struct structure *structure, const struct plant *plant, uint32_t type_count,
                  rti_sim_setup *setup)
{
    uint32_t module_count = plant->module_names.count;
    *structure = (struct structure){
        .plant = plant,
        .type_count = type_count,
        .states = rti_sim_allocate(setup, module_count * type_count, sizeof(struct state)),
        .reached = rti_sim_allocate(setup, module_count * type_count, sizeof(struct state *)),
        .exits = rti_sim_allocate(setup, module_count, sizeof(uint32_t)),
    };
    if (rti_sim_is_refused(setup))
        return;
    list_exits(structure);
    for (uint32_t i = 0; i < plant->source_count; i++)
        reach(structure, plant->sources[i], plant->modules[plant->sources[i]].type);
}

static void add_edge(struct structure *structure, struct state *from, uint32_t module,
                     uint32_t type)
{
    struct state *to = reach(structure, module, type);
    for (uint32_t i = 0; i < from->next_count; i++)
        if (from->next[i] == to)
            return;
    from->next[from->next_count++] = to;
}

/* A branch by chance is a plain edge, and a branch by type is there only for its type. */
static void add_edges(struct structure *structure, struct state *state)
{
    const struct module *module = module_of(structure, state);
    if (module->next_by_type)
        add_edge(structure, state, module->next_by_type[state->type], state->type);
    else if (module->kind != DECIDE)
        add_edge(structure, state, module->next,
                 module->kind == ASSIGN ? module->type : state->type);
    for (uint32_t i = 0; i < module->branch_count; i++)
        if (module->branches[i].chance > 0)
            add_edge(structure, state, module->branches[i].next, state->type);
}

static void check_type(const struct module *module, uint32_t type, const struct network *network)
{
    const char *name = network->types.items[type];
    if (module->kind == PROCESS && module->delays[type].shape == NO_DELAY)
        rti_json_fail(rti_json_member(module->source, "delays"),
                      "type '%s' can come here, but has no delay; add one, or a 'delay' for all "
                      "other types",
                      name);
    if (module->next_by_type && module->next_by_type[type] == NONE)
        rti_json_fail(rti_json_member(module->source, "branches"),
                      "type '%s' can come here, but has no branch; add one, or a last one with no "
                      "'type'",
                      name);
}

static void explore(const struct synthesis *synthesis, struct structure *structure,
                    struct state *state)
{
    const struct module *module = module_of(structure, state);
    check_type(module, state->type, synthesis->network);
    if (is_output(structure->plant, module))
        reach(&synthesis->structures[module->plant], module->next, state->type);
    if (is_exit(structure->plant, module))
        return;
    state->next = rti_sim_allocate(synthesis->setup, module->branch_count + 1, sizeof *state->next);
    if (!rti_sim_is_refused(synthesis->setup))
        add_edges(structure, state);
}

/* A plant can show an earlier one a new type, so it goes round until none finds more. */
static void explore_all(const struct synthesis *synthesis)
{
    uint32_t explored[MOST_PLANTS] = {0};
    for (bool has_found = true; has_found;) {
        has_found = false;
        for (uint32_t p = 0; p < synthesis->network->plant_names.count; p++) {
            struct structure *structure = &synthesis->structures[p];
            for (; explored[p] < structure->reached_count; has_found = true)
                explore(synthesis, structure, structure->reached[explored[p]++]);
        }
    }
}

const struct structure *structure_synthesize(const struct network *network, rti_sim_setup *setup)
{
    uint32_t count = network->plant_names.count;
    struct structure *structures = rti_sim_allocate(setup, count, sizeof *structures);
    for (uint32_t p = 0; p < count && !rti_sim_is_refused(setup); p++)
        start(&structures[p], &network->plants[p], network->types.count, setup);
    if (!rti_sim_is_refused(setup))
        explore_all(&(struct synthesis){network, structures, setup});
    for (uint32_t p = 0; p < count && !rti_sim_is_refused(setup); p++) {
        paths_check_loops(&structures[p], network, setup);
        paths_tabulate(&structures[p], setup);
    }
    return rti_sim_is_refused(setup) ? NULL : structures;
}
