/* Requests to advance, and their grants. */
#ifndef CORE_GRANT_H
#define CORE_GRANT_H

#include "core/member.h"

void grant_request(struct member *member, const struct request_frame *frame);
void grant_request_step(struct member *member, const struct ready_frame *ready);

/* Follows a grant that the member's library gave below its horizon. */
void grant_accept_local(struct member *member, const struct advanced_frame *frame);

/* Does all that the bounds now allow. `mover` is the member whose step this follows, or 0. */
void grant_all_due(struct federation *federation, uint32_t mover);

void grant_answer_query(struct member *member, bool counting_messages);

#endif
