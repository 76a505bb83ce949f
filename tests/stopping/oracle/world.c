#include "world.h"

#include "chance.h"
#include "long_sum.h"

#include <math.h>

void world_add_event(struct world *world, unsigned lp, double time)
{
    world->now = world->actors[lp].time = time;
    world->actors[lp].events++;
}

void world_measure(struct world *world, unsigned lp, enum measure measure, double value)
{
    double *kept = &world->actors[lp].values[measure];
    bool is_first = world->actors[lp].samples[measure]++ == 0;
    if (is_first || measure == LEVEL || measure == LOAD)
        *kept = value;
    else if (measure == LEAST || measure == MOST)
        *kept = measure == LEAST ? fmin(*kept, value) : fmax(*kept, value);
    else
        *kept += value;
}

void world_stir(struct world *world, unsigned *seed)
{
    static const double sizes[] = {0, 0.1, 0.5, 1, 1, 2, 3};
    unsigned lp = choose(seed, world->lps);
    world_add_event(world, lp, world->now + ONE_OF(seed, sizes));
    for (int i = 0; i < 2; i++) {
        enum measure measure = choose(seed, MEASURES);
        double sign = measure > WORK && choose(seed, 2) ? -1 : 1;
        world_measure(world, lp, measure, sign * ONE_OF(seed, sizes));
    }
}

bool compares(enum operation comparison, double left, double right)
{
    const bool answers[] = {[OP_LESS] = isless(left, right),
                            [OP_AT_MOST] = islessequal(left, right),
                            [OP_GREATER] = isgreater(left, right),
                            [OP_AT_LEAST] = isgreaterequal(left, right),
                            [OP_EQUAL] = left == right,
                            [OP_UNEQUAL] = islessgreater(left, right)};
    return answers[comparison];
}

/* Those of the LPs that are not left out. Returns how many. */
static size_t list_values(const struct world *world, uint32_t measure, double *values)
{
    size_t count = 0;
    for (const struct actor *actor = world->actors; actor < world->actors + world->lps; actor++) {
        if (measure == MEASURE_TIME)
            values[count++] = actor->time;
        else if (measure < DELAY || actor->samples[measure] > 0)
            values[count++] =
                actor->values[measure] / (measure == DELAY ? actor->samples[measure] : 1);
    }
    return count;
}

double world_value(const struct world *world, const struct term *term)
{
    if (term->aggregate == AGGREGATE_NOW)
        return world->now;
    double values[MOST_LPS];
    size_t count = list_values(world, term->measure, values);
    if (term->aggregate == AGGREGATE_SUM)
        return long_sum(values, count);
    double result = term->aggregate == AGGREGATE_COUNT ? 0 : NAN;
    for (size_t i = 0; i < count; i++) {
        if (term->aggregate == AGGREGATE_COUNT)
            result += compares(term->test, values[i], term->threshold);
        else
            result = (term->aggregate == AGGREGATE_MIN ? fmin : fmax)(result, values[i]);
    }
    return result;
}
