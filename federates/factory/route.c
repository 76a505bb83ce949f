#include "route.h"

#include "paths.h"
#include "stream.h"

/* How many delays a look ahead takes in. The tables answer for the rest of the way. */
enum { LONGEST_LOOK = 64 };

static uint32_t draw_branch(const struct module *module, uint64_t *stream)
{
    double share = stream_share(stream);
    uint32_t next = NONE;
    /* If rounding leaves some share over, the last possible branch has it. */
    for (uint32_t i = 0; i < module->branch_count && share >= 0; i++) {
        if (module->branches[i].chance > 0)
            next = module->branches[i].next;
        share -= module->branches[i].chance;
    }
    return next;
}

const struct module *route_advance(const struct plant *plant, struct entity *entity)
{
    for (;;) {
        const struct module *module = &plant->modules[entity->module];
        if (module->kind == PROCESS || module->kind == TRANSPORT || module->kind == DISPOSE)
            return module;
        if (module->kind == ASSIGN)
            entity->type = module->type;
        if (module->kind != DECIDE)
            entity->module = module->next;
        else if (module->next_by_type)
            entity->module = module->next_by_type[entity->type];
        else
            entity->module = draw_branch(module, &entity->stream);
    }
}

double route_draw_delay(const struct plant *plant, struct entity *entity)
{
    return delay_draw(delay_at(&plant->modules[entity->module], entity->type), &entity->stream);
}

struct sighting route_sight(const struct structure *structure, const struct entity *entity,
                            double time)
{
    const struct state *state = state_at(structure, entity->module, entity->type);
    return (struct sighting){state, time, module_of(structure, state)->lag.least};
}

/* It adds the same delays in the same order as the run will, to a time that is no later. So
 * rounding cannot take it past the real time. */
struct sighting route_foresee(const struct structure *structure, struct entity entity, double time,
                              const double *openings)
{
    const struct plant *plant = structure->plant;
    const struct module *module = route_advance(plant, &entity);
    for (int i = 0; i < LONGEST_LOOK && !is_exit(plant, module); i++) {
        if (openings && module->kind == PROCESS)
            time = fmax(time, openings[module->resource]);
        time += route_draw_delay(plant, &entity);
        entity.module = module->next;
        module = route_advance(plant, &entity);
    }
    struct sighting sighting = route_sight(structure, &entity, time);
    if (is_output(plant, module))
        sighting.lag = route_draw_delay(plant, &entity);
    return sighting;
}

double route_arrival(const struct structure *structure, const struct sighting *sighting,
                     uint32_t output)
{
    if (sighting->state->module == structure->exits[output])
        return sighting->time + sighting->lag;
    double least = sighting->state->least[output];
    return isinf(least)
               ? INFINITY
               : paths_earliest_arrival(exit_module(structure, output), sighting->time, least);
}
