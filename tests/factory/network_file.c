/* The errors of a network: each names the file, the line and the cause. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

static const char *const good_lines[] = {
    "{'types': ['A', 'B'], 'plants': [",
    "{'name': 'mill',",
    "'resources': [{'name': 'lathe', 'capacity': 2}], 'modules': [",
    "{'name': 'new', 'module': 'CREATE', 'type': 'A', 'interval': 5, 'next': 'turn'},",
    "{'name': 'turn', 'module': 'PROCESS', 'resource': 'lathe', 'next': 'check',",
    "'delays': {'A': 3}},",
    "{'name': 'check', 'module': 'DECIDE',",
    "'branches': [{'chance': 0.1, 'next': 'turn'}, {'chance': 0.9, 'next': 'mark'}]},",
    "{'name': 'mark', 'module': 'ASSIGN', 'type': 'B', 'next': 'lorry'},",
    "{'name': 'lorry', 'module': 'TRANSPORT', 'plant': 'store', 'enter': 'gate',",
    "'lag': 2}]},",
    "{'name': 'store', 'modules': [",
    "{'name': 'gate', 'module': 'ENTER', 'next': 'shelf'},",
    "{'name': 'shelf', 'module': 'DISPOSE'}",
    "]}]}",
};

#define CREATE_WITH(keys) "{'name': 'new', 'module': 'CREATE', " keys "},"
#define MARK_WITH(keys) "{'name': 'mark', 'module': 'ASSIGN', " keys "},"
#define LORRY_WITH(keys) "{'name': 'lorry', 'module': 'TRANSPORT', " keys ","

/* One line, counted from 1, is replaced. */
static const struct fault {
    size_t line;
    const char *text;
    int reported_line;
    const char *cause;
} faults[] = {
    {1, "{'plants': [", 1, "the key 'types' is missing"},
    {1, "{'types': [], 'plants': [", 1, "types: give at least one"},
    {1, "{'types': ['A', 'B', 'A'], 'plants': [", 1, "an earlier entity type is named 'A' too"},
    {1, "{'types': ['A', 'B'], 'untl': 9, 'plants': [", 1, "did you mean 'until'?"},
    {1, "{'types': ['A', 'B'], 'until': -9, 'plants': [", 1, "at least 0, not -9"},
    {2, "{'name': '',", 2, "a name must be 1 to 80 bytes"},
    {2, "{'name': 'a\\nb',", 2, "with no line break"},
    {2, "{'name': 'store',", 12, "an earlier plant is named 'store' too"},
    {2, "{'name': 'mill'", 2, "not valid JSON"},
    {3, "'resources': [{'name': 'lathe', 'capacity': 0}], 'modules': [", 3, "at least 1, not 0"},
    {3, "'resources': [{'name': 'lathe', 'capacity': 1.5}], 'modules': [", 3, "a whole number"},
    {3, "'resources': [{'name': 'lathe'}, {'name': 'lathe'}], 'modules': [", 3,
     "an earlier resource is named 'lathe' too"},
    {3, "'resources': [{'name': 'lathes'}], 'modules': [", 5,
     "there is no resource 'lathe'; did you mean 'lathes'?"},
    {3, "'modules': [", 5, "there is no resource 'lathe', nor any other"},
    {4, "{'name': 'new'},", 4, "the key 'module' is missing"},
    {4, "{'name': 'new', 'module': 'CRAETE'},", 4,
     "there is no kind of module 'CRAETE'; did you mean 'CREATE'?"},
    {4, "{'name': 'new', 'module': 'BATCH'},", 4,
     "expected CREATE, ENTER, PROCESS, DECIDE, ASSIGN, TRANSPORT or DISPOSE"},
    {4, CREATE_WITH("'type': 'A', 'interval': 5"), 4, "the key 'next' is missing"},
    {4, CREATE_WITH("'type': 'A', 'interval': 5, 'next': 'tunr'"), 4,
     "there is no module 'tunr'; did you mean 'turn'?"},
    {4, CREATE_WITH("'type': 'A', 'interval': 5, 'next': 'shelf'"), 4,
     "there is no module 'shelf'"},
    {4, CREATE_WITH("'type': 'A', 'interval': 5, 'next': 'new'"), 4, "'new' is a CREATE"},
    {4, CREATE_WITH("'type': 'Widget', 'interval': 5, 'next': 'turn'"), 4,
     "there is no entity type 'Widget'; expected A or B"},
    {4, CREATE_WITH("'type': 'A', 'intervall': 5, 'next': 'turn'"), 4, "did you mean 'interval'?"},
    {4, CREATE_WITH("'type': 'A', 'interval': 0, 'next': 'turn'"), 4, "time would stand still"},
    {4, CREATE_WITH("'type': 'B', 'interval': 5, 'next': 'turn'"), 6,
     "type 'B' can come here, but has no delay"},
    {6, "'about': 'no delay'},", 5, "give it a 'delay', or 'delays'"},
    {6, "'delays': {'A': 3, 'Widget': 1}},", 6, "delays.Widget: unknown key; expected A or B"},
    {6, "'delay': -1},", 6, "at least 0, not -1"},
    {6, "'delay': '3'},", 6, "give a number, or a distribution"},
    {6, "'delay': {}},", 6, "name just one of"},
    {6, "'delay': {'constant': 1, 'exponential': 1}},", 6, "name just one of"},
    {6, "'delay': {'unifrom': [1, 2]}},", 6, "did you mean 'uniform'?"},
    {6, "'delay': {'uniform': [2, 1]}},", 6, "1 comes after 2; write it as [least, most]"},
    {6, "'delay': {'uniform': [-1, 1]}},", 6, "at least 0, not -1"},
    {6, "'delay': {'triangular': [1, 2]}},", 6, "write it as [least, mode, most]"},
    {6, "'delay': {'triangular': [1, 5, 3]}},", 6, "3 comes after 5"},
    {6, "'delay': {'exponential': 0}},", 6, "the mean must be positive, not 0"},
    {6, "'delay': {'exponential': {'rate': 2}}},", 6, "give its mean"},
    {6, "'delay': 0},", 5, "type 'A' can go from 'turn' to 'check' and round a loop with no delay"},
    {8, "'branches': []},", 8, "give at least one"},
    {8, "'branches': [{'chance': 0.1, 'next': 'turn'}, {'chance': 0.8, 'next': 'mark'}]},", 8,
     "the chances must sum to 1, not 0.9"},
    {8, "'branches': [{'chance': 0.3, 'next': 'turn'}, {'chance': 0.8, 'next': 'mark'}]},", 8,
     "the chances must sum to 1, not 1.1"},
    {8, "'branches': [{'chance': 100, 'next': 'mark'}]},", 8, "at most 1, not 100"},
    {8, "'branches': [{'chance': 1, 'next': 'turn'},\n{'next': 'mark'}]},", 9,
     "'chance' is missing"},
    {8, "'branches': [{'chance': 1, 'next': 'turn'},\n{'type': 'A', 'next': 'mark'}]},", 9,
     "by chance or by type, not both"},
    {8, "'branches': [{'next': 'turn'}, {'next': 'mark'}]},", 8, "give it a 'chance' or a 'type'"},
    {8, "'branches': [{'type': 'A', 'next': 'turn'},\n{'type': 'A', 'next': 'mark'}]},", 9,
     "an earlier branch takes 'A' already"},
    {8, "'branches': [{'type': 'B', 'next': 'mark'}]},", 8,
     "type 'A' can come here, but has no branch"},
    {8, "'branches': [{'chance': 1, 'next': 'nowhere'}]},", 8, "there is no module 'nowhere'"},
    {8, "'branches': [{'chance': 0.5, 'next': 'check'}, {'chance': 0.5, 'next': 'mark'}]},", 7,
     "from 'check' to 'check' and round a loop with no delay"},
    {9, MARK_WITH("'type': 'B', 'next': 'turn'"), 6, "type 'B' can come here, but has no delay"},
    {9, MARK_WITH("'type': 'B', 'next': 'mark'"), 9, "round a loop with no delay"},
    {9, MARK_WITH("'type': 'B', 'next': 'lorry', 'delay': 1"), 9, "delay: unknown key"},
    {9, "{'name': 'turn', 'module': 'DISPOSE'},", 9, "an earlier module is named 'turn' too"},
    {10, LORRY_WITH("'plant': 'stor', 'enter': 'gate'"), 10,
     "there is no plant 'stor'; did you mean 'store'?"},
    {10, LORRY_WITH("'plant': 'store', 'enter': 'gat'"), 10, "did you mean 'gate'?"},
    {10, LORRY_WITH("'plant': 'store', 'enter': 'shelf'"), 10,
     "must lead to an ENTER, but 'shelf' in plant 'store' is DISPOSE"},
    {11, "'about': 'no lag'}]},", 10, "the key 'lag' is missing"},
    {11, "'lag': 0}]},", 11, "a lag between plants must be positive, not 0"},
    {11, "'lag': -2}]},", 11, "a lag between plants must be positive, not -2"},
    {11, "'lag': {'uniform': [0, 4]}}]},", 11, "must be positive, but this can be as short as 0"},
    {11, "'lag': {'exponential': 2}}]},", 11, "must be positive, but this can be as short as 0"},
    {13, "{'name': 'gate', 'module': 'ENTER', 'next': 'gate'},", 13, "'gate' is an ENTER"},
    {13, "7,", 13, "must be an object"},
    {14, "{'name': 'shelf', 'module': 'DISPOSE', 'next': 'gate'}", 14, "next: unknown key"},
};

