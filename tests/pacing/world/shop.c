#include "shop.h"

#include "sim/hash.h"
#include "support/test.h"

#define SHORTEST_STAGE 0.5

double lag_between(uint32_t from, uint32_t to)
{
    return LEAST_LAG * (1 + (from + 2 * to) % 3);
}

static double chance_of(uint64_t name, uint64_t purpose)
{
    return (double)(hash_word(hash_word(name, purpose), 0) >> 11) * 0x1p-53;
}

static uint32_t receiver_of(const struct shop *shop, uint64_t name)
{
    uint32_t shops = shop->town->shops;
    return (shop->index + 1 + (uint32_t)(chance_of(name, 10) * (shops - 1))) % shops;
}

static struct part part_named(uint64_t name, uint32_t shop, double time)
{
    return (struct part){name, time, shop, .stages_left = 1 + (uint32_t)(3 * chance_of(name, 11))};
}

void shop_take(struct shop *shop, struct part part)
{
    if (shop->count == MOST_PARTS)
        ck_abort_msg("the shop is full");
    if (part.time <= shop->town->until)
        shop->parts[shop->count++] = part;
}

static void order_part(struct shop *shop, uint64_t name)
{
    struct part part =
        part_named(name, shop->index, shop->now + 2 * shop->town->gap * chance_of(name, 12));
    part.is_new = true;
    shop_take(shop, part);
}

void shop_open(struct shop *shop, const struct town *town, uint32_t index, uint64_t seed)
{
    *shop = (struct shop){.town = town, .index = index};
    order_part(shop, hash_word(hash_word(1, seed), index));
}

static size_t first_of(const struct shop *shop)
{
    size_t first = 0;
    for (size_t i = 1; i < shop->count; i++)
        if (shop->parts[i].time < shop->parts[first].time)
            first = i;
    return first;
}

double shop_next_time(const struct shop *shop)
{
    return shop->count > 0 ? shop->parts[first_of(shop)].time : INFINITY;
}

bool shop_run(struct shop *shop, struct part *leaving)
{
    size_t first = first_of(shop);
    struct part part = shop->parts[first];
    shop->parts[first] = shop->parts[--shop->count];
    shop->now = part.time;
    shop->history = hash_real(hash_word(shop->history, part.name), part.time);
    if (part.is_new)
        order_part(shop, hash_word(part.name, 13));
    part.is_new = false;
    if (part.stages_left > 0) {
        part.time += SHORTEST_STAGE + 4 * chance_of(part.name, part.stages_left--);
        shop_take(shop, part);
        return false;
    }
    uint32_t to = receiver_of(shop, part.name);
    *leaving = part_named(hash_word(part.name, 14), to, part.time + lag_between(shop->index, to));
    return chance_of(part.name, 15) < 0.6 && leaving->time <= shop->town->until;
}

/* A part that is yet to be made also stands for those after it, which may be quicker. */
struct prospects shop_predict(const struct shop *shop)
{
    struct prospects prospects = {0};
    for (const struct part *part = shop->parts; part < shop->parts + shop->count; part++) {
        for (uint32_t to = 0; to < shop->town->shops; to++) {
            double lag = lag_between(shop->index, to);
            double arrives =
                part->time + SHORTEST_STAGE * (part->is_new ? 1 : part->stages_left) + lag;
            bool may_go = part->is_new ? to != shop->index : to == receiver_of(shop, part->name);
            if (may_go && arrives <= shop->town->until)
                prospects_add(&prospects,
                              (struct prospect){part->name, 0, to, lag, arrives, arrives});
        }
    }
    return prospects;
}
