/* Streams of random numbers that fit in one word, so that each entity can carry its own. A copy of
 * a stream tells what the stream will give, which is how predictions look ahead. */
#ifndef FACTORY_STREAM_H
#define FACTORY_STREAM_H

#include <stdint.h>

/* Steele, Lea and Flood's SplitMix64. Any word is a good seed. */
static inline uint64_t stream_word(uint64_t *stream)
{
    *stream += UINT64_C(0x9e3779b97f4a7c15);
    uint64_t word = *stream;
    word = (word ^ word >> 30) * UINT64_C(0xbf58476d1ce4e5b9);
    word = (word ^ word >> 27) * UINT64_C(0x94d049bb133111eb);
    return word ^ word >> 31;
}

/* Strictly between 0 and 1. */
static inline double stream_share(uint64_t *stream)
{
    return ((double)(stream_word(stream) >> 12) + 0.5) * 0x1p-52;
}

#endif
