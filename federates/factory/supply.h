/* The entities that a CREATE module has yet to make. They follow from its own stream, so they can
 * be scouted before their time. */
#ifndef FACTORY_SUPPLY_H
#define FACTORY_SUPPLY_H

#include "route.h"

struct supply {
    uint64_t stream;
    double time;     /* of the next creation; INFINITY after the last */
    uint64_t left;   /* how many are still to come */
    uint64_t number; /* of the next entity */
    uint32_t stride; /* from one number to the next, as all sources of the network take turns */
    uint32_t module;
};

/* What is known of one output, for all that a supply has yet to make. */
struct lead {
    double arrival;  /* none of them gets to the other plant before this; INFINITY if none can */
    uint64_t number; /* the first that may. Once it has been made, a new lead is due. */
};

struct supply supply_start(const struct network *network, const struct plant *plant,
                           uint32_t source, uint64_t seed);

/* Makes the next entity. */
struct entity supply_take(struct supply *supply, const struct plant *plant);

/* Stands for the next entity and all after it, by the tables alone. */
struct sighting supply_sight(const struct supply *supply, const struct structure *structure);

struct lead supply_scout(struct supply supply, const struct structure *structure, uint32_t output);

#endif
