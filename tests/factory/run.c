#include "run.h"

#include "support/test.h"

#include <math.h>
#include <stdarg.h>
#include <stdlib.h>

void write_network(const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    ck_assert_int_ge(vasprintf(&text, format, arguments), 0);
    va_end(arguments);
    FILE *file = fopen("network.json", "w");
    ck_assert_ptr_nonnull(file);
    for (const char *c = text; *c; c++)
        fputc(*c == '\'' ? '"' : *c, file);
    ck_assert_int_eq(fclose(file), 0);
    free(text);
}

void write_bakery(void)
{
    write_network(
        "{'until': 20, 'types': ['A', 'B'], 'plants': ["
        "{'name': 'east', 'resources': [{'name': 'saw'}], 'modules': ["
        "{'name': 'new', 'module': 'CREATE', 'type': 'A', 'first': 0, 'interval': 2, 'limit': 3,"
        " 'next': 'cut'},"
        "{'name': 'cut', 'module': 'PROCESS', 'resource': 'saw', 'delay': 3, 'next': 'mark'},"
        "{'name': 'mark', 'module': 'ASSIGN', 'type': 'B', 'next': 'van'},"
        "{'name': 'van', 'module': 'TRANSPORT', 'plant': 'west', 'enter': 'gate', 'lag': 1.5}]},"
        "{'name': 'west', 'resources': [{'name': 'oven', 'capacity': 2}], 'modules': ["
        "{'name': 'gate', 'module': 'ENTER', 'next': 'bake'},"
        "{'name': 'bake', 'module': 'PROCESS', 'resource': 'oven', 'delay': 99,"
        " 'delays': {'B': {'constant': 7}}, 'next': 'shop'},"
        "{'name': 'shop', 'module': 'DISPOSE'}]}]}");
}

struct outcome produce(const char *flags)
{
    return succeeded(run_alone(FACTORY, flags_of("--json %s", flags).text));
}

double result(struct outcome outcome, const char *name)
{
    return number_in(outcome, flags_of("results.%s", name).text);
}

void assert_result_at(int line, struct outcome outcome, const char *name, double expected,
                      double share)
{
    double value = result(outcome, name);
    ck_assert_msg(fabs(value - expected) <= share * expected, "line %d: %s is %.15g, not %.15g",
                  line, name, value, expected);
}
