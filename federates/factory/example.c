#include "example.h"

#include <string.h>

extern const char two_plants[];

enum { NAME_SIZE = sizeof "plant4294967295" };

static void set_transfer(const struct plant *plant, const char *check, double chance)
{
    struct branch *branches = plant->modules[names_find(&plant->module_names, check)].branches;
    branches[0].chance = chance;
    branches[1].chance = 1 - chance;
}

static void set_variability(const struct plant *plant, uint32_t type_count, double factor)
{
    for (uint32_t i = 0; i < plant->module_names.count; i++) {
        struct module *module = &plant->modules[i];
        delay_spread(&module->first, factor);
        delay_spread(&module->interval, factor);
        for (uint32_t type = 0; module->delays && type < type_count; type++)
            delay_spread(&module->delays[type], factor);
    }
}

/* The copy has modules of its own, and shares all else. */
static void add_to_ring(struct network *ring, rti_sim_setup *setup, const struct plant *pattern,
                        uint32_t ring_size)
{
    uint32_t module_count = pattern->module_names.count;
    struct module *modules = rti_sim_allocate(setup, module_count, sizeof *modules);
    char *name = rti_sim_allocate(setup, NAME_SIZE, 1);
    if (!modules || !name)
        return;
    uint32_t index = ring->plant_names.count++;
    snprintf(name, NAME_SIZE, "plant%u", index + 1);
    ring->plant_names.items[index] = name;
    memcpy(modules, pattern->modules, module_count * sizeof *modules);
    for (uint32_t i = 0; i < module_count; i++)
        if (modules[i].kind == TRANSPORT)
            modules[i].plant = (index + 1) % ring_size;
    ring->plants[index] = *pattern;
    ring->plants[index].index = index;
    ring->plants[index].modules = modules;
}

void example_make(struct network *network, rti_sim_setup *setup, const struct example *example)
{
    network_read(network, setup, rti_sim_parse_json(setup, "two-plants.json", two_plants));
    if (rti_sim_is_refused(setup))
        return;
    const struct plant *pattern = &network->plants[0];
    set_transfer(pattern, "check_a", example->transfer);
    set_transfer(pattern, "check_b", example->transfer);
    set_variability(pattern, network->types.count, example->variability);

    uint32_t count = (uint32_t)example->plants;
    network->plants = rti_sim_allocate(setup, count, sizeof *network->plants);
    network->plant_names.items = rti_sim_allocate(setup, count + 1, sizeof(char *));
    network->plant_names.count = 0;
    for (uint32_t i = 0; i < count && !rti_sim_is_refused(setup); i++)
        add_to_ring(network, setup, pattern, count);
}
