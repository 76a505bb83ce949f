/* A member's promise: the earliest that it sends, unless a message leads to an earlier one. */
#ifndef CORE_PROMISE_H
#define CORE_PROMISE_H

#include "core/member.h"

void promise_accept(struct member *member, const struct promise_frame *frame);

/* Restores a promise that is higher on one link than the member's own. */
void promise_accept_on_link(struct member *member, const struct link_promise_frame *frame);

/* The member has been sent a message in timestamp order, or has released one from its loan. */
void promise_note_delivery(struct member *member, time_key time);

/* A request shows that the program has taken every such message. */
void promise_note_request(struct member *member);

#endif
