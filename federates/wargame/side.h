/* A side's events. Each changes what the entities' conditions read, and then has them scanned. */
#ifndef WARGAME_SIDE_H
#define WARGAME_SIDE_H

#include "game.h"

extern const char *const side_event_names[];

void side_start(const struct game *game, rti_lp *lp);
void side_handle(const struct game *game, rti_lp *lp, struct side_state *state,
                 const rti_sim_event *event);
void side_finish(rti_lp *lp, const struct side_state *state);

#endif
