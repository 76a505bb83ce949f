/* Withdrawing messages, and the notices for those who have them already. */
#ifndef CORE_RETRACTION_H
#define CORE_RETRACTION_H

#include "core/member.h"
#include "core/message.h"

/* What it takes to retract a message. It does not keep the payload alive. */
struct retractable {
    struct heap_node expiry; /* its key is the timestamp */
    uint64_t serial;
    uint64_t message_id;
    struct topic topic;
    struct message *message;  /* NULL once it waits nowhere */
    struct object *deleted;   /* NULL unless it is a delete */
    struct buffer recipients; /* who has it already */
};

/* Makes the message retractable until the sender's floor reaches it. */
void retraction_allow(struct member *sender, struct message *message);

void retraction_note_recipient(struct message *message, struct member *receiver, rti_order order);
void retraction_retract(struct member *sender, uint64_t serial);

/* Lets go of the messages up to `time`. */
void retraction_expire(struct member *sender, time_key time);

/* A notice counts as a queued message until a request says that the program has taken it. */
void retraction_notices_taken(struct member *receiver, uint64_t count);

/* The earliest notice that counts after the first `taken`, or KEY_NEVER. */
time_key retraction_earliest_notice(const struct member *receiver, uint64_t taken);

void retraction_free(struct member *member);

#endif
