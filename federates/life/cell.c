#include "cell.h"

#include <endian.h>
#include <math.h>

#define NEWS_DELAY 0.5

enum { DIRECTIONS = 8 };
enum measure { ALIVE, BIRTHS, DEATHS };
enum kind { NEWS, GENERATION };

const rti_sim_measure cell_measures[] = {
    [ALIVE] = {"alive", "living cells at the end", RTI_MEASURE_GAUGE},
    [BIRTHS] = {"births", "cells that came to life after time 0", RTI_MEASURE_COUNTER},
    [DEATHS] = {"deaths", "cells that died", RTI_MEASURE_COUNTER},
    {0},
};

const char *const cell_event_names[] = {[NEWS] = "news", [GENERATION] = "generation", NULL};

/* It names a direction and not a sender, as on a tiny board one cell is a neighbour in several.
 * And it gives a value and not a difference, so any news fits any state. */
struct news {
    uint8_t direction_bit;
    bool is_alive;
};

static uint32_t neighbour(uint32_t size, uint32_t cell, int direction)
{
    static const int64_t steps[DIRECTIONS][2] = {{-1, -1}, {-1, 0}, {-1, 1}, {0, -1},
                                                 {0, 1},   {1, -1}, {1, 0},  {1, 1}};
    int64_t row = (cell / size + steps[direction][0] + size) % size;
    int64_t column = (cell % size + steps[direction][1] + size) % size;
    return (uint32_t)(row * size + column);
}

void cell_link(rti_sim_setup *setup, uint32_t size, uint32_t cell)
{
    for (int direction = 0; direction < DIRECTIONS; direction++)
        rti_sim_link(setup, cell, neighbour(size, cell, direction), NEWS_DELAY);
}

static void tell_neighbours(rti_lp *lp, uint32_t size, const struct cell *cell)
{
    for (int direction = 0; direction < DIRECTIONS; direction++) {
        struct news news = {(uint8_t)(1U << direction), cell->is_alive};
        rti_lp_schedule(lp, neighbour(size, rti_lp_id(lp), direction), NEWS_DELAY, NEWS, &news,
                        sizeof news);
    }
}

static void show(rti_lp *lp, uint32_t size, const struct cell *cell)
{
    uint32_t row = htobe32(rti_lp_id(lp) / size);
    uint32_t column = htobe32(rti_lp_id(lp) % size);
    uint32_t is_alive = htobe32(cell->is_alive);
    const rti_sim_value values[] = {
        {"Row", &row, sizeof row},
        {"Column", &column, sizeof column},
        {"Alive", &is_alive, sizeof is_alive},
    };
    rti_lp_publish(lp, "Cell", rti_lp_id(lp), values, sizeof values / sizeof *values);
    rti_lp_measure(lp, ALIVE, cell->is_alive);
}

static void await_generation(rti_lp *lp, struct cell *cell)
{
    if (!cell->is_due)
        rti_lp_schedule_at(lp, rti_lp_id(lp), floor(rti_lp_now(lp)) + 1, GENERATION, NULL, 0);
    cell->is_due = true;
}

void cell_start(rti_lp *lp, uint32_t size, struct cell *cell, bool is_alive)
{
    cell->is_alive = is_alive;
    show(lp, size, cell);
    if (!is_alive)
        return;
    tell_neighbours(lp, size, cell);
    /* One that is all alone gets no news, and has to die all the same. */
    await_generation(lp, cell);
}

static void hear(rti_lp *lp, struct cell *cell, const struct news *news)
{
    if (news->is_alive)
        cell->living_neighbours |= news->direction_bit;
    else
        cell->living_neighbours &= (uint8_t)~news->direction_bit;
    await_generation(lp, cell);
}

static bool lives_next(const struct cell *cell)
{
    int count = __builtin_popcount(cell->living_neighbours);
    return count == 3 || (count == 2 && cell->is_alive);
}

/* With the same neighbours the rule gives the same answer again, so the cell now waits for news. */
static void pass_generation(rti_lp *lp, uint32_t size, struct cell *cell)
{
    cell->is_due = false;
    if (lives_next(cell) == cell->is_alive)
        return;
    cell->is_alive = !cell->is_alive;
    rti_lp_measure(lp, cell->is_alive ? BIRTHS : DEATHS, 1);
    tell_neighbours(lp, size, cell);
    show(lp, size, cell);
}

void cell_handle(rti_lp *lp, uint32_t size, struct cell *cell, const rti_sim_event *event)
{
    if (event->kind == NEWS)
        hear(lp, cell, event->data);
    else
        pass_generation(lp, size, cell);
}
