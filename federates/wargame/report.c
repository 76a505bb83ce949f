#include "report.h"

#include <endian.h>
#include <stdarg.h>
#include <stdio.h>

const rti_sim_measure report_measures[] = {
    [BUSY_STEPS] = {"busy_steps", "pairs of a side and a step with an event", RTI_MEASURE_COUNTER},
    [COVERAGE] = {"coverage", "their share of all such pairs", RTI_MEASURE_MEAN},
    [SCANS] = {"scans", "passes over a side's conditions", RTI_MEASURE_COUNTER},
    [ACTIVITIES] = {"activities", "activities fired", RTI_MEASURE_COUNTER},
    [HAILS] = {"hails", "hails sent, in peace", RTI_MEASURE_COUNTER},
    [SHOTS] = {"shots", "shells fired, in war", RTI_MEASURE_COUNTER},
    [HITS] = {"hits", "shells that landed and hit", RTI_MEASURE_COUNTER},
    [MISSES] = {"misses", "shells that landed and missed", RTI_MEASURE_COUNTER},
    [REPAIRED] = {"repaired", "hits made good at the base", RTI_MEASURE_COUNTER},
    [LOSSES] = {"losses", "entities destroyed and replaced", RTI_MEASURE_COUNTER},
    [MEASURES] = {0},
};

void report_side(const struct side *side, const char *name, const char *text)
{
    if (side->game->narrate)
        rti_lp_print(side->lp, "%.17g: side %u: %s: %s\n", rti_lp_now(side->lp),
                     rti_lp_id(side->lp), name, text);
}

void report_entity(const struct side *side, const char *name, const struct entity *entity,
                   const char *format, ...)
{
    if (!side->game->narrate)
        return;
    char text[128];
    size_t length =
        (size_t)snprintf(text, sizeof text, "entity %td ", entity - side->state->entities);
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text + length, sizeof text - length, format, arguments);
    va_end(arguments);
    report_side(side, name, text);
}

void report_publish(const struct side *side)
{
    uint32_t self = rti_lp_id(side->lp);
    uint64_t count = (uint64_t)side->game->entities;
    for (uint64_t i = 0; i < count; i++) {
        const struct entity *entity = &side->state->entities[i];
        uint32_t owner = htobe32(self);
        uint32_t x = htobe32((uint32_t)entity->place.x);
        uint32_t y = htobe32((uint32_t)entity->place.y);
        uint32_t damage = htobe32(entity->damage);
        uint32_t is_retreating = htobe32(entity->is_retreating);
        const rti_sim_value values[] = {
            {"Side", &owner, sizeof owner},
            {"X", &x, sizeof x},
            {"Y", &y, sizeof y},
            {"Damage", &damage, sizeof damage},
            {"Retreating", &is_retreating, sizeof is_retreating},
        };
        rti_lp_publish(side->lp, "Entity", self * count + i, values,
                       sizeof values / sizeof *values);
    }
}
