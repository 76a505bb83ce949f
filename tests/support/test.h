/* What every test program has: a main() that runs the tests that add_tests() names, each in a
 * process and a scratch folder of its own. */
#ifndef SUPPORT_TEST_H
#define SUPPORT_TEST_H

#include <check.h>
#include <string.h>

/* Defined by the test program. */
void add_tests(TCase *tests);

/* For add_tests(): ends the program as skipped unless `path` exists. */
void skip_without(const char *path);

/* For add_tests(): lets a variable ask for a longer search. */
int number_from_environment(const char *variable, int usual);

/* A function, so that an argument which runs a program does so once. */
static inline void assert_contains_at(int line, const char *text, const char *part)
{
    ck_assert_msg(strstr(text, part) != NULL, "line %d: '%s' is not in: %.2000s", line, part, text);
}

#define assert_contains(text, part) assert_contains_at(__LINE__, text, part)

#endif