static void write_with(size_t replaced, const char *replacement)
{
    char text[2048];
    size_t length = 0;
    for (size_t i = 0; i < ARRAY_LENGTH(good_lines); i++)
        length += (size_t)snprintf(text + length, sizeof text - length, "%s\n",
                                   i + 1 == replaced ? replacement : good_lines[i]);
    write_network("%s", text);
}

static const char *refusal(const char *flags, int status)
{
    struct outcome run = run_alone(FACTORY, flags);
    ck_assert_msg(run.status == status, "status %d: %s", run.status, run.err);
    ck_assert_str_eq(run.out, "");
    return run.err;
}

START_TEST(the_network_without_a_fault_runs)
{
    write_with(0, NULL);
    assert_result(produce(NETWORK), "created", 5000 / 5.0, 0);
}
END_TEST

START_TEST(a_fault_gets_the_file_the_line_and_the_cause)
{
    const struct fault *fault = &faults[_i];
    write_with(fault->line, fault->text);
    const char *error = refusal(NETWORK, 1);
    assert_contains(error, flags_of("network.json:%d: ", fault->reported_line).text);
    assert_contains(error, fault->cause);
}
END_TEST

START_TEST(a_loop_may_have_a_delay_whose_least_is_zero)
{
    write_with(6, "'delay': {'exponential': 1}},");
    assert_result(produce(NETWORK), "throughput", 1 / 5.0, 0.01);
}
END_TEST

