/* Where a message goes. */
#ifndef TRAFFIC_DESTINATION_H
#define TRAFFIC_DESTINATION_H

#include "profile.h"

/* Reads the keys `to`, `pick` and `offset` of a group, once all groups have names and counts. */
void destinations_read(struct group *group, const struct profile *profile, rti_sim_setup *setup,
                       rti_json object);

/* Both the sender and the result are LPs. */
uint32_t destination_draw(const struct group *group, uint32_t sender, rti_random *random);

#endif
