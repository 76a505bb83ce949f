/* Linked with one rule broken on purpose. CMakeLists.txt says which, and what must be noticed. */
#include "simulation.h"

#include "support/test.h"

enum { MOST_RUNS = 20000 };

START_TEST(the_simulation_catches_the_broken_rule)
{
    const char *expected = EXPECTED_FAULT;
    struct scenario scenario = {.is_paced = IS_PACED, .sought = expected};
    for (; scenario.programs < MOST_RUNS; scenario.programs++)
        if (strstr(simulate(scenario).fault, expected))
            return;
    ck_abort_msg("no run said '%s'", expected);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_simulation_catches_the_broken_rule);
}
