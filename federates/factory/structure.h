/* The structural model of a plant: an automaton that knows where an entity can go and how long that
 * takes at least, and nothing of chances or queues. */
#ifndef FACTORY_STRUCTURE_H
#define FACTORY_STRUCTURE_H

#include "network.h"

/* An entity of one type at one module. */
struct state {
    uint32_t module;
    uint32_t type;
    bool is_reached;     /* by some entity of the network; if not, what follows is empty */
    struct state **next; /* within the plant */
    uint32_t next_count;
    double *least; /* by exit: the time from coming to the module to getting there, or INFINITY */
};

struct structure {
    const struct plant *plant;
    uint32_t type_count;
    struct state *states;   /* by module, then by type */
    struct state **reached; /* in the order of their discovery */
    uint32_t reached_count;

    /* The modules at which entities leave. The outputs, which lead to other plants, come first. */
    uint32_t *exits;
    uint32_t exit_count;
    uint32_t output_count;
    double *least_from_resources; /* by resource, then by exit: the least of its states' times */
};

static inline struct state *state_at(const struct structure *structure, uint32_t module,
                                     uint32_t type)
{
    return &structure->states[module * structure->type_count + type];
}

static inline const struct module *module_of(const struct structure *structure,
                                             const struct state *state)
{
    return &structure->plant->modules[state->module];
}

static inline const struct module *exit_module(const struct structure *structure, uint32_t exit)
{
    return &structure->plant->modules[structure->exits[exit]];
}

/* One structure for each plant. It refuses a network in which an entity could get stuck, and then
 * returns NULL. */
const struct structure *structure_synthesize(const struct network *network, rti_sim_setup *setup);

#endif
