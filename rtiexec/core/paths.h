/* How bounds spread in a federation in which some member has declared links. */
#ifndef CORE_PATHS_H
#define CORE_PATHS_H

#include "core/member.h"

/* Notes that the member's bounds, or the links into it, may have changed. */
void paths_doubt(struct member *member);

/* Brings every member's `galt` up to date. Those whose GALT may have risen are then in the list
 * `doubted`, which the caller empties. */
void paths_find_galts(struct standings *standings);

/* Sets `is_downstream` in just those members whose GALT a bound of this one could lower. */
void paths_mark_downstream(struct member *source);

#endif
