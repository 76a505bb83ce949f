/* The battle by brute force, with no events, predictions or sectors: it looks at every pair of
 * players at every small step of time. It suits scripts in which no two things happen at once. */
#ifndef BATTLE_REFERENCE_H
#define BATTLE_REFERENCE_H

#include "battle/script.h"

enum { MOST_INCIDENTS = 1000 };

struct story {
    int count;
    struct incident {
        double time;
        char words[40]; /* as `narrate` has them: "p1 senses p2" */
    } incidents[MOST_INCIDENTS];
};

void tell_story(struct story *story, const struct script *script);

#endif
