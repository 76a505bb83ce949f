/* The table and its sectors.
 *
 * Along each axis a sector has three zones: one within reach of each border, and one between them.
 * A puck's zones say which sector owns it and which have a copy. They change only by events, so
 * rounding cannot make two sectors disagree. */
#ifndef PUCKS_TABLE_H
#define PUCKS_TABLE_H

#include "motion.h"

#include <rti/sim.h>

enum { MOST_HOLDERS = 4 };

struct table {
    double length[AXES];
    int64_t sectors[AXES]; /* columns and rows */
};

struct zones {
    uint32_t on[AXES];
};

/* Declares the sectors and their links, or refuses a grid that is too fine. */
void table_lay_out(const struct table *table, rti_sim_setup *setup);

struct zones table_zones(const struct table *table, struct vector position);
uint32_t table_owner(const struct table *table, struct zones zones);

/* The owner and the sectors with a copy. Returns how many they are. */
int table_holders(const struct table *table, struct zones zones, uint32_t holders[MOST_HOLDERS]);
bool table_is_holder(const struct table *table, struct zones zones, uint32_t sector);

/* When the puck comes to the end of its zone or to a cushion on that axis, or INFINITY. */
double table_zone_exit(const struct table *table, const struct motion *motion, struct zones zones,
                       int axis);
double table_cushion_contact(const struct table *table, const struct motion *motion, int axis);

#endif
