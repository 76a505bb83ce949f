#include "module_file.h"

#include <strings.h>

#define MOST_CREATIONS INT64_C(1000000000000)

/* Lets thirds be written with three digits. */
#define CHANCE_TOLERANCE 0.0011

const char *const module_kinds[] = {
    [CREATE] = "CREATE", [ENTER] = "ENTER",         [PROCESS] = "PROCESS", [DECIDE] = "DECIDE",
    [ASSIGN] = "ASSIGN", [TRANSPORT] = "TRANSPORT", [DISPOSE] = "DISPOSE", NULL};

#define KEYS(...) ((const char *const[]){"name", "module", "about", __VA_ARGS__})

static const char *const *const keys_of_kind[] = {
    [CREATE] = KEYS("type", "interval", "first", "limit", "next", NULL),
    [ENTER] = KEYS("next", NULL),
    [PROCESS] = KEYS("resource", "delay", "delays", "next", NULL),
    [DECIDE] = KEYS("branches", NULL),
    [ASSIGN] = KEYS("type", "next", NULL),
    [TRANSPORT] = KEYS("plant", "enter", "lag", NULL),
    [DISPOSE] = KEYS(NULL),
};

/* A module that is being read, and where it stands. */
struct reading {
    struct module *module;
    rti_json object;
    const struct network *network;
    const struct plant *plant;
    rti_sim_setup *setup;
};

static bool has(rti_json object, const char *key)
{
    return rti_json_type_of(rti_json_member(object, key)) != RTI_JSON_ABSENT;
}

void check_described(rti_json object, const char *const *keys)
{
    const char *comment;
    rti_json_check_keys(object, keys);
    rti_json_text(rti_json_member(object, "about"), &comment);
}

static enum module_kind read_kind(rti_json value)
{
    const char *word = "";
    rti_json_text(value, &word);
    for (enum module_kind kind = CREATE; module_kinds[kind]; kind++)
        if (strcasecmp(word, module_kinds[kind]) == 0)
            return kind;
    uint32_t kind = DISPOSE;
    rti_json_name(value, "kind of module", module_kinds, &kind);
    return (enum module_kind)kind;
}

void module_declare(struct module *module, rti_json object)
{
    module->source = object;
    module->kind = read_kind(rti_json_required(object, "module"));
    check_described(object, keys_of_kind[module->kind]);
}

static uint32_t read_next(const struct plant *plant, rti_json object)
{
    rti_json value = rti_json_required(object, "next");
    uint32_t next = names_read(&plant->module_names, value);
    if (next == NONE)
        return NONE;
    enum module_kind kind = plant->modules[next].kind;
    if (kind == CREATE || kind == ENTER)
        rti_json_fail(value, "'%s' is %s; name the module that follows it",
                      plant->module_names.items[next],
                      kind == CREATE ? "a CREATE, which takes no entities"
                                     : "an ENTER, which takes entities only from a TRANSPORT");
    return next;
}

static uint32_t read_type(const struct reading *reading)
{
    return names_read(&reading->network->types, rti_json_required(reading->object, "type"));
}

static void read_create(const struct reading *reading)
{
    struct module *module = reading->module;
    rti_json interval = rti_json_required(reading->object, "interval");
    module->type = read_type(reading);
    delay_read(&module->interval, interval);
    module->first = module->interval;
    delay_read(&module->first, rti_json_member(reading->object, "first"));
    module->limit = UINT64_MAX;
    int64_t limit;
    if (rti_json_integer(rti_json_member(reading->object, "limit"), 0, MOST_CREATIONS, &limit))
        module->limit = (uint64_t)limit;
    else if (module->interval.most == 0)
        rti_json_fail(interval, "with 0, time would stand still; lengthen it, or give a 'limit'");
}

static void read_process(const struct reading *reading)
{
    struct module *module = reading->module;
    const struct names *types = &reading->network->types;
    module->resource =
        names_read(&reading->plant->resource_names, rti_json_required(reading->object, "resource"));
    rti_json by_type = rti_json_member(reading->object, "delays");
    if (!has(reading->object, "delay") && !rti_json_type_of(by_type))
        rti_json_fail(reading->object, "give it a 'delay', or 'delays' for each type");
    rti_json_check_keys(by_type, types->items);
    module->delays = rti_sim_allocate(reading->setup, types->count, sizeof *module->delays);
    for (uint32_t type = 0; module->delays && type < types->count; type++) {
        delay_read(&module->delays[type], rti_json_member(reading->object, "delay"));
        delay_read(&module->delays[type], rti_json_member(by_type, types->items[type]));
    }
}

