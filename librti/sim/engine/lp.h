/* Naming events in the messages of an LP's faults. */
#ifndef ENGINE_LP_H
#define ENGINE_LP_H

#include "sim/engine/engine.h"

struct event_name {
    char text[96];
};

/* "'arrival'", or "of kind 3" if the model gives no names. */
struct event_name lp_event_name(const rti_lp *lp, uint32_t kind);

#endif
