/* The events that deeds send: posting them, holding them back, and taking them back. */
#ifndef WARP_SENDS_H
#define WARP_SENDS_H

#include "sim/warp/warp.h"

/* Gives a deed these effects in place of those that it has. What both lists send stands. What only
 * the old one sends is taken back, and what only the new one sends is posted. */
void sends_revise(struct warp *warp, struct deed *deed, struct effects effects);

/* Takes back all that a deed has sent, and drops its other effects too. */
void sends_withdraw(struct warp *warp, struct deed *deed);

/* Posts what a deed holds back, now that it is settled. */
void sends_release(struct warp *warp, struct deed *deed);

#endif
