/* The steps of one kind of phase are numbered from 0, straight through all its returns. These are
 * its slots. They all have the same chance, so a search can jump over any number of phases. */
#include "calendar.h"

#include <math.h>

/* The output function of Steele, Lea and Flood's SplitMix64, over both arguments. */
static uint64_t mix(uint64_t key, uint64_t number)
{
    uint64_t bits = key + (number + 1) * 0x9e3779b97f4a7c15;
    bits = (bits ^ bits >> 30) * 0xbf58476d1ce4e5b9;
    bits = (bits ^ bits >> 27) * 0x94d049bb133111eb;
    return bits ^ bits >> 31;
}

/* How many trials fail before one succeeds: a geometric number, made from the bits. */
static double failures(uint64_t bits, double log_of_failure)
{
    double fraction = ((double)(bits >> 12) + 0.5) * 0x1p-52;
    return floor(log(fraction) / log_of_failure);
}

/* The first active slot from `from` on, or `end` if none is before that.
 *
 * To be the same from every start, the gaps between active slots are laid out from the start of a
 * block. A block has one or two active slots on average, so few gaps are ever drawn. Gaps have no
 * memory, so beginning anew in each block leaves the slots independent. */
static int64_t first_active_slot(uint64_t key, double chance, int64_t from, int64_t end)
{
    if (chance == 0)
        return end;
    if (chance == 1)
        return from;
    double log_of_failure = log1p(-chance);
    int64_t length = (int64_t)fmin(ceil(1 / chance), (double)LAST_STEP);
    for (int64_t start = from - from % length; start < end; start += length) {
        uint64_t block_key = mix(key, (uint64_t)start);
        double offset = -1;
        for (uint64_t draw = 0;; draw++) {
            offset += 1 + failures(mix(block_key, draw), log_of_failure);
            if (offset >= (double)length)
                break;
            int64_t slot = start + (int64_t)offset;
            if (slot >= from)
                return slot < end ? slot : end;
        }
    }
    return end;
}

static int64_t cycle_steps(const struct calendar *calendar)
{
    return calendar->phases[PEACE].steps + calendar->phases[WAR].steps;
}

static int64_t start_in_cycle(const struct calendar *calendar, enum phase_kind kind)
{
    return kind == WAR ? calendar->phases[PEACE].steps : 0;
}

static int64_t slots_before(const struct calendar *calendar, enum phase_kind kind, int64_t step)
{
    int64_t steps = calendar->phases[kind].steps;
    int64_t in_past_cycles = (step - 1) / cycle_steps(calendar) * steps;
    int64_t into_phase = (step - 1) % cycle_steps(calendar) - start_in_cycle(calendar, kind);
    if (into_phase < 0)
        return in_past_cycles;
    return in_past_cycles + (into_phase < steps ? into_phase : steps);
}

static int64_t step_of_slot(const struct calendar *calendar, enum phase_kind kind, int64_t slot)
{
    int64_t steps = calendar->phases[kind].steps;
    return 1 + slot / steps * cycle_steps(calendar) + start_in_cycle(calendar, kind) + slot % steps;
}

static double next_active_in(const struct calendar *calendar, enum phase_kind kind, uint32_t side,
                             int64_t step)
{
    uint64_t key = mix(mix(calendar->salt, side), kind);
    int64_t from = slots_before(calendar, kind, step);
    int64_t end = slots_before(calendar, kind, LAST_STEP + 1);
    if (from >= end)
        return INFINITY;
    int64_t slot = first_active_slot(key, calendar->phases[kind].coverage, from, end);
    return slot < end ? (double)step_of_slot(calendar, kind, slot) : INFINITY;
}

bool calendar_is_war(const struct calendar *calendar, int64_t step)
{
    return (step - 1) % cycle_steps(calendar) >= start_in_cycle(calendar, WAR);
}

double calendar_next_active(const struct calendar *calendar, uint32_t side, int64_t step)
{
    return fmin(next_active_in(calendar, PEACE, side, step),
                next_active_in(calendar, WAR, side, step));
}
