#include "run.h"

#include "support/test.h"

#include <math.h>

struct outcome simulate(const char *flags)
{
    return succeeded(run_alone(CLINIC, flags_of("--json %s", flags).text));
}

double result(struct outcome outcome, const char *name)
{
    return number_in(outcome, flags_of("results.%s", name).text);
}

double result_at(struct outcome outcome, const char *name, int level)
{
    return result(outcome, flags_of("%s_%d", name, level).text);
}

void assert_near_at(int line, double value, double expected, double bound)
{
    ck_assert_msg(fabs(value - expected) <= bound, "line %d: %.12g is not within %g of %.12g", line,
                  value, bound, expected);
}
