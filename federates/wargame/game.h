/* What all parts of the model share: the settings, a side's state, and the events. */
#ifndef WARGAME_GAME_H
#define WARGAME_GAME_H

#include "calendar.h"

#include <rti/sim.h>

/* Set by the parameters, and only read after `configure`. */
struct game {
    int64_t sides;
    int64_t entities; /* of each side */
    int64_t flight;
    bool narrate;
    struct calendar calendar;
};

/* In the side's own territory, whose base is at (0, 0). */
struct cell {
    int32_t x;
    int32_t y;
};

/* All zero, it is new, sound and at the base. */
struct entity {
    struct cell place;
    struct cell goal;
    uint32_t leads; /* signs of an enemy, which it has yet to follow up */
    uint32_t target_side;
    uint32_t target_entity;
    uint32_t impacts; /* hits that have not yet done their damage */
    uint32_t damage;
    bool has_target;
    bool is_retreating;
    bool may_move;
    bool may_engage;
};

struct side_state {
    int64_t last_busy_step;
    int64_t busy_steps;
    struct entity entities[];
};

_Static_assert(sizeof(struct entity) == 9 * sizeof(uint32_t) + 4 * sizeof(bool),
               "the digest reads every byte, so there may be no padding");

/* A side, while it handles one event. */
struct side {
    const struct game *game;
    rti_lp *lp;
    struct side_state *state;
    int64_t step;
    bool at_war;
};

enum event_kind { TURN, HAIL, SHELL };

/* The data of a hail or a shell. */
struct message {
    uint32_t entity; /* of the side that gets it */
};

#endif
