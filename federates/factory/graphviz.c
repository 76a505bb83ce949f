#include "graphviz.h"

#include "automaton.h"

/* For a quoted label, in which dot also reads entities such as &lt;. */
static void print_escaped(const char *text, FILE *to)
{
    for (; *text; text++) {
        if (*text == '"' || *text == '\\')
            fputc('\\', to);
        if (*text == '&')
            fputs("&amp;", to);
        else
            fputc(*text, to);
    }
}

static struct words id_of(const struct automaton *automaton, const struct state *state)
{
    return words_of("s%u_%u_%u_%u", automaton->structure->plant->index, automaton->type,
                    state->module, state->type);
}

static void print_line(struct words line, FILE *to)
{
    print_escaped(line.text, to);
    fputs("\\n", to);
}

static void print_label(const struct automaton *automaton, const struct state *state, FILE *to)
{
    const struct module *module = module_of(automaton->structure, state);
    print_line(automaton_state_name(automaton, state), to);
    print_line(
        words_of("%s %s", module_kinds[module->kind], automaton_bounds(automaton, state).text), to);
    if (is_output(automaton->structure->plant, module))
        print_line(automaton_destination(automaton, state), to);
    for (uint32_t i = 0; state->next_count > 0 && i < automaton->exit_count; i++) {
        uint32_t exit = automaton->exits[i];
        if (isfinite(state->least[exit]))
            print_line(words_of("to %s: %s", automaton_exit_name(automaton, exit),
                                words_of_time(state->least[exit]).text),
                       to);
    }
}

static void print_state(const struct automaton *automaton, const struct state *state, FILE *to)
{
    struct words id = id_of(automaton, state);
    fprintf(to, "    %s [label=\"", id.text);
    print_label(automaton, state, to);
    fprintf(to, "\"%s%s];\n", automaton_starts_at(automaton, state) ? ", penwidth=2" : "",
            state->next_count == 0 ? ", peripheries=2" : "");
    for (uint32_t i = 0; i < state->next_count; i++)
        fprintf(to, "    %s -> %s;\n", id.text, id_of(automaton, state->next[i]).text);
}

static void print_cluster(const struct automaton *automaton, FILE *to)
{
    fprintf(to, "  subgraph cluster_%u_%u {\n    label=\"", automaton->structure->plant->index,
            automaton->type);
    print_escaped(automaton_title(automaton).text, to);
    fputs("\";\n", to);
    for (uint32_t i = 0; i < automaton->state_count; i++)
        print_state(automaton, automaton->states[i], to);
    fputs("  }\n", to);
}

void graphviz_print(const struct network *network, const struct structure *structures,
                    rti_sim_setup *setup, FILE *to)
{
    fputs("digraph structure {\n  rankdir=LR;\n  node [shape=box, style=rounded];\n", to);
    automata_print(network, structures, setup, print_cluster, to);
    fputs("}\n", to);
}
