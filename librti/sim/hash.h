/* The 64-bit hash behind digests and seeds. It tells accidents apart, and is not cryptographic. */
#ifndef SIM_HASH_H
#define SIM_HASH_H

#include <stddef.h>
#include <stdint.h>
#include <string.h>

#define GOLDEN_RATIO UINT64_C(0x9e3779b97f4a7c15)

/* One to one in either argument, so a change of a single word always changes the result. */
static inline uint64_t hash_word(uint64_t hash, uint64_t word)
{
    hash = ((hash ^ word) + 1) * GOLDEN_RATIO;
    hash = (hash ^ hash >> 32) * GOLDEN_RATIO;
    return hash ^ hash >> 29;
}

static inline uint64_t hash_real(uint64_t hash, double real)
{
    uint64_t bits;
    memcpy(&bits, &real, sizeof bits);
    return hash_word(hash, bits);
}

static inline uint64_t hash_bytes(uint64_t hash, const void *data, size_t size)
{
    const uint8_t *at = data;
    uint64_t word = size;
    for (hash = hash_word(hash, word); size >= sizeof word;
         size -= sizeof word, at += sizeof word) {
        memcpy(&word, at, sizeof word);
        hash = hash_word(hash, word);
    }
    if (size == 0)
        return hash;
    word = 0;
    memcpy(&word, at, size);
    return hash_word(hash, word);
}

static inline uint64_t hash_text(uint64_t hash, const char *text)
{
    return hash_bytes(hash, text, strlen(text));
}

#endif
