#include "placement.h"

#include <string.h>

/* Fills `places` with the numbers below `count`, in a random order. */
static void deal(uint32_t *places, uint32_t count, rti_random *random)
{
    for (uint32_t i = 0; i < count; i++) {
        uint64_t other = rti_random_below(random, i + 1);
        places[i] = places[other];
        places[other] = i;
    }
}

/* A subtree is then one stretch of the line, so a cut parts few centres from their parents. */
static void line_up_subtrees(uint32_t *places)
{
    for (uint32_t centre = 0; centre < CENTRES; centre++)
        places[centre] = tree_preorder(centre);
}

bool placement_make(struct placement *placement, const char *name, rti_random *random)
{
    bool is_scattered = strcmp(name, "scattered") == 0;
    *placement = (struct placement){.length = is_scattered ? LPS : CENTRES};
    if (is_scattered || strcmp(name, "random") == 0)
        deal(placement->places, placement->length, random);
    else if (strcmp(name, "subtree") == 0)
        line_up_subtrees(placement->places);
    else
        return false;
    if (!is_scattered)
        for (uint32_t centre = 0; centre < CENTRES; centre++)
            placement->places[tree_village_of(centre)] = placement->places[centre];
    return true;
}

uint32_t placement_federate(const struct placement *placement, uint32_t lp, uint32_t federates)
{
    return placement->places[lp] * federates / placement->length;
}
