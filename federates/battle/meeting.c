#include "meeting.h"

#include <math.h>

/* Players that just graze each other meet, whichever way the last digit was rounded. */
static const double tolerance = 1e-9;

static double dot(struct point a, struct point b)
{
    return a.on[X] * b.on[X] + a.on[Y] * b.on[Y];
}

static double cross(struct point a, struct point b)
{
    return a.on[X] * b.on[Y] - a.on[Y] * b.on[X];
}

static struct point difference(struct point a, struct point b)
{
    return (struct point){{a.on[X] - b.on[X], a.on[Y] - b.on[Y]}};
}

static struct point gap_at(const struct leg *one, const struct leg *other, double time)
{
    return difference(leg_position(one, time), leg_position(other, time));
}

/* The tick at which the centres come within a distance. While both legs last, the gap between them
 * moves along a straight line, so that happens at most once. Whether they are within it at either
 * end is decided as it is for the legs before and after: no meeting is lost or found twice. */
static double approach_time(struct leg one, struct leg other, double distance)
{
    double start = fmax(one.start, other.start);
    double end = fmin(one.end, other.end);
    if (start >= end)
        return INFINITY;

    double limit = distance * distance * (1 + tolerance);
    struct point first = gap_at(&one, &other, start);
    if (dot(first, first) <= limit)
        return start == 0 ? 0 : INFINITY;

    struct point last = gap_at(&one, &other, end);
    struct point path = difference(last, first);
    double path_squared = dot(path, path);
    if (path_squared == 0)
        return INFINITY;

    double nearest_share = -dot(first, path) / path_squared;
    double miss_squared = cross(first, path) * cross(first, path) / path_squared;
    bool passes_within = nearest_share > 0 && nearest_share < 1 && miss_squared <= limit;
    if (!passes_within && dot(last, last) > limit)
        return INFINITY;

    double share = nearest_share - sqrt(fmax(distance * distance - miss_squared, 0) / path_squared);
    return fmin(fmax(nearest_tick(start + share * (end - start)), start + TICK), end);
}

double collision_time(const struct player *one, uint32_t one_leg, const struct player *other,
                      uint32_t other_leg)
{
    return approach_time(route_leg(&one->route, one_leg), route_leg(&other->route, other_leg),
                         (one->size + other->size) / 2);
}

double contact_time(const struct player *observer, uint32_t observer_leg,
                    const struct player *target, uint32_t target_leg)
{
    if (observer->side == target->side || observer->range == 0)
        return INFINITY;
    return approach_time(route_leg(&observer->route, observer_leg),
                         route_leg(&target->route, target_leg), observer->range);
}
