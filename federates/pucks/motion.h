/* The physics of equal discs. The unit of length is their diameter, and that of mass their mass. */
#ifndef PUCKS_MOTION_H
#define PUCKS_MOTION_H

#include <stdbool.h>

#define DIAMETER 1.0
#define RADIUS (DIAMETER / 2)

/* Things rebound this far apart, so that rounding cannot make them overlap. */
#define SKIN 1e-9

enum { X, Y, AXES };

struct vector {
    double on[AXES];
};

/* A straight course, from the last change of velocity. */
struct motion {
    double since;
    struct vector position;
    struct vector velocity;
};

struct vector motion_position(const struct motion *motion, double time);
double motion_energy(const struct motion *motion);

/* Between the rims. */
double motion_gap(const struct motion *one, const struct motion *other, double time);

/* When the centre is at that coordinate, which may be in the past. It has to move on the axis. */
double motion_arrival(const struct motion *motion, int axis, double coordinate);

/* When the two touch, or INFINITY. */
double motion_contact(const struct motion *one, const struct motion *other);

void motion_bounce(struct motion *motion, int axis, double time);

/* Returns false, and changes nothing, if the two are far from just touching. */
bool motion_collide(struct motion *one, struct motion *other, double time);

#endif
