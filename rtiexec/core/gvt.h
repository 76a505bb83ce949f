/* The global virtual time, as the log shows it. No grant depends on it. */
#ifndef CORE_GVT_H
#define CORE_GVT_H

#include "core/federation.h"

/* Call it when a flush has been granted. Logs the GVT if that has risen. */
void gvt_follow(struct federation *federation);

#endif
