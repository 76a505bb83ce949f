/* The structural models as one graph for `dot`, with a cluster for each plant and type. */
#ifndef FACTORY_GRAPHVIZ_H
#define FACTORY_GRAPHVIZ_H

#include "structure.h"

void graphviz_print(const struct network *network, const struct structure *structures,
                    rti_sim_setup *setup, FILE *to);

#endif
