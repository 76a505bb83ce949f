#include "maze.h"

#include "run.h"
#include "support/test.h"

#include <stdbool.h>
#include <stdlib.h>

enum { RESOURCES = 3 };

/* The kinds of the modules before and after those that are drawn. */
enum { ENTERS = 2, FIRST_DRAWN = 4, FIRST_EXIT = MAZE_MODULES - 4 };

struct maker {
    unsigned short random[3];
    FILE *to;
    struct maze maze;
};

static int below(struct maker *maker, int count)
{
    return (int)(erand48(maker->random) * count);
}

static enum maze_kind draw_kind(struct maker *maker, int index)
{
    static const enum maze_kind drawn[] = {PROCESS,   PROCESS,   PROCESS, PROCESS,
                                           BY_CHANCE, BY_CHANCE, BY_TYPE, ASSIGN};
    if (index < FIRST_DRAWN)
        return index < ENTERS ? ENTER : CREATE;
    if (index < FIRST_EXIT)
        return drawn[below(maker, sizeof drawn / sizeof *drawn)];
    return index < MAZE_MODULES - 1 ? TRANSPORT : DISPOSE;
}

/* Only a DECIDE leads back, and only to a PROCESS, so that each loop takes time. */
static int draw_next(struct maker *maker, const struct maze_module *modules, int from)
{
    bool decides = modules[from].kind == BY_CHANCE || modules[from].kind == BY_TYPE;
    int back = below(maker, MAZE_MODULES);
    if (decides && modules[back].kind == PROCESS)
        return back;
    int first = from < FIRST_DRAWN ? FIRST_DRAWN : from + 1;
    int range = MAZE_MODULES - first;
    return first + below(maker, decides || from + 1 >= FIRST_EXIT ? range : 3);
}

/* Tenths have no exact sums, and make ties. Returns the least. */
static double write_delay(struct maker *maker, int tenths, bool may_be_zero)
{
    int shape = below(maker, may_be_zero ? 4 : 3);
    double least = (1 + below(maker, tenths)) / 10.0;
    double most = least + 2 * (1 + below(maker, tenths)) / 10.0;
    if (shape == 0)
        fprintf(maker->to, "%g", least);
    else if (shape == 1)
        fprintf(maker->to, "{'uniform': [%g, %g]}", least, most);
    else if (shape == 2)
        fprintf(maker->to, "{'triangular': [%g, %g, %g]}", least, least + 0.1, most);
    else
        fprintf(maker->to, "{'exponential': %g}", least);
    return shape == 3 ? 0 : least;
}

static void write_create(struct maker *maker, struct maze_module *module)
{
    fprintf(maker->to, ", 'type': 't%d', 'interval': ", module->type);
    write_delay(maker, 80, true);
    if (below(maker, 4) == 0)
        fprintf(maker->to, ", 'first': 0, 'limit': %d", below(maker, 30));
}

static void write_process(struct maker *maker, struct maze_module *module)
{
    fprintf(maker->to, ", 'resource': 'r%d', 'delays': {", below(maker, RESOURCES));
    for (int type = 0; type < MAZE_TYPES; type++) {
        fprintf(maker->to, "%s't%d': ", type ? ", " : "", type);
        module->least[type] = write_delay(maker, 15, true);
    }
    fputc('}', maker->to);
}

static void write_decide(struct maker *maker, const struct maze_module *module)
{
    static const double chances[][MAZE_TYPES] = {{0.5, 0.25, 0.25}, {0.98, 0.01, 0.01}};
    const double *chance = chances[below(maker, 2)];
    fputs(", 'branches': [", maker->to);
    for (int i = 0; i < MAZE_TYPES; i++) {
        fprintf(maker->to, "%s{'next': 'm%d', ", i ? ", " : "", module->next[i]);
        if (module->kind == BY_TYPE)
            fprintf(maker->to, "'type': 't%d'}", i);
        else
            fprintf(maker->to, "'chance': %g}", chance[i]);
    }
    fputc(']', maker->to);
}

static void write_transport(struct maker *maker, struct maze_module *module)
{
    module->plant = below(maker, maker->maze.plant_count);
    module->next[0] = below(maker, ENTERS);
    fprintf(maker->to, ", 'plant': 'p%d', 'enter': 'm%d', 'lag': ", module->plant, module->next[0]);
    double least = write_delay(maker, 20, false);
    for (int type = 0; type < MAZE_TYPES; type++)
        module->least[type] = least;
}

static void write_module(struct maker *maker, struct maze_module *module, int index)
{
    static const char *const words[] = {"CREATE", "ENTER",  "PROCESS",   "DECIDE",
                                        "DECIDE", "ASSIGN", "TRANSPORT", "DISPOSE"};
    enum maze_kind kind = module->kind;
    fprintf(maker->to, "%s\n{'name': 'm%d', 'module': '%s'", index ? "," : "", index, words[kind]);
    if (kind == CREATE)
        write_create(maker, module);
    else if (kind == PROCESS)
        write_process(maker, module);
    else if (kind == ASSIGN)
        fprintf(maker->to, ", 'type': 't%d'", module->type);
    if (kind == BY_CHANCE || kind == BY_TYPE)
        write_decide(maker, module);
    else if (kind == TRANSPORT)
        write_transport(maker, module);
    else if (kind != DISPOSE)
        fprintf(maker->to, ", 'next': 'm%d'", module->next[0]);
    fputc('}', maker->to);
}

static void write_plant(struct maker *maker, int plant)
{
    static const int capacities[] = {1, 1, 2, 3, 20};
    struct maze_module *modules = maker->maze.modules[plant];
    fprintf(maker->to, "%s\n{'name': 'p%d', 'resources': [", plant ? "," : "", plant);
    for (int i = 0; i < RESOURCES; i++)
        fprintf(maker->to, "%s{'name': 'r%d', 'capacity': %d}", i ? ", " : "", i,
                capacities[below(maker, sizeof capacities / sizeof *capacities)]);
    fputs("], 'modules': [", maker->to);
    for (int i = 0; i < MAZE_MODULES; i++)
        modules[i].kind = draw_kind(maker, i);
    for (int i = 0; i < MAZE_MODULES; i++) {
        modules[i].type = below(maker, MAZE_TYPES);
        for (int k = 0; i < FIRST_EXIT && k < MAZE_TYPES; k++)
            modules[i].next[k] = draw_next(maker, modules, i);
        write_module(maker, &modules[i], i);
    }
    fputs("]}", maker->to);
}

struct maze maze_make(int seed)
{
    char *text;
    size_t size;
    struct maker maker = {{0x5eed, (unsigned short)seed, (unsigned short)(seed * 40503U)},
                          .to = open_memstream(&text, &size),
                          .maze.plant_count = 2 + seed % (MAZE_PLANTS - 1)};
    ck_assert_ptr_nonnull(maker.to);
    for (int plant = 0; plant < maker.maze.plant_count; plant++)
        write_plant(&maker, plant);
    ck_assert_int_eq(fclose(maker.to), 0);
    write_network("{'until': 200, 'types': ['t0', 't1', 't2'], 'plants': [%s]}", text);
    free(text);
    return maker.maze;
}
