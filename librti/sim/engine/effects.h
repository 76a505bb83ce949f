/* What an event does besides changing its LP, written down instead of done. A list of effects is
 * plain bytes, and two lists that say the same are equal. */
#ifndef ENGINE_EFFECTS_H
#define ENGINE_EFFECTS_H

#include "base/buffer.h"
#include "sim/engine/event.h"
#include "sim/engine/measure.h"

enum effect_kind {
    EFFECT_SEND,    /* a struct event */
    EFFECT_MEASURE, /* a struct measurement */
    EFFECT_OUTPUT   /* a struct output_record */
};

struct effect {
    uint64_t kind : 8;
    uint64_t size : 56; /* of the body, a multiple of 8 */
    uint64_t body[];
};

struct effects {
    uint8_t *bytes;
    size_t size;
};

/* Room for the body, whose padding is zeroed. NULL if memory ran out. */
static inline void *effects_add(struct buffer *list, enum effect_kind kind, size_t size)
{
    struct effect *effect = (void *)buffer_reserve(list, sizeof *effect + padded(size));
    if (!effect)
        return NULL;
    *effect = (struct effect){kind, padded(size)};
    effect->body[(size - 1) / sizeof *effect->body] = 0;
    buffer_commit(list, sizeof *effect + padded(size));
    return effect->body;
}

static inline struct effects effects_in(const struct buffer *list)
{
    return (struct effects){buffer_data(list), buffer_size(list)};
}

/* Takes the first effect off a list. NULL if there is none. */
static inline struct effect *effects_take(struct effects *rest)
{
    if (rest->size == 0 || !rest->bytes)
        return NULL;
    struct effect *effect = (void *)rest->bytes;
    rest->bytes += sizeof *effect + effect->size;
    rest->size -= sizeof *effect + effect->size;
    return effect;
}

/* Takes them up to the first of that kind, and returns its body. NULL if there is none. */
static inline void *effects_take_kind(struct effects *rest, enum effect_kind kind)
{
    for (struct effect *effect; (effect = effects_take(rest));)
        if (effect->kind == kind)
            return effect->body;
    return NULL;
}

/* Adds what it gives that set of measures to one LP's tallies. */
static inline void effects_measure(struct effects effects, uint64_t wanted, struct tally *tallies,
                                   const rti_sim_measure *measures, double now)
{
    for (const struct measurement *taken; (taken = effects_take_kind(&effects, EFFECT_MEASURE));)
        if (wanted & measure_bit(taken->measure))
            tallies_add(tallies, measures, taken, now);
}

#endif
