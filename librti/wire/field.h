/* The encoding of single fields: little-endian numbers, counted bytes, and text. */
#ifndef WIRE_FIELD_H
#define WIRE_FIELD_H

#include <rti/types.h>

#include <endian.h>
#include <string.h>

typedef uint8_t wire_u8;
typedef uint32_t wire_u32;
typedef uint64_t wire_u64;
typedef double wire_f64;       /* its bits, as a u64 */
typedef rti_bytes wire_bytes;  /* a u32 size, then the bytes */
typedef const char *wire_text; /* as bytes, with the NUL; NULL is written as "" */

#define wire_size_u8(value) sizeof(wire_u8)
#define wire_size_u32(value) sizeof(wire_u32)
#define wire_size_u64(value) sizeof(wire_u64)
#define wire_size_f64(value) sizeof(wire_f64)

static inline size_t wire_size_bytes(wire_bytes value)
{
    return sizeof(wire_u32) + value.size;
}

static inline size_t wire_size_text(wire_text value)
{
    return sizeof(wire_u32) + (value ? strlen(value) : 0) + 1;
}

/* Writers take room that is known to suffice, and return the place after the field. */

static inline uint8_t *wire_put_u8(uint8_t *at, wire_u8 value)
{
    *at = value;
    return at + 1;
}

static inline uint8_t *wire_put_u32(uint8_t *at, wire_u32 value)
{
    value = htole32(value);
    memcpy(at, &value, sizeof value);
    return at + sizeof value;
}

static inline uint8_t *wire_put_u64(uint8_t *at, wire_u64 value)
{
    value = htole64(value);
    memcpy(at, &value, sizeof value);
    return at + sizeof value;
}

static inline uint8_t *wire_put_f64(uint8_t *at, wire_f64 value)
{
    wire_u64 bits;
    memcpy(&bits, &value, sizeof bits);
    return wire_put_u64(at, bits);
}

/* With no data this writes the size alone, and the caller supplies the bytes that follow. */
static inline uint8_t *wire_put_bytes(uint8_t *at, wire_bytes value)
{
    at = wire_put_u32(at, (wire_u32)value.size);
    if (!value.data)
        return at;
    memcpy(at, value.data, value.size);
    return at + value.size;
}

static inline uint8_t *wire_put_text(uint8_t *at, wire_text value)
{
    value = value ? value : "";
    return wire_put_bytes(at, (wire_bytes){value, strlen(value) + 1});
}

/* Reading past the end yields zeros and empty values, and sets `failed`. So a caller reads all its
 * fields and checks once. Bytes and text point into the input. */
struct wire_reader {
    const uint8_t *at;
    size_t left;
    bool failed;
};

static inline struct wire_reader wire_read(rti_bytes input)
{
    return (struct wire_reader){input.data, input.size, false};
}

static inline const uint8_t *wire_skip(struct wire_reader *reader, size_t size)
{
    if (size > reader->left) {
        reader->left = 0;
        reader->failed = true;
        return NULL;
    }
    const uint8_t *start = reader->at;
    reader->at += size;
    reader->left -= size;
    return start;
}

static inline wire_u8 wire_get_u8(struct wire_reader *reader)
{
    const uint8_t *at = wire_skip(reader, 1);
    return at ? *at : 0;
}

static inline wire_u32 wire_get_u32(struct wire_reader *reader)
{
    wire_u32 value = 0;
    const uint8_t *at = wire_skip(reader, sizeof value);
    if (at)
        memcpy(&value, at, sizeof value);
    return le32toh(value);
}

static inline wire_u64 wire_get_u64(struct wire_reader *reader)
{
    wire_u64 value = 0;
    const uint8_t *at = wire_skip(reader, sizeof value);
    if (at)
        memcpy(&value, at, sizeof value);
    return le64toh(value);
}

static inline wire_f64 wire_get_f64(struct wire_reader *reader)
{
    wire_u64 bits = wire_get_u64(reader);
    wire_f64 value;
    memcpy(&value, &bits, sizeof value);
    return value;
}

static inline wire_bytes wire_get_bytes(struct wire_reader *reader)
{
    size_t size = wire_get_u32(reader);
    const uint8_t *at = reader->failed ? NULL : wire_skip(reader, size);
    return at ? (wire_bytes){at, size} : (wire_bytes){"", 0};
}

static inline wire_text wire_get_text(struct wire_reader *reader)
{
    wire_bytes bytes = wire_get_bytes(reader);
    if (bytes.size > 0 && strnlen(bytes.data, bytes.size) == bytes.size - 1)
        return bytes.data;
    reader->failed = true;
    return "";
}

/* A list of values is the bytes of its entries, each a member's id and its data. */
struct wire_value {
    uint32_t member;
    rti_bytes data;
};

enum { WIRE_VALUE_OVERHEAD = 2 * sizeof(wire_u32) };

static inline uint8_t *wire_put_value(uint8_t *at, struct wire_value value)
{
    return wire_put_bytes(wire_put_u32(at, value.member), value.data);
}

/* False at the end of the list, and where it is cut short. */
static inline bool wire_next_value(struct wire_reader *reader, struct wire_value *value)
{
    if (reader->left == 0)
        return false;
    value->member = wire_get_u32(reader);
    value->data = wire_get_bytes(reader);
    return !reader->failed;
}

/* The same for a list of ids, each a u32. */
static inline bool wire_next_id(struct wire_reader *reader, uint32_t *id)
{
    if (reader->left == 0)
        return false;
    *id = wire_get_u32(reader);
    return !reader->failed;
}

#endif
