/* A federate on plain rti.h that watches a shipped model, which was started with --watchers 1. */
#ifndef SIM_WATCHER_H
#define SIM_WATCHER_H

#include <rti/rti.h>

/* `attributes` are "CLASS.ATTRIBUTE", up to a NULL. Their handles are stored before the handler
 * gets its first event. Returns when the model has ended. */
void watch_model(const char *model, const char *const *attributes, rti_attribute *handles,
                 rti_handler *handler, void *context);

#endif
