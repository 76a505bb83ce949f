/* What the kernel itself does with an LP's state and the messages of its faults. */
#ifndef ENGINE_LP_H
#define ENGINE_LP_H

#include "sim/engine/engine.h"

struct event_name {
    char text[96];
};

/* "'arrival'", or "of kind 3" if the model gives no names. */
struct event_name lp_event_name(const rti_lp *lp, uint32_t kind);

/* Added bytes are zero. False, and nothing changes, if memory ran out. */
bool lp_set_state_size(rti_lp *lp, size_t size);

#endif
