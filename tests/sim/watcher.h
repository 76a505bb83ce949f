/* Federates on plain rti.h that watch a model. */
#ifndef SIM_WATCHER_H
#define SIM_WATCHER_H

#include <rti/rti.h>

/* For a shipped model that was started with --watchers 1. `attributes` are "CLASS.ATTRIBUTE", up to
 * a NULL. Their handles are stored before the handler gets its first event. Returns when the model
 * has ended. */
void watch_model(const char *model, const char *const *attributes, rti_attribute *handles,
                 rti_handler *handler, void *context);

struct puppet_watcher {
    rti_federate *federate;
    rti_object_class thing;
    rti_attribute value;
};

/* Joins the puppet's federation, constrained and subscribed to the value of its things. */
struct puppet_watcher join_puppet(rti_handler *handler);

#endif
