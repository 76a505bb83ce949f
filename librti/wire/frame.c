#include "wire/frame.h"

enum { HEADER_SIZE = sizeof(wire_u32) + sizeof(wire_u8) };

#define SIZE_FIELD(type, name) size += wire_size_##type(fields->name);
#define PUT_FIELD(type, name) at = wire_put_##type(at, fields->name);
#define GET_FIELD(type, name) fields->name = wire_get_##type(reader);

#define DEFINE_CODEC(number, TYPE, member, FIELDS)                                      \
    static size_t size_##member(const struct member##_frame *fields)                    \
    {                                                                                   \
        size_t size = HEADER_SIZE;                                                      \
        (void)fields; /* a number has the same size whatever its value */               \
        FIELDS(SIZE_FIELD)                                                              \
        return size;                                                                    \
    }                                                                                   \
    static uint8_t *put_##member(const struct member##_frame *fields, uint8_t *at)      \
    {                                                                                   \
        FIELDS(PUT_FIELD)                                                               \
        return at;                                                                      \
    }                                                                                   \
    static void get_##member(struct member##_frame *fields, struct wire_reader *reader) \
    {                                                                                   \
        FIELDS(GET_FIELD)                                                               \
    }
ALL_FRAMES(DEFINE_CODEC, BARE_NOTHING)

#define SIZE_CASE(number, TYPE, member, FIELDS) \
    case FRAME_##TYPE:                          \
        return size_##member(&frame->member);

size_t frame_size(const struct frame *frame)
{
    switch (frame->type) {
        ALL_FRAMES(SIZE_CASE, BARE_NOTHING)
    default:
        return HEADER_SIZE;
    }
}

#define PUT_CASE(number, TYPE, member, FIELDS) \
    case FRAME_##TYPE:                         \
        return put_##member(&frame->member, at);

uint8_t *frame_encode(const struct frame *frame, size_t size, uint8_t *at)
{
    at = wire_put_u32(at, (wire_u32)(size - sizeof(wire_u32)));
    at = wire_put_u8(at, (wire_u8)frame->type);
    switch (frame->type) {
        ALL_FRAMES(PUT_CASE, BARE_NOTHING)
    default:
        return at;
    }
}

bool frame_append(struct buffer *buffer, const struct frame *frame)
{
    size_t size = frame_size(frame);
    uint8_t *room = buffer_reserve(buffer, size);
    if (!room)
        return false;
    frame_encode(frame, size, room);
    buffer_commit(buffer, size);
    return true;
}

#define GET_CASE(number, TYPE, member, FIELDS) \
    case FRAME_##TYPE:                         \
        get_##member(&frame->member, reader);  \
        return true;
#define FRAME_NOTHING(number, TYPE, member, FIELDS)
#define BARE_CASE(number, TYPE) case FRAME_##TYPE:

/* False for an unknown type. Bytes after the known fields are a later release's, and are left. */
static bool get_fields(struct frame *frame, struct wire_reader *reader)
{
    switch (frame->type) {
        ALL_FRAMES(GET_CASE, BARE_NOTHING)
        ALL_FRAMES(FRAME_NOTHING, BARE_CASE)
        return true;
    default:
        return false;
    }
}

enum frame_reading frame_read(rti_bytes *input, uint64_t limit, struct frame *frame)
{
    for (;;) {
        struct wire_reader outer = wire_read(*input);
        size_t length = wire_get_u32(&outer);
        if (length + sizeof(wire_u32) > limit)
            return FRAME_TOO_LONG;
        if (outer.failed || length > outer.left)
            return FRAME_INCOMPLETE;
        *input = (rti_bytes){outer.at + length, outer.left - length};

        struct wire_reader reader = {.at = outer.at, .left = length};
        unsigned type = wire_get_u8(&reader);
        frame->type = type;
        if (get_fields(frame, &reader))
            return reader.failed ? FRAME_MALFORMED : FRAME_READ;
        if (type < FIRST_OPTIONAL_FRAME)
            return FRAME_MALFORMED;
    }
}

bool frame_returns_horizon(const struct frame *frame)
{
    return frame->type == FRAME_RETURN || frame->type == FRAME_REGULATE ||
           frame->type == FRAME_UNCONSTRAIN || frame->type == FRAME_ENABLE_STEPS ||
           (frame->type == FRAME_DECLARE && frame->declare.action >= DECLARE_SUBSCRIBE);
}
