#include "supply.h"

#include "stream.h"

enum {
    /* How many entities a scout looks at, for one that takes the output. */
    SCOUT_RANGE = 1024,
    /* How many after that one it looks at, for one that overtakes it. The tables cover the rest. */
    OVERTAKERS = 16,
};

struct supply supply_start(const struct network *network, const struct plant *plant,
                           uint32_t source, uint64_t seed)
{
    const struct module *module = &plant->modules[plant->sources[source]];
    struct supply supply = {.stream = seed,
                            .time = INFINITY,
                            .left = module->limit,
                            .number = source,
                            .module = plant->sources[source]};
    for (uint32_t p = 0; p < network->plant_names.count; p++) {
        supply.stride += network->plants[p].source_count;
        if (p < plant->index)
            supply.number += network->plants[p].source_count;
    }
    if (supply.left > 0)
        supply.time = delay_draw(&module->first, &supply.stream);
    return supply;
}

struct entity supply_take(struct supply *supply, const struct plant *plant)
{
    const struct module *module = &plant->modules[supply->module];
    struct entity entity = {.number = supply->number,
                            .stream = stream_word(&supply->stream),
                            .created = supply->time,
                            .entered = supply->time,
                            .module = supply->module,
                            .type = module->type};
    supply->number += supply->stride;
    supply->left--;
    double interval = delay_draw(&module->interval, &supply->stream);
    supply->time = supply->left > 0 ? time_after(supply->time, interval) : INFINITY;
    return entity;
}

struct sighting supply_sight(const struct supply *supply, const struct structure *structure)
{
    uint32_t type = structure->plant->modules[supply->module].type;
    return (struct sighting){state_at(structure, supply->module, type), .time = supply->time};
}

static double arrival_of_the_rest(const struct supply *supply, const struct structure *structure,
                                  uint32_t output)
{
    struct sighting sighting = supply_sight(supply, structure);
    return route_arrival(structure, &sighting, output);
}

struct lead supply_scout(struct supply supply, const struct structure *structure, uint32_t output)
{
    /* If it finds none, it looks again halfway, so that the lead's time never draws near. */
    struct lead lead = {INFINITY, supply.number + (uint64_t)supply.stride * (SCOUT_RANGE / 2)};
    double rest = arrival_of_the_rest(&supply, structure, output);
    for (int range = SCOUT_RANGE; range > 0 && rest < lead.arrival; range--) {
        struct entity entity = supply_take(&supply, structure->plant);
        struct sighting sighting = route_foresee(structure, entity, entity.created, NULL);
        double arrival = route_arrival(structure, &sighting, output);
        if (isinf(lead.arrival) && isfinite(arrival))
            range = 1 + OVERTAKERS;
        if (arrival < lead.arrival)
            lead = (struct lead){arrival, entity.number};
        rest = arrival_of_the_rest(&supply, structure, output);
    }
    lead.arrival = fmin(lead.arrival, rest);
    return lead;
}
