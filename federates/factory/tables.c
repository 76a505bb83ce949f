#include "tables.h"

#include "automaton.h"

enum { STATE_COLUMN, MODULE_COLUMN, DELAY_COLUMN, FIRST_EXIT_COLUMN };

/* In characters of UTF-8. */
static int width_of(const char *text)
{
    int width = 0;
    for (; *text; text++)
        width += (*text & 0xc0) != 0x80;
    return width;
}

static struct words heading(const struct automaton *automaton, uint32_t column)
{
    static const char *const headings[] = {"state", "module", "delay"};
    if (column < FIRST_EXIT_COLUMN)
        return words_of("%s", headings[column]);
    uint32_t exit = automaton->exits[column - FIRST_EXIT_COLUMN];
    return words_of("to %s", automaton_exit_name(automaton, exit));
}

/* With no state, the heading. */
static struct words cell(const struct automaton *automaton, const struct state *state,
                         uint32_t column)
{
    if (!state)
        return heading(automaton, column);
    if (column == STATE_COLUMN)
        return automaton_state_name(automaton, state);
    if (column == MODULE_COLUMN)
        return words_of("%s", module_kinds[module_of(automaton->structure, state)->kind]);
    if (column == DELAY_COLUMN)
        return automaton_bounds(automaton, state);
    double least = state->least[automaton->exits[column - FIRST_EXIT_COLUMN]];
    return isfinite(least) ? words_of_time(least) : words_of("-");
}

static int column_width(const struct automaton *automaton, uint32_t column)
{
    int widest = width_of(heading(automaton, column).text);
    for (uint32_t i = 0; i < automaton->state_count; i++) {
        int width = width_of(cell(automaton, automaton->states[i], column).text);
        widest = width > widest ? width : widest;
    }
    return widest;
}

static void print_cells(const struct automaton *automaton, const struct state *state,
                        const int *widths, FILE *to)
{
    for (uint32_t column = 0; column < FIRST_EXIT_COLUMN + automaton->exit_count; column++) {
        struct words words = cell(automaton, state, column);
        fprintf(to, "  %s%*s", words.text, widths[column] - width_of(words.text), "");
    }
}

static void print_next(const struct automaton *automaton, const struct state *state, FILE *to)
{
    const struct structure *structure = automaton->structure;
    if (is_output(structure->plant, module_of(structure, state)))
        fprintf(to, "  %s", automaton_destination(automaton, state).text);
    else if (state->next_count == 0)
        fputs("  -", to);
    for (uint32_t i = 0; i < state->next_count; i++)
        fprintf(to, "%s%s", i == 0 ? "  " : ", ",
                automaton_state_name(automaton, state->next[i]).text);
    fputc('\n', to);
}

static void print_least_stay(const struct automaton *automaton, const struct state *start, FILE *to)
{
    double least = INFINITY;
    for (uint32_t exit = 0; exit < automaton->structure->exit_count; exit++)
        least = fmin(least, start->least[exit]);
    struct words name = automaton_state_name(automaton, start);
    if (isfinite(least))
        fprintf(to, "  least time from %s to leaving the plant: %s\n", name.text,
                words_of_time(least).text);
    else
        fprintf(to, "  no way from %s out of the plant\n", name.text);
}

static void print_table(const struct automaton *automaton, FILE *to)
{
    int widths[FIRST_EXIT_COLUMN + MOST_MODULES] = {0};
    for (uint32_t column = 0; column < FIRST_EXIT_COLUMN + automaton->exit_count; column++)
        widths[column] = column_width(automaton, column);
    fprintf(to, "%s\n", automaton_title(automaton).text);
    print_cells(automaton, NULL, widths, to);
    fputs("  next\n", to);
    for (uint32_t i = 0; i < automaton->state_count; i++) {
        print_cells(automaton, automaton->states[i], widths, to);
        print_next(automaton, automaton->states[i], to);
    }
    for (uint32_t i = 0; i < automaton->state_count; i++)
        if (automaton_starts_at(automaton, automaton->states[i]))
            print_least_stay(automaton, automaton->states[i], to);
    fputc('\n', to);
}

void tables_print(const struct network *network, const struct structure *structures,
                  rti_sim_setup *setup, FILE *to)
{
    automata_print(network, structures, setup, print_table, to);
    fputs(
        "A column \"to EXIT\" has the least time from coming to a state to getting to that exit.\n"
        "It counts neither the interval of a CREATE nor the lag to another plant.\n",
        to);
}
