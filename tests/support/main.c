#include "support/scratch.h"
#include "support/test.h"

#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

enum { SKIPPED = 77, SECONDS_UNTIL_HUNG = 120 };

void skip_without(const char *path)
{
    if (access(path, R_OK) == 0)
        return;
    printf("skipped: %s is absent\n", path);
    fflush(stdout);
    _exit(SKIPPED);
}

int number_from_environment(const char *variable, int usual)
{
    const char *text = getenv(variable);
    return text ? (int)strtol(text, NULL, 10) : usual;
}

int main(void)
{
    TCase *tests = tcase_create("all");
    tcase_set_timeout(tests, SECONDS_UNTIL_HUNG);
    tcase_add_unchecked_fixture(tests, scratch_make_root, scratch_remove_root);
    tcase_add_checked_fixture(tests, scratch_enter, NULL);
    add_tests(tests);

    Suite *suite = suite_create(program_invocation_short_name);
    suite_add_tcase(suite, tests);
    SRunner *runner = srunner_create(suite);
    srunner_run_all(runner, CK_ENV);
    int failed = srunner_ntests_failed(runner);
    srunner_free(runner);
    return failed ? EXIT_FAILURE : EXIT_SUCCESS;
}
