/* What a sector does at the start, and at each event. */
#ifndef PUCKS_EVENTS_H
#define PUCKS_EVENTS_H

#include "sector.h"

/* By enum event_kind, and then NULL. */
extern const char *const event_names[];

void sector_start(struct sector *sector);
void sector_handle(struct sector *sector, const rti_sim_event *event);

#endif
