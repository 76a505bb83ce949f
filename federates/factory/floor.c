#include "floor.h"

/* A plant that is overloaded stops the run before it has used up the machine's memory. */
enum { MOST_JOBS = 1 << 22 };

_Static_assert(sizeof(struct job) == 72 && sizeof(struct supply) == 40 &&
                   sizeof(struct station) == 24 && sizeof(struct totals) == 24,
               "the parts of a state have no padding, and keep each other aligned");

/* Where each part of a state starts. */
struct layout {
    size_t disposed;
    size_t supplies;
    size_t leads;
    size_t stations;
    size_t jobs;
};

static struct layout layout_of(const struct structure *structure)
{
    size_t sources = structure->plant->source_count;
    struct layout layout = {.disposed = sizeof(struct totals)};
    layout.supplies = layout.disposed + structure->type_count * sizeof(uint64_t);
    layout.leads = layout.supplies + sources * sizeof(struct supply);
    layout.stations = layout.leads + sources * structure->output_count * sizeof(struct lead);
    layout.jobs = layout.stations + (road_of(structure->plant) + 1) * sizeof(struct station);
    return layout;
}

struct floor floor_of(const struct structure *structure, const void *state)
{
    struct layout layout = layout_of(structure);
    char *bytes = (char *)state;
    return (struct floor){
        .structure = structure,
        .totals = (void *)bytes,
        .disposed = (void *)(bytes + layout.disposed),
        .supplies = (void *)(bytes + layout.supplies),
        .leads = (void *)(bytes + layout.leads),
        .stations = (void *)(bytes + layout.stations),
        .jobs = (void *)(bytes + layout.jobs),
    };
}

static bool resize(struct floor *floor, const struct structure *structure, rti_lp *lp,
                   uint32_t slots)
{
    const void *state = rti_lp_resize(lp, layout_of(structure).jobs + slots * sizeof(struct job));
    if (state)
        *floor = floor_of(structure, state);
    return state != NULL;
}

static uint32_t slot_count(const struct floor *floor, const rti_lp *lp)
{
    size_t size = rti_lp_state_size(lp) - layout_of(floor->structure).jobs;
    return (uint32_t)(size / sizeof(struct job));
}

static void renew_leads(const struct floor *floor, uint32_t source, bool is_first)
{
    const struct structure *structure = floor->structure;
    const struct supply *supply = &floor->supplies[source];
    struct lead *leads = floor->leads + (size_t)source * structure->output_count;
    for (uint32_t output = 0; output < structure->output_count; output++)
        if (is_first || leads[output].number < supply->number)
            leads[output] = supply_scout(*supply, structure, output);
}

bool floor_start(struct floor *floor, const struct network *network,
                 const struct structure *structure, rti_lp *lp)
{
    const struct plant *plant = structure->plant;
    if (!resize(floor, structure, lp, 0))
        return false;
    floor->totals->first_free_slot = NONE;
    for (uint32_t i = 0; i <= road_of(plant); i++)
        floor->stations[i] =
            (struct station){.capacity = i == road_of(plant) ? UINT32_MAX : plant->capacities[i],
                             .first = NONE,
                             .first_waiting = NONE,
                             .last = NONE};
    for (uint32_t i = 0; i < plant->source_count; i++) {
        uint64_t seed = rti_random_below(rti_lp_random(lp), UINT64_MAX);
        floor->supplies[i] = supply_start(network, plant, i, seed);
        renew_leads(floor, i, true);
    }
    return true;
}

struct entity floor_create(const struct floor *floor, uint32_t source)
{
    struct entity entity = supply_take(&floor->supplies[source], floor->structure->plant);
    renew_leads(floor, source, false);
    return entity;
}

static void free_slot(const struct floor *floor, uint32_t slot)
{
    floor->jobs[slot] = (struct job){.next = floor->totals->first_free_slot};
    floor->totals->first_free_slot = slot;
}

static bool add_slots(struct floor *floor, rti_lp *lp)
{
    uint32_t old_count = slot_count(floor, lp);
    uint32_t count = old_count ? 2 * old_count : 4;
    if (count > MOST_JOBS) {
        rti_lp_fail(lp,
                    "the plant is overloaded: it holds %d entities, which is the limit; give it "
                    "more capacity or fewer arrivals, or end the run sooner",
                    MOST_JOBS);
        return false;
    }
    if (!resize(floor, floor->structure, lp, count))
        return false;
    while (count > old_count)
        free_slot(floor, --count);
    return true;
}

bool floor_enqueue(struct floor *floor, rti_lp *lp, struct job job)
{
    if (floor->totals->first_free_slot == NONE && !add_slots(floor, lp))
        return false;
    uint32_t slot = floor->totals->first_free_slot;
    floor->totals->first_free_slot = floor->jobs[slot].next;

    struct station *station = &floor->stations[job.station];
    job.previous = station->last;
    job.next = NONE;
    floor->jobs[slot] = job;
    *(job.previous == NONE ? &station->first : &floor->jobs[job.previous].next) = slot;
    station->last = slot;
    if (station->waiting++ == 0)
        station->first_waiting = slot;
    floor->totals->waiting++;
    floor->totals->present++;
    return true;
}

uint32_t floor_serve(const struct floor *floor, uint32_t index, double now, double *wait)
{
    struct station *station = &floor->stations[index];
    if (station->waiting == 0 || station->busy == station->capacity)
        return NONE;
    uint32_t slot = station->first_waiting;
    struct job *job = &floor->jobs[slot];
    *wait = now - job->since;
    job->since = now;
    job->is_in_service = true;
    station->first_waiting = job->next;
    station->waiting--;
    station->busy++;
    floor->totals->waiting--;
    floor->totals->busy += index != road_of(floor->structure->plant);
    return slot;
}

bool floor_is_due(const struct floor *floor, const rti_lp *lp, uint32_t slot)
{
    return slot < slot_count(floor, lp) && floor->jobs[slot].is_in_service &&
           job_end(&floor->jobs[slot]) == rti_lp_now(lp);
}

struct job floor_release(const struct floor *floor, uint32_t slot)
{
    struct job job = floor->jobs[slot];
    struct station *station = &floor->stations[job.station];
    *(job.previous == NONE ? &station->first : &floor->jobs[job.previous].next) = job.next;
    *(job.next == NONE ? &station->last : &floor->jobs[job.next].previous) = job.previous;
    station->busy--;
    floor->totals->busy -= job.station != road_of(floor->structure->plant);
    floor->totals->present--;
    free_slot(floor, slot);
    return job;
}

void floor_depart(const struct floor *floor, const struct entity *entity)
{
    floor->totals->departures++;
    if (floor->structure->plant->modules[entity->module].kind == DISPOSE)
        floor->disposed[entity->type]++;
}
