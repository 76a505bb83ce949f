/* Reads a network in two passes, so that a module can name what comes later in the file. */
#include "module_file.h"

enum { MOST_CAPACITY = 1000000, USUAL_UNTIL = 5000 };

static rti_json required_list(rti_json object, const char *key)
{
    rti_json list = rti_json_required(object, key);
    if (rti_json_length(list) == 0)
        rti_json_fail(list, "give at least one");
    return list;
}

static void read_types(struct network *network, rti_sim_setup *setup, rti_json list)
{
    if (names_start(&network->types, setup, list, MOST_TYPES, "entity type"))
        RTI_JSON_EACH (name, list)
            names_add(&network->types, name);
}

static void read_resources(struct plant *plant, rti_sim_setup *setup, rti_json list)
{
    static const char *const keys[] = {"name", "about", "capacity", NULL};
    plant->capacities = rti_sim_allocate(setup, rti_json_length(list), sizeof *plant->capacities);
    if (!names_start(&plant->resource_names, setup, list, MOST_RESOURCES, "resource"))
        return;
    RTI_JSON_EACH (object, list) {
        int64_t capacity = 1;
        check_described(object, keys);
        rti_json_integer(rti_json_member(object, "capacity"), 1, MOST_CAPACITY, &capacity);
        plant->capacities[plant->resource_names.count] = (uint32_t)capacity;
        names_add(&plant->resource_names, rti_json_required(object, "name"));
    }
}

static void declare_modules(struct plant *plant, rti_sim_setup *setup, rti_json list)
{
    plant->modules = rti_sim_allocate(setup, rti_json_length(list), sizeof *plant->modules);
    plant->sources = rti_sim_allocate(setup, rti_json_length(list), sizeof *plant->sources);
    if (!names_start(&plant->module_names, setup, list, MOST_MODULES, "module"))
        return;
    RTI_JSON_EACH (object, list) {
        uint32_t index = plant->module_names.count;
        module_declare(&plant->modules[index], object);
        names_add(&plant->module_names, rti_json_required(object, "name"));
        if (plant->modules[index].kind == CREATE)
            plant->sources[plant->source_count++] = index;
    }
}

static void declare_plants(struct network *network, rti_sim_setup *setup, rti_json list)
{
    static const char *const keys[] = {"name", "about", "resources", "modules", NULL};
    network->plants = rti_sim_allocate(setup, rti_json_length(list), sizeof *network->plants);
    if (!names_start(&network->plant_names, setup, list, MOST_PLANTS, "plant"))
        return;
    RTI_JSON_EACH (object, list) {
        struct plant *plant = &network->plants[network->plant_names.count];
        plant->index = network->plant_names.count;
        check_described(object, keys);
        names_add(&network->plant_names, rti_json_required(object, "name"));
        read_resources(plant, setup, rti_json_member(object, "resources"));
        declare_modules(plant, setup, required_list(object, "modules"));
    }
}

void network_read(struct network *network, rti_sim_setup *setup, rti_json file)
{
    static const char *const keys[] = {"about", "until", "types", "plants", NULL};
    *network = (struct network){.until = USUAL_UNTIL};
    check_described(file, keys);
    rti_json_number(rti_json_member(file, "until"), 0, LONGEST_TIME, &network->until);
    read_types(network, setup, required_list(file, "types"));
    declare_plants(network, setup, required_list(file, "plants"));
    for (uint32_t p = 0; p < network->plant_names.count; p++) {
        struct plant *plant = &network->plants[p];
        for (uint32_t m = 0; m < plant->module_names.count && !rti_sim_is_refused(setup); m++)
            module_read(&plant->modules[m], network, plant, setup);
    }
}
