/* The state of a plant's LP: what it has yet to create, and the jobs at its stations.
 *
 * Each resource is a station. One more, with no limit, has what a TRANSPORT carries within the
 * plant. A station lists its jobs in the order in which they came, so those in service are first.
 */
#ifndef FACTORY_FLOOR_H
#define FACTORY_FLOOR_H

#include "supply.h"

/* An entity's stay at a PROCESS or TRANSPORT. It is known by its slot. */
struct job {
    struct entity entity; /* its stream is past the draw of `service` */
    double service;
    double since; /* when it came, or once it is in service, when that began */
    uint32_t station;
    uint32_t is_in_service;
    uint32_t previous;
    uint32_t next;
};

struct station {
    uint32_t capacity;
    uint32_t busy;
    uint32_t waiting;
    uint32_t first;
    uint32_t first_waiting;
    uint32_t last;
};

struct totals {
    uint64_t departures;
    uint32_t present;
    uint32_t busy; /* units of resources */
    uint32_t waiting;
    uint32_t first_free_slot;
};

/* The parts of a state. They move when it grows. */
struct floor {
    const struct structure *structure;
    struct totals *totals;
    uint64_t *disposed; /* by type */
    struct supply *supplies;
    struct lead *leads; /* by supply, then by output */
    struct station *stations;
    struct job *jobs;
};

static inline uint32_t road_of(const struct plant *plant)
{
    return plant->resource_names.count;
}

static inline double job_end(const struct job *job)
{
    return time_after(job->since, job->service);
}

/* Gives the LP its first state. Returns false if the run has failed. */
bool floor_start(struct floor *floor, const struct network *network,
                 const struct structure *structure, rti_lp *lp);

struct floor floor_of(const struct structure *structure, const void *state);

/* Makes the next entity of that supply, and keeps its leads up to date. */
struct entity floor_create(const struct floor *floor, uint32_t source);

/* Puts the job at the end of its station's queue. Returns false if the run has failed. */
bool floor_enqueue(struct floor *floor, rti_lp *lp, struct job job);

/* Starts to serve the first job in that station's queue, and returns its slot; NONE with no job or
 * no free unit. `wait` gets the time that it has waited. */
uint32_t floor_serve(const struct floor *floor, uint32_t index, double now, double *wait);

/* Whether that slot has a job whose service ends now. */
bool floor_is_due(const struct floor *floor, const rti_lp *lp, uint32_t slot);

/* Takes a job that has been served off its station. */
struct job floor_release(const struct floor *floor, uint32_t slot);

/* Counts an entity that leaves the plant. */
void floor_depart(const struct floor *floor, const struct entity *entity);

#endif
