/* The rollback engine's memory: it makes and frees deeds and snapshots, and counts them. What
 * returns a pointer returns NULL if memory ran out, which is then the engine's error. */
#ifndef WARP_STORE_H
#define WARP_STORE_H

#include "sim/warp/warp.h"

void store_run_out(struct warp *warp);

void *store_take(struct warp *warp, size_t size);
void store_give(struct warp *warp, void *block, size_t size);

/* It owns the event from then on, and is in no list. */
struct deed *store_new_deed(struct warp *warp, struct event *event);

/* Takes it off its trail too. */
void store_free_deed(struct warp *warp, struct deed *deed);

/* Frees what no rollback can need, of a trail's deeds up to the last that is committed. */
void store_collect_fossils(struct warp *warp, struct trail *trail, struct deed *committed);

/* Replaces a deed's effects with a copy of these. */
void store_set_effects(struct warp *warp, struct deed *deed, struct effects effects);

struct snapshot *store_save(struct warp *warp, const struct trail *trail);
void store_restore(struct warp *warp, struct trail *trail, const struct snapshot *snapshot);
bool store_matches(const struct snapshot *snapshot, const struct trail *trail);

/* Frees a snapshot, if there is one, and sets the pointer to NULL. */
void store_drop(struct warp *warp, struct snapshot **snapshot);

#endif
