#include "tree.h"

enum { BRANCHES = 4 };

static const struct level {
    uint32_t staff;
    uint32_t subtree_size; /* a centre, and all that are below it */
} levels[LEVELS] = {{1, 1}, {2, 5}, {4, 21}, {8, CENTRES}};

uint32_t tree_parent(uint32_t centre)
{
    return (centre - 1) / BRANCHES;
}

uint32_t tree_level(uint32_t centre)
{
    uint32_t level = LEVELS - 1;
    for (; centre != TOP; centre = tree_parent(centre))
        level--;
    return level;
}

uint32_t tree_staff(uint32_t centre)
{
    return levels[tree_level(centre)].staff;
}

uint32_t tree_preorder(uint32_t centre)
{
    uint32_t place = 0;
    for (; centre != TOP; centre = tree_parent(centre)) {
        uint32_t elder_siblings = (centre - 1) % BRANCHES;
        place += 1 + elder_siblings * levels[tree_level(centre)].subtree_size;
    }
    return place;
}

uint32_t tree_village_of(uint32_t centre)
{
    return CENTRES + centre;
}

uint32_t tree_centre_of(uint32_t village)
{
    return village - CENTRES;
}
