/* Moving an LP along its trail: back by a rollback, and forward by a deed or a jump. */
#ifndef WARP_TRAIL_H
#define WARP_TRAIL_H

#include "sim/warp/warp.h"

/* Puts the LP just before a deed that is not undone: by the last snapshot, and coasting forward. */
void trail_go_before(struct warp *warp, struct trail *trail, const struct deed *deed);

/* Undoes the deeds that are not before the event, and returns how many of them had run. If they
 * `may_return`, the state after them is kept. */
uint64_t trail_roll_back(struct warp *warp, struct trail *trail, const struct event *event,
                         bool may_return);

/* Does the deed that the LP is just before: a new one, or the first that is undone. */
void trail_perform(struct warp *warp, struct trail *trail, struct deed *deed);

/* Whether the LP is in the state from which the first undone deed once ran, as far as is known. */
bool trail_is_as_before(const struct trail *trail);

/* From that state, lets the deeds that one rollback undid count again, unless the first would not
 * do the same. Returns whether they do, and adds those that had run to `*count`. */
bool trail_jump(struct warp *warp, struct trail *trail, uint64_t *count);

#endif