START_TEST(a_list_that_is_too_long_names_its_limit)
{
    char types[1024] = "{'types': ['A', 'B'";
    for (int i = 2; i < 65; i++)
        snprintf(types + strlen(types), sizeof types - strlen(types), ", 't%d'", i);
    snprintf(types + strlen(types), sizeof types - strlen(types), "], 'plants': [");
    write_with(1, types);
    assert_contains(refusal(NETWORK, 1), "there are 65 entity types, and the limit is 64");
}
END_TEST

START_TEST(a_wrong_call_is_refused)
{
    write_with(0, NULL);
    assert_contains(refusal(NETWORK " --set plants=2", 2), "plants shapes only the built-in");
    assert_contains(refusal(NETWORK " --set transfer=0.1", 2), "transfer shapes only");
    assert_contains(refusal(NETWORK " --set variability=0", 2), "variability shapes only");
    assert_contains(refusal("--set show=dot", 2), "show must be structure or graphviz");
    assert_contains(refusal("--set network=absent.json", 1), "absent.json");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_network_without_a_fault_runs);
    tcase_add_loop_test(tests, a_fault_gets_the_file_the_line_and_the_cause, 0,
                        ARRAY_LENGTH(faults));
    tcase_add_test(tests, a_loop_may_have_a_delay_whose_least_is_zero);
    tcase_add_test(tests, a_list_that_is_too_long_names_its_limit);
    tcase_add_test(tests, a_wrong_call_is_refused);
}
