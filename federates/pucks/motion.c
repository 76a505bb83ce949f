#include "motion.h"

#include <math.h>

/* Well above any error of a run within its horizon; see turns.h. */
#define WIDEST_MISS 0.01

static struct vector difference(struct vector a, struct vector b)
{
    return (struct vector){{a.on[X] - b.on[X], a.on[Y] - b.on[Y]}};
}

static struct vector add_scaled(struct vector a, double factor, struct vector b)
{
    return (struct vector){{a.on[X] + factor * b.on[X], a.on[Y] + factor * b.on[Y]}};
}

static double dot(struct vector a, struct vector b)
{
    return a.on[X] * b.on[X] + a.on[Y] * b.on[Y];
}

static double cross(struct vector a, struct vector b)
{
    return a.on[X] * b.on[Y] - a.on[Y] * b.on[X];
}

struct vector motion_position(const struct motion *motion, double time)
{
    return add_scaled(motion->position, time - motion->since, motion->velocity);
}

double motion_energy(const struct motion *motion)
{
    return dot(motion->velocity, motion->velocity) / 2;
}

static struct vector separation(const struct motion *one, const struct motion *other, double time)
{
    return difference(motion_position(other, time), motion_position(one, time));
}

double motion_gap(const struct motion *one, const struct motion *other, double time)
{
    struct vector apart = separation(one, other, time);
    return sqrt(dot(apart, apart)) - DIAMETER;
}

double motion_arrival(const struct motion *motion, int axis, double coordinate)
{
    return motion->since + (coordinate - motion->position.on[axis]) / motion->velocity.on[axis];
}

/* It starts from the later change and not from the present, so that the answer is the same whenever
 * and wherever it is asked for. */
double motion_contact(const struct motion *one, const struct motion *other)
{
    double start = fmax(one->since, other->since);
    struct vector apart = separation(one, other, start);
    struct vector drift = difference(other->velocity, one->velocity);
    double closing = -dot(apart, drift);
    if (closing <= 0)
        return INFINITY;

    /* In this form the discriminant keeps its digits when the two are far apart. */
    double aside = cross(apart, drift);
    double discriminant = dot(drift, drift) * (DIAMETER + SKIN) * (DIAMETER + SKIN) - aside * aside;
    if (discriminant <= 0)
        return INFINITY;
    return start + (closing - sqrt(discriminant)) / dot(drift, drift);
}

static void change_course(struct motion *motion, struct vector velocity, double time)
{
    *motion = (struct motion){time, motion_position(motion, time), velocity};
}

void motion_bounce(struct motion *motion, int axis, double time)
{
    struct vector velocity = motion->velocity;
    velocity.on[axis] = -velocity.on[axis];
    change_course(motion, velocity, time);
}

/* Equal masses swap the parts of their velocities along the line of centres. */
bool motion_collide(struct motion *one, struct motion *other, double time)
{
    if (!(fabs(motion_gap(one, other, time)) < WIDEST_MISS))
        return false;
    struct vector apart = separation(one, other, time);
    double share = dot(difference(other->velocity, one->velocity), apart) / dot(apart, apart);
    change_course(one, add_scaled(one->velocity, share, apart), time);
    change_course(other, add_scaled(other->velocity, -share, apart), time);
    return true;
}
