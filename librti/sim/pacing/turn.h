/* What the two halves of an agent share: agent.c, which hears and writes notices, and switches.c.
 */
#ifndef PACING_TURN_H
#define PACING_TURN_H

#include "sim/pacing/agent.h"

/* One turn's present. */
struct turn {
    double instant;
    double bound;
    size_t applied; /* bytes of the draft that have had their effect here */
    bool is_out_of_memory;
};

static inline uint32_t self_of(const struct agent *agent)
{
    return agent->settings.outputs.self;
}

static inline uint32_t federates_of(const struct agent *agent)
{
    return agent->settings.outputs.federates;
}

/* Adds an item to the next notice, and takes it as heard. */
void agent_say(struct agent *agent, struct turn *turn, struct item item);

/* Moves the timer, and says what follows from that. */
void switches_attend(struct agent *agent, struct turn *turn);

/* When there will be more to say or to run. */
double switches_next_instant(const struct agent *agent);

#endif
