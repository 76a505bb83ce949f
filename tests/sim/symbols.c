/* What the kernel's two libraries show to a linker. */
#include "runs.h"
#include "support/test.h"

#include <stdlib.h>

static const char *shell(const char *script, const char *argument)
{
    return succeeded(run_command(COMMAND("sh", "-c", script, NM_COMMAND, argument))).out;
}

#define NAMES " \"$1\" | awk 'NF == 3 {print $3}' | sort"

START_TEST(a_library_exports_exactly_the_functions_of_the_headers)
{
    setenv("LC_ALL", "C", 1);
    const char *declared = shell("grep -h '^RTI_API' \"$1\"/*.h | "
                                 "sed -E 's/^[^(]*[ *](rti_[a-z_]+)\\(.*/\\1/' | sort",
                                 SOURCE_DIR "/librti/include/rti/sim");
    assert_contains(declared, "\nrti_lp_schedule\n");
    const char *exported = _i == 0
                               ? shell("\"$0\" --defined-only --dynamic" NAMES, SHARED_LIBRARY)
                               : shell("\"$0\" --defined-only --extern-only" NAMES, STATIC_LIBRARY);
    ck_assert_msg(strcmp(exported, declared) == 0, "it exports:\n%.3000s", exported);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_library_exports_exactly_the_functions_of_the_headers, 0, 2);
}
