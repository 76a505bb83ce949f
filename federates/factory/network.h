/* A network of plants, as its file describes it. Everything is known by its index, in the order of
 * the file. Those of modules and resources count within their plant. */
#ifndef FACTORY_NETWORK_H
#define FACTORY_NETWORK_H

#include "delay.h"
#include "names.h"

enum {
    MOST_PLANTS = 100,
    MOST_TYPES = 64,
    MOST_MODULES = 1000,  /* in a plant */
    MOST_RESOURCES = 250, /* in a plant */
};

enum module_kind { CREATE, ENTER, PROCESS, DECIDE, ASSIGN, TRANSPORT, DISPOSE };

/* By kind, and ends with NULL. */
extern const char *const module_kinds[];

struct branch {
    double chance;
    uint32_t next;
};

struct module {
    enum module_kind kind;
    rti_json source; /* for errors */

    /* Where an entity goes from all but DECIDE and DISPOSE. For TRANSPORT it is in `plant`. */
    uint32_t next;
    uint32_t plant;
    struct delay lag;

    uint32_t type; /* that CREATE or ASSIGN gives */
    struct delay interval;
    struct delay first; /* until the first creation */
    uint64_t limit;

    uint32_t resource;
    struct delay *delays; /* of PROCESS, by type */

    /* DECIDE has one of the two. */
    struct branch *branches;
    uint32_t branch_count;
    uint32_t *next_by_type; /* NONE for a type with no branch */
};

struct plant {
    uint32_t index;
    struct names module_names;
    struct module *modules;
    struct names resource_names;
    uint32_t *capacities;
    uint32_t *sources; /* its CREATE modules */
    uint32_t source_count;
};

struct network {
    double until;
    struct names types;
    struct names plant_names;
    struct plant *plants;
};

/* Whether the module hands its entities to another plant. */
static inline bool is_output(const struct plant *plant, const struct module *module)
{
    return module->kind == TRANSPORT && module->plant != plant->index;
}

/* Whether entities leave the plant at the module. */
static inline bool is_exit(const struct plant *plant, const struct module *module)
{
    return module->kind == DISPOSE || is_output(plant, module);
}

/* How long an entity stays at the module, apart from waiting; at TRANSPORT, the lag. */
static inline const struct delay *delay_at(const struct module *module, uint32_t type)
{
    return module->kind == PROCESS ? &module->delays[type] : &module->lag;
}

/* The network is whole only if the run is not refused. */
void network_read(struct network *network, rti_sim_setup *setup, rti_json file);

#endif
