/* A maze is a random network with all that the format allows: loops, shared resources, changes of
 * type, every distribution, and several exits. Some are overloaded.
 *
 * Plants are named p0, p1 and so on, modules m0, resources r0 and types t0. */
#ifndef FACTORY_MAZE_H
#define FACTORY_MAZE_H

#include <stdint.h>

enum { MAZE_PLANTS = 4, MAZE_MODULES = 16, MAZE_TYPES = 3 };

enum maze_kind { CREATE, ENTER, PROCESS, BY_CHANCE, BY_TYPE, ASSIGN, TRANSPORT, DISPOSE };

struct maze_module {
    enum maze_kind kind;
    int next[MAZE_TYPES]; /* only a DECIDE has more than one */
    int type;
    int plant;
    double least[MAZE_TYPES]; /* of its delay or lag */
};

struct maze {
    int plant_count;
    struct maze_module modules[MAZE_PLANTS][MAZE_MODULES];
};

/* Also writes it as the file of NETWORK. */
struct maze maze_make(int seed);

#endif
