/* A station serves in the order of arrival, so nothing that comes later can delay a job that is
 * there, or overtake it. That gives a bound for the end of each job, and for the start of any
 * newcomer. From there on, an entity is taken to meet no queue but those that stand already. */
#include "predict.h"

#include "paths.h"

#include <string.h>

/* How many of a queue are listed one by one. The next stands for all the rest. */
enum { LISTED_WAITERS = 16 };

struct seer {
    rti_forecast *forecast;
    const struct floor *floor;
    double now;
    bool has_foresight;
    const double *openings; /* by resource, with foresight */
};

/* Goes through the jobs of a station. */
struct turns {
    uint32_t slot; /* of the next job */
    uint32_t waiters;
    /* When the units come free, in order. The listed waiters can use only so many. */
    double free_at[LISTED_WAITERS + 1];
    uint32_t free_count;
};

static void come_free(struct turns *turns, double time)
{
    if (turns->free_count <= LISTED_WAITERS)
        turns->free_count++;
    else if (time >= turns->free_at[LISTED_WAITERS])
        return;
    uint32_t i = turns->free_count - 1;
    for (; i > 0 && turns->free_at[i - 1] > time; i--)
        turns->free_at[i] = turns->free_at[i - 1];
    turns->free_at[i] = time;
}

static double take_first_free(struct turns *turns)
{
    double time = turns->free_at[0];
    turns->waiters++;
    turns->free_count--;
    memmove(turns->free_at, turns->free_at + 1, turns->free_count * sizeof time);
    return time;
}

static const struct module *module_at(const struct seer *seer, const struct job *job)
{
    return &seer->floor->structure->plant->modules[job->entity.module];
}

/* The next job and the earliest end of its service; NULL after the last that is listed. */
static const struct job *next_turn(const struct seer *seer, struct turns *turns, double *end)
{
    if (turns->slot == NONE || turns->waiters == LISTED_WAITERS)
        return NULL;
    const struct job *job = &seer->floor->jobs[turns->slot];
    double start = job->is_in_service ? job->since : take_first_free(turns);
    double service = seer->has_foresight ? job->service
                                         : delay_at(module_at(seer, job), job->entity.type)->least;
    *end = fmax(seer->now, start + service);
    come_free(turns, *end);
    turns->slot = job->next;
    return job;
}

/* The earliest time at which the station can start to serve a newcomer. */
static double opening_of(const struct seer *seer, const struct station *station)
{
    if (station->busy < station->capacity)
        return seer->now;
    struct turns turns = {.slot = station->first};
    double end;
    while (next_turn(seer, &turns, &end))
        continue;
    return turns.free_at[0];
}

static void add_message(const struct seer *seer, uint64_t entity, uint32_t output, double time)
{
    if (isfinite(time))
        rti_forecast_add(seer->forecast, entity * MOST_MODULES + output,
                         exit_module(seer->floor->structure, output)->plant, time);
}

static void add_sighting(const struct seer *seer, uint64_t entity, struct sighting sighting)
{
    const struct structure *structure = seer->floor->structure;
    for (uint32_t output = 0; output < structure->output_count; output++)
        add_message(seer, entity, output, route_arrival(structure, &sighting, output));
}

static void add_job(const struct seer *seer, const struct job *job, double end)
{
    const struct structure *structure = seer->floor->structure;
    struct entity entity = job->entity;
    entity.module = module_at(seer, job)->next;
    add_sighting(seer, entity.number,
                 seer->has_foresight ? route_foresee(structure, entity, end, seer->openings)
                                     : route_sight(structure, &entity, end));
}

/* They may be of any type, and at any module that uses the resource. */
static void add_rest_of_queue(const struct seer *seer, const struct job *first, double start)
{
    const struct structure *structure = seer->floor->structure;
    const double *least =
        structure->least_from_resources + (size_t)first->station * structure->exit_count;
    for (uint32_t output = 0; output < structure->output_count; output++)
        add_message(seer, first->entity.number, output,
                    paths_earliest_arrival(exit_module(structure, output), start, least[output]));
}

static void add_station(const struct seer *seer, const struct station *station)
{
    struct turns turns = {.slot = station->first};
    double end;
    for (const struct job *job; (job = next_turn(seer, &turns, &end));)
        add_job(seer, job, end);
    if (turns.slot != NONE)
        add_rest_of_queue(seer, &seer->floor->jobs[turns.slot], turns.free_at[0]);
}

static void add_supply(const struct seer *seer, uint32_t source)
{
    const struct structure *structure = seer->floor->structure;
    const struct supply *supply = &seer->floor->supplies[source];
    if (!seer->has_foresight) {
        add_sighting(seer, supply->number, supply_sight(supply, structure));
        return;
    }
    const struct lead *leads = seer->floor->leads + (size_t)source * structure->output_count;
    for (uint32_t output = 0; output < structure->output_count; output++)
        add_message(seer, leads[output].number, output, leads[output].arrival);
}

void predict_outputs(rti_forecast *forecast, const struct floor *floor, double now,
                     bool has_foresight)
{
    const struct plant *plant = floor->structure->plant;
    if (floor->structure->output_count == 0)
        return;
    double openings[MOST_RESOURCES];
    const struct seer seer = {forecast, floor, now, has_foresight, openings};
    for (uint32_t i = 0; has_foresight && i < plant->resource_names.count; i++)
        openings[i] = opening_of(&seer, &floor->stations[i]);
    for (uint32_t i = 0; i <= road_of(plant); i++)
        if (floor->stations[i].first != NONE)
            add_station(&seer, &floor->stations[i]);
    for (uint32_t i = 0; i < plant->source_count; i++)
        add_supply(&seer, i);
}
