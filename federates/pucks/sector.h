/* The state of a sector: the pucks that it knows, and what its own will do next. */
#ifndef PUCKS_SECTOR_H
#define PUCKS_SECTOR_H

#include "scenario.h"

/* What all sectors read and none changes. */
struct game {
    struct table table;
    struct scenario scenario;
    double horizon;
    double survey_period;
    bool narrate;
};

enum event_kind {
    /* Actions of a puck, which its owner schedules for itself. They only send news. */
    EVENT_COLLISION,
    EVENT_BOUNCE,
    EVENT_CROSSING,
    /* One or two of `struct puck`, as they are after an action. */
    EVENT_NEWS,
    EVENT_SURVEY,
    EVENT_KINDS
};

struct puck {
    uint64_t number;
    struct motion motion;
    struct zones zones;
};

struct action {
    double time; /* INFINITY for none */
    uint32_t kind;
    uint32_t object; /* the other puck of a collision, or else the axis */
};

struct entry {
    struct puck puck;
    struct action next; /* none for a copy */
};

struct sector_state {
    struct action scheduled; /* the earliest; no other has an event */
    rti_sim_ticket ticket;
    uint64_t count;
    struct entry entries[];
};

/* A sector while it handles an event. Storing or removing a puck may move the state. */
struct sector {
    const struct game *game;
    rti_lp *lp;
    struct sector_state *state;
};

bool sector_owns(const struct sector *sector, const struct puck *puck);

/* NULL if the sector does not know the puck. */
struct entry *sector_find(const struct sector *sector, uint64_t number);

/* Keeps the puck, with no action, if it is within reach, and forgets it if not. */
void sector_learn(struct sector *sector, const struct puck *puck);

/* The entry with the earliest action, or NULL if none has any. */
const struct entry *sector_first_to_act(const struct sector *sector);

/* Makes that action the one that is scheduled, and promises to send nothing before it. */
void sector_schedule(const struct sector *sector);

#endif
