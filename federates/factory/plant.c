#include "plant.h"

#include "publish.h"

#include <inttypes.h>

/* Their data are the index of a supply, an entity, and the slot of a job. */
enum { CREATION, ARRIVAL, COMPLETION };

const char *const event_kinds[] = {
    [CREATION] = "creation", [ARRIVAL] = "arrival", [COMPLETION] = "completion", NULL};

/* A plant during one event. */
struct shift {
    const struct factory *factory;
    const struct plant *plant;
    rti_lp *lp;
    double now;
    struct floor floor;
};

static void narrate(const struct shift *shift, const struct entity *entity, const char *verb)
{
    const struct network *network = &shift->factory->network;
    if (shift->factory->narrates)
        rti_lp_print(shift->lp, "%.15g: %s: %s %" PRIu64 " %s %s\n", shift->now,
                     network->plant_names.items[shift->plant->index],
                     network->types.items[entity->type], entity->number, verb,
                     shift->plant->module_names.items[entity->module]);
}

static void schedule(const struct shift *shift, double time, uint32_t kind, uint32_t index)
{
    if (isfinite(time))
        rti_lp_schedule_at(shift->lp, shift->plant->index, time, kind, &index, sizeof index);
}

/* After a job has come to the station or left it. */
static void attend(const struct shift *shift, uint32_t station)
{
    const struct results *results = shift->factory->results;
    const struct floor *floor = &shift->floor;
    double wait;
    uint32_t slot = floor_serve(floor, station, shift->now, &wait);
    if (slot != NONE)
        schedule(shift, job_end(&floor->jobs[slot]), COMPLETION, slot);
    if (station == road_of(shift->plant))
        return;
    if (slot != NONE) {
        narrate(shift, &floor->jobs[slot].entity, "starts");
        results_waited(results, shift->lp, station, wait);
    }
    results_levels(results, shift->lp, floor, station);
    publish_resource(shift->lp, floor, station);
}

static void join(struct shift *shift, struct entity entity, const struct module *module)
{
    double service = route_draw_delay(shift->plant, &entity);
    uint32_t station = module->kind == PROCESS ? module->resource : road_of(shift->plant);
    struct job job = {entity, .service = service, .since = shift->now, .station = station};
    if (floor_enqueue(&shift->floor, shift->lp, job))
        attend(shift, station);
}

static void depart(const struct shift *shift, struct entity entity, const struct module *module)
{
    floor_depart(&shift->floor, &entity);
    results_departed(shift->factory->results, shift->lp, shift->plant, &entity);
    results_throughput(shift->factory->results, shift->lp, &shift->floor);
    if (module->kind == DISPOSE)
        return;
    double lag = route_draw_delay(shift->plant, &entity);
    entity.module = module->next;
    entity.entered = time_after(shift->now, lag);
    rti_lp_schedule_at(shift->lp, module->plant, entity.entered, ARRIVAL, &entity, sizeof entity);
}

static void move_on(struct shift *shift, struct entity entity)
{
    const struct module *module = route_advance(shift->plant, &entity);
    narrate(shift, &entity, "reaches");
    if (module->kind == DISPOSE)
        withdraw_entity(shift->lp, &entity);
    else
        publish_entity(shift->lp, &entity);
    if (is_exit(shift->plant, module))
        depart(shift, entity, module);
    else
        join(shift, entity, module);
    results_present(shift->lp, &shift->floor);
}

static void create(struct shift *shift, uint32_t source)
{
    const struct supply *supply = &shift->floor.supplies[source];
    if (supply->time != shift->now) {
        rti_lp_fail(shift->lp, "no entity is due to be created");
        return;
    }
    struct entity entity = floor_create(&shift->floor, source);
    schedule(shift, supply->time, CREATION, source);
    results_created(shift->lp);
    narrate(shift, &entity, "leaves");
    move_on(shift, entity);
}

static void receive(struct shift *shift, const struct entity *entity)
{
    results_arrived(shift->lp);
    narrate(shift, entity, "leaves");
    move_on(shift, *entity);
}

/* The unit goes to the next in the queue first, even if the entity needs it again. */
static void complete(struct shift *shift, uint32_t slot)
{
    if (!floor_is_due(&shift->floor, shift->lp, slot)) {
        rti_lp_fail(shift->lp, "no service is due to end");
        return;
    }
    struct job job = floor_release(&shift->floor, slot);
    narrate(shift, &job.entity, "leaves");
    attend(shift, job.station);
    job.entity.module = shift->plant->modules[job.entity.module].next;
    move_on(shift, job.entity);
}

static struct shift shift_of(const struct factory *factory, rti_lp *lp, struct floor floor)
{
    return (struct shift){factory, floor.structure->plant, lp, rti_lp_now(lp), floor};
}

void plant_start(const struct factory *factory, rti_lp *lp)
{
    struct floor floor;
    if (!floor_start(&floor, &factory->network, &factory->structures[rti_lp_id(lp)], lp))
        return;
    const struct shift shift = shift_of(factory, lp, floor);
    for (uint32_t i = 0; i < shift.plant->resource_names.count; i++)
        attend(&shift, i);
    for (uint32_t i = 0; i < shift.plant->source_count; i++)
        schedule(&shift, shift.floor.supplies[i].time, CREATION, i);
}

void plant_handle(const struct factory *factory, rti_lp *lp, void *state,
                  const rti_sim_event *event)
{
    struct shift shift =
        shift_of(factory, lp, floor_of(&factory->structures[rti_lp_id(lp)], state));
    if (event->kind == CREATION)
        create(&shift, *(const uint32_t *)event->data);
    else if (event->kind == ARRIVAL)
        receive(&shift, event->data);
    else
        complete(&shift, *(const uint32_t *)event->data);
}
