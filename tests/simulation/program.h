/* What the parts of a random federate share. */
#ifndef SIMULATION_PROGRAM_H
#define SIMULATION_PROGRAM_H

#include "world.h"

static inline uint64_t pick(struct node *node, uint64_t bound)
{
    return draw(&node->random, bound);
}

static inline bool is_wild(const struct node *node)
{
    return !node->world->scenario.repeatable;
}

static inline rti_time time_at(const struct node *node, moment time)
{
    return moment_to_time(node->world->type, time);
}

/* Short spans make ties, and the rare long ones make horizons. */
static inline moment pick_span(struct node *node)
{
    return node->world->unit * (moment)pick(node, pick(node, 6) ? 4 : 30);
}

static inline void expect(struct node *node, rti_status status, rti_status expected)
{
    require(node, status == expected, "a call gave %s and not %s: %s", rti_status_name(status),
            rti_status_name(expected), node->session.error.text);
}

static inline void begin_call(struct node *node)
{
    buffer_free(&node->call.data);
    node->calling = true;
}

/* interests.c. Those that return a value make at most one call, and return whether they did. */
void interests_choose(struct node *node);
bool interests_declare_next(struct node *node);
bool interests_declare_links(struct node *node);
void interests_change(struct node *node);

/* strides.c. The federate must not be waiting. It starts only in a world with steps. */
void strides_start(struct node *node);
void strides_stop(struct node *node);
void strides_say_ready(struct node *node);

#endif
