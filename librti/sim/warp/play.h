/* Running a deed's event. Its effects are listed in the warp's buffer, and none is done. */
#ifndef WARP_PLAY_H
#define WARP_PLAY_H

#include "sim/warp/warp.h"

/* The LP is just before the deed, whose first ordinal is set. A fault of the model is output. */
void play_once(struct warp *warp, struct trail *trail, const struct deed *deed);

/* The same twice, with a rollback between. Any difference is the engine's error. */
void play_twice(struct warp *warp, struct trail *trail, const struct deed *deed);

#endif
