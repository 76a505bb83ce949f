#include "results.h"

#include "labels.h"

enum {
    CREATED,
    DISPOSED,
    TRANSFERS,
    ARRIVALS,
    PRESENT,
    THROUGHPUT,
    TIME_IN_SYSTEM,
    WAIT,
    QUEUE_LENGTH,
    LONGEST_QUEUE,
    UTILIZATION,
    TOTAL_MEASURES
};

const rti_sim_measure total_measures[] = {
    [CREATED] = {"created", "entities", RTI_MEASURE_COUNTER},
    [DISPOSED] = {"disposed", "entities", RTI_MEASURE_COUNTER},
    [TRANSFERS] = {"transfers", "sent to another plant", RTI_MEASURE_COUNTER},
    [ARRIVALS] = {"arrivals", "from another plant", RTI_MEASURE_COUNTER},
    [PRESENT] = {"present", "in the plants at the end", RTI_MEASURE_GAUGE},
    [THROUGHPUT] = {"throughput", "disposed in a unit of time", RTI_MEASURE_GAUGE},
    [TIME_IN_SYSTEM] = {"time_in_system", "from creation to disposal", RTI_MEASURE_MEAN},
    [WAIT] = {"wait", "in one queue", RTI_MEASURE_MEAN},
    [QUEUE_LENGTH] = {"queue_length", "of all queues together", RTI_MEASURE_TIME_AVERAGE},
    [LONGEST_QUEUE] = {"longest_queue", "at any one resource", RTI_MEASURE_MAXIMUM},
    [UTILIZATION] = {"utilization", "of all capacity", RTI_MEASURE_TIME_AVERAGE},
    [TOTAL_MEASURES] = {0},
};

/* Each thing gets a row of measures, whose names and helps go on with its own name. */

enum { TYPE_THROUGHPUT, TYPE_TIME, TYPE_ROW };

static const rti_sim_measure type_row[] = {
    [TYPE_THROUGHPUT] = {"throughput", "disposed as type", RTI_MEASURE_GAUGE},
    [TYPE_TIME] = {"time_in_system", "of those disposed as type", RTI_MEASURE_MEAN},
    [TYPE_ROW] = {0},
};

enum { PLANT_THROUGHPUT, PLANT_TIME, PLANT_QUEUE, PLANT_UTILIZATION, PLANT_ROW };

static const rti_sim_measure plant_row[] = {
    [PLANT_THROUGHPUT] = {"throughput", "by any exit of", RTI_MEASURE_GAUGE},
    [PLANT_TIME] = {"time_in", "for one stay in", RTI_MEASURE_MEAN},
    [PLANT_QUEUE] = {"queue_length", "of all queues in", RTI_MEASURE_TIME_AVERAGE},
    [PLANT_UTILIZATION] = {"utilization", "of all capacity in", RTI_MEASURE_TIME_AVERAGE},
    [PLANT_ROW] = {0},
};

enum { RESOURCE_WAIT, RESOURCE_QUEUE, RESOURCE_UTILIZATION, RESOURCE_ROW };

static const rti_sim_measure resource_row[] = {
    [RESOURCE_WAIT] = {"wait", "at", RTI_MEASURE_MEAN},
    [RESOURCE_QUEUE] = {"queue_length", "at", RTI_MEASURE_TIME_AVERAGE},
    [RESOURCE_UTILIZATION] = {"utilization", "of", RTI_MEASURE_TIME_AVERAGE},
    [RESOURCE_ROW] = {0},
};

static const rti_sim_measure dispose_row[] = {{"disposed", "at", RTI_MEASURE_COUNTER}, {0}};

/* The rows of its resources follow the plant's own. */
struct plant_results {
    uint32_t row;
    uint32_t *disposed; /* by module */
    double capacity;
};

/* The rows of the types follow the totals. */
struct results {
    double capacity;
    struct plant_results plants[MOST_PLANTS];
};

static uint32_t row_of_type(uint32_t type)
{
    return TOTAL_MEASURES + type * TYPE_ROW;
}

static uint32_t row_of_resource(const struct plant_results *plant, uint32_t resource)
{
    return plant->row + PLANT_ROW + resource * RESOURCE_ROW;
}

/* Returns the index of the first. `plant` is NULL unless the thing is a part of one. */
static uint32_t add_row(struct labels *labels, const rti_sim_measure *row, const char *plant,
                        const char *thing)
{
    uint32_t first = labels_add(labels, row, plant, thing);
    while ((++row)->name)
        labels_add(labels, row, plant, thing);
    return first;
}

