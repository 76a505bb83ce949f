/* An interaction, update or delete, stored once for all who receive it. */
#ifndef CORE_MESSAGE_H
#define CORE_MESSAGE_H

#include "base/list.h"
#include "base/time_key.h"
#include "wire/frame.h"
#include "wire/outlet.h"

struct member;

struct message {
    size_t holders;
    struct pool *pool;
    uint64_t id;
    enum message_kind kind;
    uint32_t class_id;     /* as sent or registered */
    struct object *object; /* NULL for an interaction */
    struct identity *sender;
    uint64_t serial; /* 0 unless sent in timestamp order */
    time_key time;   /* KEY_NEVER without a timestamp */
    rti_bytes tag;
    rti_bytes values;

    struct list deliveries;          /* those that wait in queues */
    struct retractable *retractable; /* NULL unless it can still be retracted */
};

/* Copies the frame, numbers the message and logs it. It is held once. NULL if memory ran out. */
struct message *message_new(struct member *sender, const struct send_frame *frame,
                            struct object *object);

static inline struct message *message_hold(struct message *message)
{
    message->holders++;
    return message;
}

void message_release(struct message *message);

static inline struct topic message_topic(const struct message *message)
{
    return (struct topic){message->kind != MESSAGE_INTERACTION, message->class_id};
}

/* The memory that it takes. */
static inline size_t message_size(const struct message *message)
{
    return sizeof *message + message->tag.size + message->values.size;
}

#endif