static void check_branch(rti_json branch, bool is_by_chance)
{
    static const char *const keys[] = {"chance", "type", "next", "about", NULL};
    check_described(branch, keys);
    if (has(branch, is_by_chance ? "type" : "chance"))
        rti_json_fail(branch, "a DECIDE goes by chance or by type, not both; use two modules");
}

static void read_chances(const struct reading *reading, rti_json list)
{
    struct module *module = reading->module;
    module->branches =
        rti_sim_allocate(reading->setup, rti_json_length(list), sizeof(struct branch));
    if (!module->branches)
        return;
    double sum = 0;
    RTI_JSON_EACH (object, list) {
        struct branch *branch = &module->branches[module->branch_count++];
        check_branch(object, true);
        rti_json_number(rti_json_required(object, "chance"), 0, 1, &branch->chance);
        branch->next = read_next(reading->plant, object);
        sum += branch->chance;
    }
    if (fabs(sum - 1) > CHANCE_TOLERANCE) {
        rti_json_fail(list, "the chances must sum to 1, not %g", sum);
        return;
    }
    for (uint32_t i = 0; i < module->branch_count; i++)
        module->branches[i].chance /= sum;
}

static void read_type_branch(const struct reading *reading, rti_json object)
{
    const struct names *types = &reading->network->types;
    uint32_t *next_by_type = reading->module->next_by_type;
    check_branch(object, false);
    uint32_t next = read_next(reading->plant, object);
    rti_json value = rti_json_member(object, "type");
    uint32_t type = names_read(types, value);
    if (type != NONE) {
        if (next_by_type[type] != NONE)
            rti_json_fail(value, "an earlier branch takes '%s' already", types->items[type]);
        next_by_type[type] = next;
        return;
    }
    if (rti_json_type_of(rti_json_next(object)))
        rti_json_fail(object, "give it a 'chance' or a 'type'; only the last branch of a DECIDE by "
                              "type needs neither, and takes all other types");
    for (type = 0; type < types->count; type++)
        if (next_by_type[type] == NONE)
            next_by_type[type] = next;
}

static void read_types(const struct reading *reading, rti_json list)
{
    struct module *module = reading->module;
    uint32_t count = reading->network->types.count;
    module->next_by_type = rti_sim_allocate(reading->setup, count, sizeof *module->next_by_type);
    if (!module->next_by_type)
        return;
    for (uint32_t type = 0; type < count; type++)
        module->next_by_type[type] = NONE;
    RTI_JSON_EACH (object, list)
        read_type_branch(reading, object);
}

static void read_decide(const struct reading *reading)
{
    rti_json list = rti_json_required(reading->object, "branches");
    if (rti_json_length(list) == 0)
        rti_json_fail(list, "give at least one, as in [{\"chance\": 1, \"next\": \"oven\"}]");
    else if (has(rti_json_first(list), "chance"))
        read_chances(reading, list);
    else
        read_types(reading, list);
}

static void read_lag(struct delay *lag, rti_json value)
{
    double number;
    if (rti_json_type_of(value) == RTI_JSON_NUMBER &&
        rti_json_number(value, -INFINITY, INFINITY, &number) && number <= 0)
        rti_json_fail(value, "a lag between plants must be positive, not %g", number);
    delay_read(lag, value);
    if (lag->least <= 0)
        rti_json_fail(value,
                      "a lag between plants must be positive, but this can be as short as 0");
}

static void read_transport(const struct reading *reading)
{
    struct module *module = reading->module;
    const struct network *network = reading->network;
    read_lag(&module->lag, rti_json_required(reading->object, "lag"));
    module->plant = names_read(&network->plant_names, rti_json_required(reading->object, "plant"));
    if (module->plant == NONE)
        return;
    const struct plant *target = &network->plants[module->plant];
    rti_json value = rti_json_required(reading->object, "enter");
    module->next = names_read(&target->module_names, value);
    if (module->next != NONE && target->modules[module->next].kind != ENTER)
        rti_json_fail(value, "a TRANSPORT must lead to an ENTER, but '%s' in plant '%s' is %s",
                      target->module_names.items[module->next],
                      network->plant_names.items[module->plant],
                      module_kinds[target->modules[module->next].kind]);
}

void module_read(struct module *module, const struct network *network, const struct plant *plant,
                 rti_sim_setup *setup)
{
    const struct reading reading = {module, module->source, network, plant, setup};
    enum module_kind kind = module->kind;
    if (kind == CREATE)
        read_create(&reading);
    else if (kind == PROCESS)
        read_process(&reading);
    else if (kind == DECIDE)
        read_decide(&reading);
    else if (kind == ASSIGN)
        module->type = read_type(&reading);
    else if (kind == TRANSPORT)
        read_transport(&reading);
    if (kind != DECIDE && kind != TRANSPORT && kind != DISPOSE)
        module->next = read_next(plant, module->source);
}
