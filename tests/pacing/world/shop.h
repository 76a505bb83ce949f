/* A small simulation for an agent to pace. Parts pass through a few stages in a shop, and are then
 * scrapped or sent to another. All that happens to a part follows from its name. */
#ifndef WORLD_SHOP_H
#define WORLD_SHOP_H

#include "sim/pacing/outputs.h"

enum { MOST_SHOPS = 5, MOST_PARTS = 256 };

struct part {
    uint64_t name;
    double time; /* at which its stage ends */
    uint32_t shop;
    uint32_t stages_left;
    bool is_new; /* it has yet to be made, and then the next follows */
};

struct town {
    uint32_t shops;
    double until;
    double gap; /* between two new parts of a shop, on average */
};

struct shop {
    const struct town *town;
    uint32_t index;
    struct part parts[MOST_PARTS];
    size_t count;
    double now;
    uint64_t history;
};

double lag_between(uint32_t from, uint32_t to);

/* Of any two shops. */
#define LEAST_LAG 1.0

void shop_open(struct shop *shop, const struct town *town, uint32_t index, uint64_t seed);
void shop_take(struct shop *shop, struct part part);
double shop_next_time(const struct shop *shop);

/* Runs the next event. True if a part leaves for another shop. */
bool shop_run(struct shop *shop, struct part *leaving);

struct prospects shop_predict(const struct shop *shop);

#endif
