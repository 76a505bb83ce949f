#include "turns.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { DOUBLES_PER_TURN = 2 };

#define LAST_TIME (DBL_MAX / 2)
#define MOST_TRAVEL_IN_A_ROUND 1e-3

/* The bits of a double that is not negative count the doubles below it. */
static uint64_t rank_of(double time)
{
    uint64_t rank;
    memcpy(&rank, &time, sizeof rank);
    return rank;
}

static double time_of(uint64_t rank)
{
    double time;
    memcpy(&time, &rank, sizeof time);
    return time;
}

static uint64_t round_of(uint32_t pucks)
{
    return (uint64_t)pucks * PURPOSES * DOUBLES_PER_TURN;
}

struct turn turn_of(uint32_t puck, uint32_t pucks, enum purpose purpose)
{
    return (struct turn){((uint64_t)puck * PURPOSES + purpose) * DOUBLES_PER_TURN, round_of(pucks)};
}

static uint64_t first_from(struct turn turn, uint64_t rank)
{
    return rank + (turn.place + turn.round - rank % turn.round) % turn.round;
}

double turn_after(struct turn turn, double time)
{
    return time < LAST_TIME ? time_of(first_from(turn, rank_of(time) + 1)) : INFINITY;
}

double turn_before(struct turn turn, double time, double since)
{
    if (!(time < LAST_TIME))
        return INFINITY;
    double first = turn_after(turn, since);
    return time <= first ? first : time_of(first_from(turn, rank_of(time)) - turn.round);
}

double turn_horizon(uint32_t pucks, double top_speed)
{
    return MOST_TRAVEL_IN_A_ROUND / ((double)round_of(pucks) * DBL_EPSILON * top_speed);
}
