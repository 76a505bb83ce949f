/* Finding the next action of each puck that a sector owns. A collision is an action of the puck
 * with the lower number. */
#ifndef PUCKS_FORECAST_H
#define PUCKS_FORECAST_H

#include "sector.h"

void forecast_all(const struct sector *sector);

/* After that puck has changed, come or gone. */
void forecast_after_change(const struct sector *sector, uint64_t number);

#endif