static void declare_plant(struct plant_results *results, const struct plant *plant,
                          const char *name, struct labels *labels)
{
    results->row = add_row(labels, plant_row, NULL, name);
    for (uint32_t i = 0; i < plant->resource_names.count; i++) {
        add_row(labels, resource_row, name, plant->resource_names.items[i]);
        results->capacity += plant->capacities[i];
    }
    const struct names *modules = &plant->module_names;
    results->disposed = rti_sim_allocate(labels->setup, modules->count, sizeof(uint32_t));
    for (uint32_t i = 0; results->disposed && i < modules->count; i++)
        if (plant->modules[i].kind == DISPOSE)
            results->disposed[i] = add_row(labels, dispose_row, name, modules->items[i]);
}

const struct results *results_declare(const struct network *network, rti_sim_setup *setup)
{
    struct results *results = rti_sim_allocate(setup, 1, sizeof *results);
    struct labels labels;
    if (!results || !labels_start(&labels, setup, total_measures))
        return NULL;
    for (uint32_t type = 0; type < network->types.count; type++)
        add_row(&labels, type_row, NULL, network->types.items[type]);
    for (uint32_t p = 0; p < network->plant_names.count; p++) {
        declare_plant(&results->plants[p], &network->plants[p], network->plant_names.items[p],
                      &labels);
        results->capacity += results->plants[p].capacity;
    }
    return rti_sim_is_refused(setup) ? NULL : results;
}

void results_created(rti_lp *lp)
{
    rti_lp_measure(lp, CREATED, 1);
}

void results_arrived(rti_lp *lp)
{
    rti_lp_measure(lp, ARRIVALS, 1);
}

void results_departed(const struct results *results, rti_lp *lp, const struct plant *plant,
                      const struct entity *entity)
{
    const struct plant_results *own = &results->plants[plant->index];
    double now = rti_lp_now(lp);
    rti_lp_measure(lp, own->row + PLANT_TIME, now - entity->entered);
    if (plant->modules[entity->module].kind != DISPOSE) {
        rti_lp_measure(lp, TRANSFERS, 1);
        return;
    }
    rti_lp_measure(lp, DISPOSED, 1);
    rti_lp_measure(lp, own->disposed[entity->module], 1);
    rti_lp_measure(lp, TIME_IN_SYSTEM, now - entity->created);
    rti_lp_measure(lp, row_of_type(entity->type) + TYPE_TIME, now - entity->created);
}

void results_waited(const struct results *results, rti_lp *lp, uint32_t resource, double wait)
{
    const struct plant_results *own = &results->plants[rti_lp_id(lp)];
    rti_lp_measure(lp, WAIT, wait);
    rti_lp_measure(lp, row_of_resource(own, resource) + RESOURCE_WAIT, wait);
}

void results_present(rti_lp *lp, const struct floor *floor)
{
    rti_lp_measure(lp, PRESENT, floor->totals->present);
}

void results_levels(const struct results *results, rti_lp *lp, const struct floor *floor,
                    uint32_t resource)
{
    const struct plant_results *own = &results->plants[rti_lp_id(lp)];
    const struct totals *totals = floor->totals;
    const struct station *station = &floor->stations[resource];
    uint32_t row = row_of_resource(own, resource);
    rti_lp_measure(lp, QUEUE_LENGTH, totals->waiting);
    rti_lp_measure(lp, LONGEST_QUEUE, station->waiting);
    rti_lp_measure(lp, UTILIZATION, totals->busy / results->capacity);
    rti_lp_measure(lp, own->row + PLANT_QUEUE, totals->waiting);
    rti_lp_measure(lp, own->row + PLANT_UTILIZATION, totals->busy / own->capacity);
    rti_lp_measure(lp, row + RESOURCE_QUEUE, station->waiting);
    rti_lp_measure(lp, row + RESOURCE_UTILIZATION, (double)station->busy / station->capacity);
}

static void measure_rate(rti_lp *lp, uint32_t measure, uint64_t count)
{
    double rate = (double)count / rti_lp_now(lp);
    if (isfinite(rate))
        rti_lp_measure(lp, measure, rate);
}

void results_throughput(const struct results *results, rti_lp *lp, const struct floor *floor)
{
    uint64_t disposed = 0;
    for (uint32_t type = 0; type < floor->structure->type_count; type++) {
        measure_rate(lp, row_of_type(type) + TYPE_THROUGHPUT, floor->disposed[type]);
        disposed += floor->disposed[type];
    }
    measure_rate(lp, THROUGHPUT, disposed);
    measure_rate(lp, results->plants[rti_lp_id(lp)].row + PLANT_THROUGHPUT,
                 floor->totals->departures);
}
