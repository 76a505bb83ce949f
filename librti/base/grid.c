#include "base/grid.h"

/* Up to here a quotient finds its step to within one, and steps are several doubles apart. */
#define LAST_FLOAT_STEP (UINT64_C(1) << 48)

/* How many doubles away from its step a time may be. */
enum { ROUNDING = 4 };

static double real_of(time_key key)
{
    return key_to_time(RTI_TIME_FLOAT, key).real;
}

struct grid grid_make(rti_time_type type, time_key size)
{
    struct grid grid = {type, size, type == RTI_TIME_INTEGER ? INT64_MAX / size : LAST_FLOAT_STEP};
    grid.last = grid_step_at(&grid, key_final(type));
    return grid;
}

time_key grid_time(const struct grid *grid, uint64_t step)
{
    if (step > grid->last)
        return KEY_NEVER;
    if (grid->type == RTI_TIME_INTEGER)
        return step * grid->size;
    time_key time;
    bool is_finite = key_from_time(rti_float_time((double)step * real_of(grid->size)), &time);
    return is_finite ? time : KEY_NEVER;
}

uint64_t grid_step_at(const struct grid *grid, time_key time)
{
    time = key_min(time, key_final(grid->type));
    if (grid->type == RTI_TIME_INTEGER)
        return time / grid->size;
    double quotient = real_of(time) / real_of(grid->size);
    uint64_t step = quotient < (double)grid->last ? (uint64_t)quotient : grid->last;
    if (grid_time(grid, step) > time)
        return step - 1;
    return grid_time(grid, step + 1) <= time ? step + 1 : step;
}

time_key grid_round_up(const struct grid *grid, time_key time)
{
    if (time > key_final(grid->type))
        return KEY_NEVER;
    return time == 0 ? 0 : grid_time(grid, grid_step_at(grid, time - 1) + 1);
}

bool grid_find(const struct grid *grid, time_key time, uint64_t *step)
{
    uint64_t before = grid_step_at(grid, time);
    time_key behind = time - grid_time(grid, before);
    time_key ahead = grid_time(grid, before + 1) - time;
    *step = behind <= ahead ? before : before + 1;
    return key_min(behind, ahead) <= (grid->type == RTI_TIME_FLOAT ? ROUNDING : 0);
}

const char *technique_name(rti_step_technique technique)
{
    static const char *const names[] = {[RTI_STEP_ADAPTIVE] = "adaptive",
                                        [RTI_STEP_CLASSIC] = "classic",
                                        [RTI_STEP_PIGGY_BACKED] = "piggy-backed"};
    return names[technique];
}
