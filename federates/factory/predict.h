/* The potential output messages of a plant. */
#ifndef FACTORY_PREDICT_H
#define FACTORY_PREDICT_H

#include "floor.h"

/* Lists one for each entity and output, with those of entities that are yet to be created. With
 * `has_foresight` it goes by their real routes and delays, and else by the tables alone. */
void predict_outputs(rti_forecast *forecast, const struct floor *floor, double now,
                     bool has_foresight);

#endif
