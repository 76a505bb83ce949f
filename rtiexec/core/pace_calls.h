/* The calls that change a federation's pace, or ask about it. */
#ifndef CORE_PACE_CALLS_H
#define CORE_PACE_CALLS_H

#include "core/member.h"

/* These two may come from a peer that is not joined. */
void pace_call_change(struct peer *peer, const struct pace_frame *call);
void pace_call_query(struct peer *peer, const char *federation_name);

void pace_call_keep(struct member *member, const struct keep_pace_frame *call);

#endif
