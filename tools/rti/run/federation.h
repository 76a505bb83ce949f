/* A run of the programs that a federation file lists. */
#ifndef RUN_FEDERATION_H
#define RUN_FEDERATION_H

#include "../host.h"

#include "config/arguments.h"

/* `modules`, if there are any, replace those of the file. Returns the exit status. */
int federation_run(const char *path, const struct words *modules,
                   const struct host_options *options);

#endif
