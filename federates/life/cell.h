/* One cell of the board, which is one LP. Cells are numbered by rows.
 *
 * A cell changes only at whole times, and then tells its neighbours. The news takes half a unit, so
 * all of it is in before the next generation, whatever the order of ties. A cell that hears nothing
 * has no event. */
#ifndef LIFE_CELL_H
#define LIFE_CELL_H

#include <rti/sim.h>

struct cell {
    uint8_t living_neighbours; /* a bit for each direction */
    bool is_alive;
    bool is_due; /* it has scheduled its next generation */
};

extern const rti_sim_measure cell_measures[];
extern const char *const cell_event_names[];

/* `size` is the number of cells along each side of the board. */
void cell_link(rti_sim_setup *setup, uint32_t size, uint32_t cell);
void cell_start(rti_lp *lp, uint32_t size, struct cell *cell, bool is_alive);
void cell_handle(rti_lp *lp, uint32_t size, struct cell *cell, const rti_sim_event *event);

#endif
