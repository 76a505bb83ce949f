#include "conditions.h"

#include "support/test.h"

#include <math.h>

const struct model *sample_model(void)
{
    static int64_t size = 10;
    static double share = 0.25;
    static double endless = INFINITY;
    static bool quiet;
    static const char *title;
    static rti_sim_parameter parameters[] = {
        {"size", .integer = &size},    {"count", .integer = &size},
        {"time", .integer = &size},    {"share", .real = &share},
        {"endless", .real = &endless}, {"quiet", .flag = &quiet},
        {"title", .text = &title},     {0},
    };
    static const struct model model = {.parameters = parameters,
                                       .measures = (rti_sim_measure *)measures,
                                       .measure_count = MEASURES};
    return &model;
}

const struct condition *parsed(const char *text)
{
    static struct condition condition;
    condition = (struct condition){0};
    struct error error = {0};
    if (condition_set_formula(&condition, sample_model(), text, &error))
        ck_abort_msg("%s", error.text);
    return &condition;
}

bool holds_in(const struct condition *condition, const struct world *world)
{
    double values[MOST_TERMS];
    for (uint32_t i = 0; i < condition->term_count; i++)
        values[i] = world_value(world, &condition->terms[i]);
    return condition_holds(condition, values);
}
