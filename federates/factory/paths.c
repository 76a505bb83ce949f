/* Both searches sweep over the states until nothing changes, as Bellman and Ford's does. They go
 * against the order of discovery, so that only an edge which leads back costs another sweep. */
#include "paths.h"

/* A table sums delays from the exit backward, and a run adds them to its clock one by one. On the
 * longest path that a plant can have, rounding takes the two apart by less than this share. */
#define ROUNDING_MARGIN 0x1p-35

static const struct delay *delay_of(const struct structure *structure, const struct state *state)
{
    return delay_at(module_of(structure, state), state->type);
}

/* `is_clear` marks the states from which every path comes to a delay or an exit. */
static const struct state *unclear_next(const struct structure *structure,
                                        const struct state *state, const bool *is_clear)
{
    for (uint32_t i = 0; i < state->next_count; i++)
        if (!is_clear[state->next[i] - structure->states])
            return state->next[i];
    return NULL;
}

/* Returns a state that stays unclear, or NULL. */
static const struct state *clear_states(const struct structure *structure, bool *is_clear)
{
    const struct state *unclear = NULL;
    for (bool has_changed = true; has_changed;) {
        has_changed = false;
        unclear = NULL;
        for (uint32_t i = structure->reached_count; i-- > 0;) {
            const struct state *state = structure->reached[i];
            if (is_clear[state - structure->states])
                continue;
            if (delay_of(structure, state)->most > 0 || !unclear_next(structure, state, is_clear))
                has_changed = is_clear[state - structure->states] = true;
            else
                unclear = state;
        }
    }
    return unclear;
}

void paths_check_loops(const struct structure *structure, const struct network *network,
                       rti_sim_setup *setup)
{
    const struct names *modules = &structure->plant->module_names;
    bool *is_clear = rti_sim_allocate(setup, modules->count * structure->type_count, sizeof(bool));
    const struct state *state = is_clear ? clear_states(structure, is_clear) : NULL;
    if (!state)
        return;
    /* That state may only lead to the loop. So many steps end on it. */
    for (uint32_t i = 0; i < structure->reached_count; i++)
        state = unclear_next(structure, state, is_clear);
    rti_json_fail(module_of(structure, state)->source,
                  "type '%s' can go from '%s' to '%s' and round a loop with no delay at all; put a "
                  "PROCESS that takes time on the loop",
                  network->types.items[state->type], modules->items[state->module],
                  modules->items[unclear_next(structure, state, is_clear)->module]);
}

/* Lowers each time of a table to that of a way through another. Returns whether any fell. */
static bool relax(double *least, double delay, const double *onward, uint32_t count)
{
    bool has_fallen = false;
    for (uint32_t i = 0; i < count; i++) {
        if (delay + onward[i] < least[i]) {
            least[i] = delay + onward[i];
            has_fallen = true;
        }
    }
    return has_fallen;
}

static bool sweep(const struct structure *structure)
{
    bool has_fallen = false;
    for (uint32_t i = structure->reached_count; i-- > 0;) {
        const struct state *state = structure->reached[i];
        for (uint32_t k = 0; k < state->next_count; k++)
            has_fallen |= relax(state->least, delay_of(structure, state)->least,
                                state->next[k]->least, structure->exit_count);
    }
    return has_fallen;
}

static double *endless_times(rti_sim_setup *setup, size_t count)
{
    double *times = rti_sim_allocate(setup, count, sizeof *times);
    for (size_t i = 0; times && i < count; i++)
        times[i] = INFINITY;
    return times;
}

static void tabulate_resources(struct structure *structure, rti_sim_setup *setup)
{
    size_t exits = structure->exit_count;
    double *tables = endless_times(setup, structure->plant->resource_names.count * exits);
    structure->least_from_resources = tables;
    for (uint32_t i = 0; tables && i < structure->reached_count; i++) {
        const struct state *state = structure->reached[i];
        const struct module *module = module_of(structure, state);
        if (module->kind == PROCESS)
            relax(tables + module->resource * exits, 0, state->least, structure->exit_count);
    }
}

void paths_tabulate(struct structure *structure, rti_sim_setup *setup)
{
    size_t exits = structure->exit_count;
    double *tables = endless_times(setup, structure->reached_count * exits);
    if (!tables)
        return;
    for (uint32_t i = 0; i < structure->reached_count; i++) {
        struct state *state = structure->reached[i];
        state->least = tables + i * exits;
        for (uint32_t exit = 0; exit < exits; exit++)
            if (structure->exits[exit] == state->module)
                state->least[exit] = 0;
    }
    while (sweep(structure))
        continue;
    tabulate_resources(structure, setup);
}

double paths_earliest_arrival(const struct module *output, double time, double least)
{
    return fmax(time, (time + least) * (1 - ROUNDING_MARGIN)) + output->lag.least;
}
