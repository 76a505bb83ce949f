/* How many events fit between two looks at the clock. Reading it costs as much as a light event, so
 * the length of a slice is a guess from the one before. */
#ifndef ENGINE_SLICE_H
#define ENGINE_SLICE_H

#include <stdint.h>

/* After a slice of that length, in which `count` events took `elapsed` nanoseconds: the length of
 * one that takes `duration`. It is 1 at least. */
static inline uint64_t slice_next(uint64_t length, uint64_t count, uint64_t elapsed,
                                  uint64_t duration)
{
    uint64_t fitting = count * duration / (elapsed + 1);
    if (count < length && fitting >= count)
        return length;
    return fitting > 2 * count ? 2 * count : fitting ? fitting : 1;
}

#endif
