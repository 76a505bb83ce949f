/* A random scenario. Each puck gets a cell of a lattice, so a crowded table takes no retries.
 *
 * Odd pucks start at the mirror images of even ones. With an even number of columns, half of the
 * pucks then start in even sectors, and a condition on that share is not met by chance at once. */
#include "scenario.h"

#include <math.h>

#define LEAST_CELL (1.05 * DIAMETER)

/* Over the left half of the table. */
struct lattice {
    uint64_t cells[AXES];
    double side[AXES];
};

static struct lattice lattice_of(const struct table *table, double least_side)
{
    const double lengths[] = {[X] = table->length[X] / 2, [Y] = table->length[Y]};
    struct lattice lattice;
    for (int axis = X; axis < AXES; axis++) {
        lattice.cells[axis] = (uint64_t)fmax(lengths[axis] / least_side, 1);
        lattice.side[axis] = lengths[axis] / (double)lattice.cells[axis];
    }
    return lattice;
}

static uint64_t room_in(struct lattice lattice)
{
    return 2 * lattice.cells[X] * lattice.cells[Y];
}

/* Large cells leave the most to chance. The result is too small if even the finest one is. */
static struct lattice coarsest_lattice(const struct table *table, uint32_t count)
{
    double side = fmax(table->length[X], table->length[Y]);
    while (side > LEAST_CELL && room_in(lattice_of(table, side)) < count)
        side = fmax(0.99 * side, LEAST_CELL);
    return lattice_of(table, side);
}

static struct vector place_in(struct lattice lattice, uint64_t cell, rti_random *random)
{
    const uint64_t index[] = {[X] = cell % lattice.cells[X], [Y] = cell / lattice.cells[X]};
    struct vector place;
    for (int axis = X; axis < AXES; axis++) {
        double play = fmax(lattice.side[axis] - LEAST_CELL, 0);
        place.on[axis] = ((double)index[axis] + 0.5) * lattice.side[axis] +
                         play * rti_random_uniform(random, -0.5, 0.5);
    }
    return place;
}

/* Takes each cell with the chance that makes all choices of cells equally likely. */
static void place_pucks(struct scenario *scenario, const struct table *table,
                        struct lattice lattice, rti_random *random)
{
    uint64_t cells = lattice.cells[X] * lattice.cells[Y];
    uint32_t placed = 0;
    for (uint64_t cell = 0; placed < scenario->count; cell++) {
        uint32_t pairs_left = (scenario->count - placed + 1) / 2;
        if (rti_random_below(random, cells - cell) >= pairs_left)
            continue;
        struct vector place = place_in(lattice, cell, random);
        scenario->starts[placed++].position = place;
        place.on[X] = table->length[X] - place.on[X];
        if (placed < scenario->count)
            scenario->starts[placed++].position = place;
    }
}

/* Normal components, scaled to the total energy, are the distribution that collisions keep. */
static void push_pucks(struct scenario *scenario, double speed, rti_random *random)
{
    double energy = 0;
    for (uint32_t i = 0; i < scenario->count; i++) {
        for (int axis = X; axis < AXES; axis++)
            scenario->starts[i].velocity.on[axis] = rti_random_normal(random, 0, 1);
        energy += motion_energy(&scenario->starts[i]);
    }
    double scale = speed * sqrt(scenario->count / (2 * energy));
    for (uint32_t i = 0; i < scenario->count; i++)
        for (int axis = X; axis < AXES; axis++)
            scenario->starts[i].velocity.on[axis] *= scale;
}

void scenario_generate(struct scenario *scenario, rti_sim_setup *setup, const struct table *table,
                       uint32_t count, double speed)
{
    struct lattice lattice = coarsest_lattice(table, count);
    if (room_in(lattice) < count) {
        rti_sim_refuse(setup,
                       "a table of %g by %g has room for %u pucks, not %u; use fewer pucks or a "
                       "greater width or height",
                       table->length[X], table->length[Y], (uint32_t)room_in(lattice), count);
        return;
    }
    scenario->starts = rti_sim_allocate(setup, count, sizeof *scenario->starts);
    if (!scenario->starts)
        return;
    scenario->count = count;
    place_pucks(scenario, table, lattice, rti_sim_random(setup));
    push_pucks(scenario, speed, rti_sim_random(setup));
}
