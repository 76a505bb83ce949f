/* The instances of factory.xml. */
#ifndef FACTORY_PUBLISH_H
#define FACTORY_PUBLISH_H

#include "floor.h"

void publish_resource(rti_lp *lp, const struct floor *floor, uint32_t resource);

/* An entity has come to a PROCESS or TRANSPORT. */
void publish_entity(rti_lp *lp, const struct entity *entity);

void withdraw_entity(rti_lp *lp, const struct entity *entity);

#endif
