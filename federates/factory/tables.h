/* The structural models as text: a row for each state, and a column for each exit. */
#ifndef FACTORY_TABLES_H
#define FACTORY_TABLES_H

#include "structure.h"

void tables_print(const struct network *network, const struct structure *structures,
                  rti_sim_setup *setup, FILE *to);

#endif
