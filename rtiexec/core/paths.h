/* How bounds spread in a federation in which some member has declared links. */
#ifndef CORE_PATHS_H
#define CORE_PATHS_H

#include "core/member.h"

/* Sets every member's `galt`. */
void paths_find_galts(struct federation *federation);

/* Sets `is_downstream` in the members whose GALT a bound of this one could lower, and only there.
 */
void paths_mark_downstream(struct member *source);

#endif
