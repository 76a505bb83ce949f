#include "automaton.h"

#include <stdarg.h>
#include <string.h>

bool automaton_starts_at(const struct automaton *automaton, const struct state *state)
{
    enum module_kind kind = module_of(automaton->structure, state)->kind;
    return state->type == automaton->type && (kind == CREATE || kind == ENTER);
}

static void include(struct automaton *automaton, const struct state *state, bool *is_included)
{
    ptrdiff_t index = state - automaton->structure->states;
    if (!is_included[index])
        automaton->states[automaton->state_count++] = state;
    is_included[index] = true;
}

/* A type that only an ASSIGN gives in this plant starts wherever it can be. */
static void include_starts(struct automaton *automaton, bool *is_included)
{
    const struct structure *structure = automaton->structure;
    for (uint32_t i = 0; i < structure->reached_count; i++)
        if (automaton_starts_at(automaton, structure->reached[i]))
            include(automaton, structure->reached[i], is_included);
    if (automaton->state_count > 0)
        return;
    for (uint32_t i = 0; i < structure->reached_count; i++)
        if (structure->reached[i]->type == automaton->type)
            include(automaton, structure->reached[i], is_included);
}

static void find_states(struct automaton *automaton, bool *is_included)
{
    const struct structure *structure = automaton->structure;
    size_t all = (size_t)structure->plant->module_names.count * structure->type_count;
    memset(is_included, 0, all * sizeof *is_included);
    automaton->state_count = 0;
    include_starts(automaton, is_included);
    for (uint32_t i = 0; i < automaton->state_count; i++)
        for (uint32_t k = 0; k < automaton->states[i]->next_count; k++)
            include(automaton, automaton->states[i]->next[k], is_included);

    automaton->state_count = 0;
    for (size_t i = 0; i < all; i++)
        if (is_included[i])
            automaton->states[automaton->state_count++] = &structure->states[i];
}

static bool can_get_to(const struct automaton *automaton, uint32_t exit)
{
    for (uint32_t i = 0; i < automaton->state_count; i++)
        if (isfinite(automaton->states[i]->least[exit]))
            return true;
    return false;
}

static void find_exits(struct automaton *automaton)
{
    automaton->exit_count = 0;
    for (uint32_t exit = 0; exit < automaton->structure->exit_count; exit++)
        if (can_get_to(automaton, exit))
            automaton->exits[automaton->exit_count++] = exit;
}

void automata_print(const struct network *network, const struct structure *structures,
                    rti_sim_setup *setup, automaton_printer *print, FILE *to)
{
    size_t most_states = (size_t)MOST_MODULES * network->types.count;
    bool *is_included = rti_sim_allocate(setup, most_states, sizeof *is_included);
    struct automaton automaton = {
        .network = network,
        .states = rti_sim_allocate(setup, most_states, sizeof *automaton.states),
        .exits = rti_sim_allocate(setup, MOST_MODULES, sizeof *automaton.exits),
    };
    for (uint32_t p = 0; p < network->plant_names.count && !rti_sim_is_refused(setup); p++) {
        automaton.structure = &structures[p];
        for (automaton.type = 0; automaton.type < network->types.count; automaton.type++) {
            find_states(&automaton, is_included);
            find_exits(&automaton);
            if (automaton.state_count > 0)
                print(&automaton, to);
        }
    }
}

struct words words_of(const char *format, ...)
{
    struct words words;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(words.text, sizeof words.text, format, arguments);
    va_end(arguments);
    return words;
}

struct words words_of_time(double time)
{
    return words_of("%.12g", time);
}

struct words automaton_title(const struct automaton *automaton)
{
    const struct network *network = automaton->network;
    return words_of("%s, type %s", network->plant_names.items[automaton->structure->plant->index],
                    network->types.items[automaton->type]);
}

struct words automaton_state_name(const struct automaton *automaton, const struct state *state)
{
    const char *name = automaton->structure->plant->module_names.items[state->module];
    if (state->type == automaton->type)
        return words_of("%s", name);
    return words_of("%s as %s", name, automaton->network->types.items[state->type]);
}

struct words automaton_bounds(const struct automaton *automaton, const struct state *state)
{
    const struct module *module = module_of(automaton->structure, state);
    const struct delay *delay =
        module->kind == CREATE ? &module->interval : delay_at(module, state->type);
    if (delay->least == delay->most)
        return words_of_time(delay->least);
    return words_of("%s..%s", words_of_time(delay->least).text, words_of_time(delay->most).text);
}

struct words automaton_destination(const struct automaton *automaton, const struct state *state)
{
    const struct network *network = automaton->network;
    const struct module *module = module_of(automaton->structure, state);
    return words_of("%s in %s", network->plants[module->plant].module_names.items[module->next],
                    network->plant_names.items[module->plant]);
}

const char *automaton_exit_name(const struct automaton *automaton, uint32_t exit)
{
    const struct structure *structure = automaton->structure;
    return structure->plant->module_names.items[structure->exits[exit]];
}
