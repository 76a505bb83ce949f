/* The model `life`: its parameters, and its entry points. README.md has the rules. */
#include "cell.h"
#include "pattern.h"

extern const char model_fom[];

static int64_t size = 20;
static const char *pattern = "random";
static double density = 0.35;
static bool print_board;

static const bool *first_board;

static const rti_sim_parameter parameters[] = {
    {"size", "the cells along each side", .integer = &size, .least = 1, .most = 1000},
    {"pattern", "the board at time 0: " PATTERN_NAMES, .text = &pattern},
    {"density", "the chance that a cell of a random board is alive", .real = &density, .most = 1},
    {"print_board", "print the board at the end", .flag = &print_board},
    {0},
};

static void configure(rti_sim_setup *setup)
{
    uint32_t cells = (uint32_t)(size * size);
    rti_sim_set_lps(setup, cells);
    first_board = pattern_make(setup, pattern, (uint32_t)size, density);
    for (uint32_t cell = 0; cell < cells; cell++)
        cell_link(setup, (uint32_t)size, cell);
}

static void init(rti_lp *lp, void *state)
{
    cell_start(lp, (uint32_t)size, state, first_board[rti_lp_id(lp)]);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    cell_handle(lp, (uint32_t)size, state, event);
}

/* The kernel orders this output by LP, so the characters make up the rows. */
static void finish(rti_lp *lp, void *state)
{
    const struct cell *cell = state;
    bool ends_row = rti_lp_id(lp) % size == size - 1;
    if (print_board)
        rti_lp_print(lp, "%c%s", cell->is_alive ? '#' : '.', ends_row ? "\n" : "");
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {
        .name = "life",
        .summary = "Conway's game of life on a torus, with one LP for each cell",
        .parameters = parameters,
        .measures = cell_measures,
        .event_kinds = cell_event_names,
        .until = 40,
        .state_size = sizeof(struct cell),
        .fom = model_fom,
        .configure = configure,
        .init = init,
        .handle = handle,
        .finish = finish,
    };
    return rti_sim_main(&model, argc, argv);
}
