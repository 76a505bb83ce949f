#include "table.h"

#include <math.h>

/* A puck within a diameter of a sector can hit one in it. The rest gets the copy there in time. */
#define REACH (1.25 * DIAMETER)

enum { LOW, MIDDLE, HIGH, ZONES };

static double side_of(const struct table *table, int axis)
{
    return table->length[axis] / (double)table->sectors[axis];
}

static uint32_t sector_at(const struct table *table, int64_t column, int64_t row)
{
    return (uint32_t)(row * table->sectors[X] + column);
}

static void link_neighbours(const struct table *table, rti_sim_setup *setup, int64_t column,
                            int64_t row)
{
    for (int64_t y = row - 1; y <= row + 1; y++)
        for (int64_t x = column - 1; x <= column + 1; x++)
            if (x >= 0 && x < table->sectors[X] && y >= 0 && y < table->sectors[Y])
                rti_sim_link(setup, sector_at(table, column, row), sector_at(table, x, y), 0);
}

void table_lay_out(const struct table *table, rti_sim_setup *setup)
{
    static const char *const counts[] = {[X] = "columns", [Y] = "rows"};
    static const char *const lengths[] = {[X] = "width", [Y] = "height"};
    for (int axis = X; axis < AXES; axis++)
        if (side_of(table, axis) < 2 * REACH)
            rti_sim_refuse(setup,
                           "a sector's %s would be %g, and the least is %g diameters; use fewer "
                           "%s or a greater %s",
                           lengths[axis], side_of(table, axis), 2 * REACH, counts[axis],
                           lengths[axis]);
    if (rti_sim_is_refused(setup))
        return;
    rti_sim_set_lps(setup, (uint32_t)(table->sectors[X] * table->sectors[Y]));
    for (int64_t row = 0; row < table->sectors[Y]; row++)
        for (int64_t column = 0; column < table->sectors[X]; column++)
            link_neighbours(table, setup, column, row);
}

/* A cushion is no border, so the outermost zones are middle ones. */
static uint32_t last_zone(const struct table *table, int axis)
{
    return (uint32_t)(table->sectors[axis] - 1) * ZONES + MIDDLE;
}

static double start_of(const struct table *table, int axis, uint32_t zone)
{
    static const double offsets[] = {[LOW] = 0, [MIDDLE] = REACH, [HIGH] = -REACH};
    uint32_t nearest_border = (zone + 1) / ZONES;
    return nearest_border * side_of(table, axis) + offsets[zone % ZONES];
}

struct zones table_zones(const struct table *table, struct vector position)
{
    struct zones zones = {{MIDDLE, MIDDLE}};
    for (int axis = X; axis < AXES; axis++)
        while (zones.on[axis] < last_zone(table, axis) &&
               start_of(table, axis, zones.on[axis] + 1) <= position.on[axis])
            zones.on[axis]++;
    return zones;
}

uint32_t table_owner(const struct table *table, struct zones zones)
{
    return sector_at(table, zones.on[X] / ZONES, zones.on[Y] / ZONES);
}

int table_holders(const struct table *table, struct zones zones, uint32_t holders[MOST_HOLDERS])
{
    int count = 0;
    for (uint32_t row = (zones.on[Y] - 1) / ZONES; row <= (zones.on[Y] + 1) / ZONES; row++)
        for (uint32_t column = (zones.on[X] - 1) / ZONES; column <= (zones.on[X] + 1) / ZONES;
             column++)
            holders[count++] = sector_at(table, column, row);
    return count;
}

bool table_is_holder(const struct table *table, struct zones zones, uint32_t sector)
{
    uint32_t holders[MOST_HOLDERS];
    int count = table_holders(table, zones, holders);
    for (int i = 0; i < count; i++)
        if (holders[i] == sector)
            return true;
    return false;
}

double table_zone_exit(const struct table *table, const struct motion *motion, struct zones zones,
                       int axis)
{
    uint32_t zone = zones.on[axis];
    if (motion->velocity.on[axis] > 0 && zone < last_zone(table, axis))
        return motion_arrival(motion, axis, start_of(table, axis, zone + 1));
    if (motion->velocity.on[axis] < 0 && zone > MIDDLE)
        return motion_arrival(motion, axis, start_of(table, axis, zone));
    return INFINITY;
}

double table_cushion_contact(const struct table *table, const struct motion *motion, int axis)
{
    if (motion->velocity.on[axis] > 0)
        return motion_arrival(motion, axis, table->length[axis] - RADIUS - SKIN);
    if (motion->velocity.on[axis] < 0)
        return motion_arrival(motion, axis, RADIUS + SKIN);
    return INFINITY;
}
