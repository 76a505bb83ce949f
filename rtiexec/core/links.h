/* Who may send to whom in timestamp order, and with what delay. */
#ifndef CORE_LINKS_H
#define CORE_LINKS_H

#include "core/member.h"

/* The receiver owns it. Its sender's library checks sends by itself, so a delay counts only once
 * that library has answered that it knows of it. */
struct time_link {
    struct member *receiver;
    struct member *sender; /* NULL while no member has the name */
    struct list of_sender;
    time_key delay;
    struct outlet *outlet; /* what the sender has answered; NULL before that, and without a delay */
    uint64_t unanswered;
    bool delay_counts;
    time_key bound; /* the earliest timestamp that can still come over it; paths.c keeps it */
    char sender_name[];
};

static inline struct time_link *link_from(struct list *of_sender)
{
    return CONTAINER_OF(of_sender, struct time_link, of_sender);
}

void links_declare(struct member *receiver, rti_bytes links);

/* Connects a member that joins to the links that name it. */
void links_welcome(struct member *sender);
void links_leave(struct member *member);

/* Tells the senders with a delay that the receiver subscribes to the class. */
void links_note_subscription(struct member *receiver, struct topic topic);

/* The sender's answer to that. */
void links_heed(struct member *sender, const struct heed_frame *frame);

/* NULL unless the receiver is a member, and the sender has answered its link. */
struct outlet *links_outlet(const struct member *sender, uint32_t receiver_id);

/* Whether the sender may send to the receiver in timestamp order at all. */
bool links_join(const struct member *sender, const struct member *receiver);

/* Whether a receiver that has declared links can get the message in timestamp order. It cannot if
 * the sender has overridden the FOM's order and has no link, or if the message crossed the news of
 * the subscription and so may be, or be retracted, too early. */
bool links_carry(const struct member *sender, const struct member *receiver,
                 const struct message *message);

#endif
