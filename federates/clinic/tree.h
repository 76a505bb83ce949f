/* The shape of the health system, and the numbers of its LPs.
 *
 * Centres are numbered level by level from the top, and each is the LP with its number. The
 * villages follow in the same order. */
#ifndef CLINIC_TREE_H
#define CLINIC_TREE_H

#include <stdint.h>

enum { LEVELS = 4, TOP = 0, CENTRES = 85, LPS = 2 * CENTRES };

/* Not for the top. */
uint32_t tree_parent(uint32_t centre);

/* 0 for a leaf. */
uint32_t tree_level(uint32_t centre);
uint32_t tree_staff(uint32_t centre);

/* Its place, from 0, in an order in which each centre is followed by all that are below it. */
uint32_t tree_preorder(uint32_t centre);

uint32_t tree_village_of(uint32_t centre);
uint32_t tree_centre_of(uint32_t village);

#endif
