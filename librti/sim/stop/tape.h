/* Lets a federate that runs only safe events return to a stop that it has passed. That happens once
 * at most, so it needs far less than the rollback engine. Events are committed as usual, and copied
 * to a tape. The tape is cut into stretches, and in each an LP is copied before its first event. */
#ifndef STOP_TAPE_H
#define STOP_TAPE_H

#include "sim/stop/meter.h"

/* What it knows of one LP. */
struct track {
    uint64_t copied_in; /* the number of a stretch */
    bool has_failed;    /* then it runs nothing more */

    /* While rewinding. */
    const struct event *copy;
    bool has_overrun;
};

/* Zeroed, it is off, and may be freed. Faults go to the engine's error. */
struct tape {
    struct engine *engine;
    struct track *tracks; /* as the engine's LPs */
    struct buffer entries;
    size_t events;      /* among those */
    struct buffer cuts; /* a struct stretch for each that is complete */
    struct stretch {
        size_t size;
        size_t events;
        double last_time;
    } present;
    uint64_t number;      /* of the present stretch */
    struct buffer output; /* that may yet turn out to lie beyond the stop */
};

static inline bool tape_is_on(const struct tape *tape)
{
    return tape->engine != NULL;
}

/* After `init`. False if memory ran out. */
bool tape_start(struct tape *tape, struct engine *engine);

bool tape_has_room(const struct tape *tape);

/* As engine_run(), and shows each event to the meter. It also ends when memory is short. */
uint64_t tape_run(struct tape *tape, struct meter *meter, double safe, uint64_t most);

/* Ends the present stretch, so that it can be freed. */
void tape_cut(struct tape *tape);

/* Whether a stretch would be freed if all before that time were cleared. */
bool tape_can_shrink(const struct tape *tape, double time);

/* The run does not stop before that place. It gives the engine the output up to there. */
void tape_clear(struct tape *tape, const struct stamp *last);

/* Takes every LP, and the engine's counts, back to just after that place. */
void tape_rewind(struct tape *tape, const struct stamp *last);

void tape_free(struct tape *tape);

#endif
