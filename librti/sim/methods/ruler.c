#include "sim/methods/ruler.h"

#include "sim/methods/method.h"
#include "sim/times.h"

/* The multiples of a size with so few bits are exact, for more than MOST_STEPS. */
enum { SHORT_BITS = 20 };

/* The share of a step that covers the rounding of any other size's multiples. */
#define SLACK 0x1p-16

static double shortened(double size)
{
    int exponent;
    double fraction = frexp(size, &exponent);
    return ldexp(floor(ldexp(fraction, SHORT_BITS)), exponent - SHORT_BITS);
}

/* How many steps after that of its cause an event with this delay is, at least. */
static double steps_within(double size, double delay)
{
    double quotient = earlier(delay / size, MOST_STEPS);
    double steps = floor(shortened(size) == size ? quotient : quotient - SLACK);
    return steps * size > delay ? steps - 1 : steps;
}

static double wanted_size(const struct plan *plan)
{
    const double choices[] = {plan->stepping.size, plan->setup.step, plan->mapping.least_delay,
                              plan->setup.links.lookahead};
    for (size_t i = 0; i < sizeof choices / sizeof *choices; i++)
        if (choices[i] > 0 && isfinite(choices[i]))
            return choices[i];
    return 1;
}

rti_status ruler_check(const struct plan *plan, struct error *error)
{
    const char *method = plan->method->name;
    double size = wanted_size(plan);
    double delay = plan->mapping.least_delay;
    if (delay == 0)
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "%s needs a positive lookahead, and this model's is 0 between federates: "
                         "an event could fall into the step of its cause, and times are never "
                         "rounded; use --sync conservative",
                         method);
    if (size > delay)
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "a step of %s is longer than the model's lookahead of %s: an event could "
                         "fall into the step of its cause, and times are never rounded; use --set "
                         "step_size=%s or less",
                         exactly(size).text, exactly(delay).text, exactly(delay).text);
    if (isfinite(plan->until) && plan->until / size > MOST_STEPS)
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "%s would take over %d steps of %s to reach time %s; use --sync "
                         "conservative, which skips idle time",
                         method, MOST_STEPS, exactly(size).text, exactly(plan->until).text);
    return RTI_OK;
}

static time_key key_of(double time)
{
    time_key key = KEY_NEVER;
    key_from_time(rti_float_time(time), &key);
    return key;
}

struct grid ruler_grid(const struct plan *plan)
{
    double size = wanted_size(plan);
    /* With a lookahead of 0.1, say, a step of 0.1 would now and then be longer by rounding. */
    if (steps_within(size, plan->mapping.least_delay) < 1)
        size = shortened(size);
    return grid_make(RTI_TIME_FLOAT, key_of(size));
}

double ruler_size(const struct grid *grid)
{
    return key_to_time(RTI_TIME_FLOAT, grid->size).real;
}

uint64_t ruler_step_of(const struct grid *grid, double time)
{
    return grid_step_at(grid, key_of(time));
}

double ruler_start_of(const struct grid *grid, uint64_t step)
{
    return step > grid->last ? INFINITY : key_to_time(RTI_TIME_FLOAT, grid_time(grid, step)).real;
}

/* Half a step less lets the same steps run side by side, and keeps clear of rounding. */
double ruler_lookahead(const struct grid *grid, double delay)
{
    double size = ruler_size(grid);
    return isinf(delay) ? delay : (steps_within(size, delay) - 0.5) * size;
}
