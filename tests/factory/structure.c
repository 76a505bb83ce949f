/* The structural models and their tables, as they are printed. */
#include "maze.h"
#include "run.h"
#include "support/test.h"

#include <math.h>
#include <stdbool.h>
#include <stdlib.h>

static const char *show(const char *what, const char *flags)
{
    return succeeded(run_alone(FACTORY, flags_of("--set show=%s %s", what, flags).text)).out;
}

START_TEST(the_example_has_the_least_times_of_the_dissertation)
{
    const char *text = show("structure", "");
    assert_contains(text, "least time from raw to leaving the plant: 3\n\nplant1, type B\n");
    assert_contains(text, "least time from intake to leaving the plant: 14\n");
}
END_TEST

/* Server 3 takes an A for 2.5 on average and server 4 for 4; a B has 10 at both 3 and 5. */
START_TEST(with_no_variability_the_least_times_are_the_means)
{
    const char *text = show("structure", "--set variability=0");
    assert_contains(text, "from raw to leaving the plant: 6.5\n");
    assert_contains(text, "from intake to leaving the plant: 20\n");
}
END_TEST

START_TEST(a_branch_that_is_never_taken_is_no_edge)
{
    const char *text = show("structure", "--set transfer=0");
    assert_contains(text, "from raw to leaving the plant: 6\n");
    ck_assert_ptr_null(strstr(text, "type B"));
}
END_TEST

START_TEST(a_table_has_the_bounds_the_least_times_and_the_edges)
{
    write_bakery();
    assert_contains(show("structure", NETWORK),
                    "east, type A\n"
                    "  state     module     delay  to van  next\n"
                    "  new       CREATE     2      3       cut\n"
                    "  cut       PROCESS    3      3       mark\n"
                    "  mark      ASSIGN     0      0       van as B\n"
                    "  van as B  TRANSPORT  1.5    0       gate in west\n"
                    "  least time from new to leaving the plant: 3\n");
}
END_TEST

START_TEST(graphviz_gets_one_graph_with_escaped_names)
{
    write_network(
        "{'types': ['<&>'], 'plants': [{'name': 'a \\'b\\'', 'resources': [{'name': 'r'}],"
        "'modules': [{'name': 'c:\\\\', 'module': 'CREATE', 'type': '<&>', 'next': 'x',"
        " 'interval': {'uniform': [1, 2]}}, {'name': 'x', 'module': 'PROCESS',"
        " 'resource': 'r', 'delay': {'exponential': 1}, 'next': '}'},"
        "{'name': '}', 'module': 'DISPOSE'}]}]}");
    ck_assert_str_eq(show("graphviz", NETWORK),
                     "digraph structure {\n"
                     "  rankdir=LR;\n"
                     "  node [shape=box, style=rounded];\n"
                     "  subgraph cluster_0_0 {\n"
                     "    label=\"a \\\"b\\\", type <&amp;>\";\n"
                     "    s0_0_0_0 [label=\"c:\\\\\\nCREATE 1..2\\nto }: 0\\n\", penwidth=2];\n"
                     "    s0_0_0_0 -> s0_0_1_0;\n"
                     "    s0_0_1_0 [label=\"x\\nPROCESS 0..inf\\nto }: 0\\n\"];\n"
                     "    s0_0_1_0 -> s0_0_2_0;\n"
                     "    s0_0_2_0 [label=\"}\\nDISPOSE 0\\n\", peripheries=2];\n"
                     "  }\n"
                     "}\n");
}
END_TEST

/* Tries every path that has no state twice. */
struct search {
    const struct maze *maze;
    int plant;
    bool is_on_path[MAZE_MODULES][MAZE_TYPES];
    double least[MAZE_MODULES]; /* by exit */
};

static void try_paths(struct search *search, int index, int type, double time)
{
    const struct maze_module *module = &search->maze->modules[search->plant][index];
    if (module->kind == DISPOSE || (module->kind == TRANSPORT && module->plant != search->plant)) {
        search->least[index] = fmin(search->least[index], time);
        return;
    }
    if (search->is_on_path[index][type])
        return;
    search->is_on_path[index][type] = true;
    for (int i = 0; i < MAZE_TYPES; i++)
        if (module->kind == BY_CHANCE || i == (module->kind == BY_TYPE ? type : 0))
            try_paths(search, module->next[i], module->kind == ASSIGN ? module->type : type,
                      time + module->least[type]);
    search->is_on_path[index][type] = false;
}

/* The table that is being read. */
struct table {
    int plant, type;
    int exits[MAZE_MODULES];
    int exit_count;
};

static void read_heading(struct table *table, const char *line)
{
    table->exit_count = 0;
    for (; (line = strstr(line, " to m")); line++)
        table->exits[table->exit_count++] = atoi(line + strlen(" to m"));
}

static void check_row(const struct maze *maze, const struct table *table, char *line)
{
    int module, type = table->type;
    int words_before = sscanf(line, " m%d as t%d", &module, &type) == 2 ? 5 : 3;
    struct search search = {maze, .plant = table->plant};
    for (int i = 0; i < MAZE_MODULES; i++)
        search.least[i] = INFINITY;
    try_paths(&search, module, type, 0);

    while (words_before-- > 0)
        strtok_r(line, " ", &line);
    for (int i = 0; i < table->exit_count; i++) {
        const char *cell = strtok_r(line, " ", &line);
        double *expected = &search.least[table->exits[i]];
        ck_assert_msg(*cell == '-' ? isinf(*expected) : fabs(atof(cell) - *expected) < 1e-9,
                      "p%d: from m%d as t%d to m%d is %g, not %s", table->plant, module, type,
                      table->exits[i], *expected, cell);
        *expected = INFINITY;
    }
    for (int i = 0; i < MAZE_MODULES; i++)
        ck_assert_msg(isinf(search.least[i]), "p%d: m%d has no column", table->plant, i);
}

START_TEST(the_tables_of_a_maze_are_those_of_brute_force)
{
    struct maze maze = maze_make(_i);
    char *text = strdup(show("structure", NETWORK));
    struct table table = {0};
    int rows = 0;
    for (char *rest = text, *line; (line = strtok_r(rest, "\n", &rest));) {
        if (line[0] == 'p') {
            ck_assert_int_eq(sscanf(line, "p%d, type t%d", &table.plant, &table.type), 2);
        } else if (strncmp(line, "  state", strlen("  state")) == 0) {
            read_heading(&table, line);
        } else if (strncmp(line, "  m", strlen("  m")) == 0) {
            check_row(&maze, &table, line);
            rows++;
        }
    }
    ck_assert_int_ge(rows, 4 * maze.plant_count);
    free(text);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_example_has_the_least_times_of_the_dissertation);
    tcase_add_test(tests, with_no_variability_the_least_times_are_the_means);
    tcase_add_test(tests, a_branch_that_is_never_taken_is_no_edge);
    tcase_add_test(tests, a_table_has_the_bounds_the_least_times_and_the_edges);
    tcase_add_test(tests, graphviz_gets_one_graph_with_escaped_names);
    tcase_add_loop_test(tests, the_tables_of_a_maze_are_those_of_brute_force, 0,
                        number_from_environment("MAZE_RUNS", 30));
}
