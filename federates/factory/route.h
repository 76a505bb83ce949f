/* The way of an entity. It follows from the entity's own stream, so it is the same whenever it is
 * gone, and whatever else happens in the plant. */
#ifndef FACTORY_ROUTE_H
#define FACTORY_ROUTE_H

#include "structure.h"

struct entity {
    uint64_t number;
    uint64_t stream; /* for its branches and delays */
    double created;
    double entered; /* its present plant */
    uint32_t module;
    uint32_t type;
};

/* Takes the entity through the modules that need no time. Returns the PROCESS, TRANSPORT or DISPOSE
 * that it comes to. */
const struct module *route_advance(const struct plant *plant, struct entity *entity);

/* Draws its delay at the PROCESS or TRANSPORT where it is. */
double route_draw_delay(const struct plant *plant, struct entity *entity);

/* An entity will come to that state, and no earlier than at that time. */
struct sighting {
    const struct state *state;
    double time;
    double lag; /* if the state is that of an output: no more than the entity's own */
};

/* Where the entity is, with nothing known of its way. */
struct sighting route_sight(const struct structure *structure, const struct entity *entity,
                            double time);

/* Goes the way of an entity that comes to its module at `time`: to its exit, or a long way round a
 * loop. `openings` may give, for each resource, a time before which it serves no newcomer. */
struct sighting route_foresee(const struct structure *structure, struct entity entity, double time,
                              const double *openings);

/* The earliest time at which the entity gets to another plant by that output, or INFINITY. */
double route_arrival(const struct structure *structure, const struct sighting *sighting,
                     uint32_t output);

#endif
