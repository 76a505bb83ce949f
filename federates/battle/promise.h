#ifndef BATTLE_PROMISE_H
#define BATTLE_PROMISE_H

#include "sector.h"

/* Promises the earliest time at which the sector could send, unless it hears from another first. It
 * sends when one of its players crosses a boundary, and when one that has copies turns or is
 * destroyed, which any hit is taken to do. */
void promise_next_send(const struct sector *sector);

#endif
