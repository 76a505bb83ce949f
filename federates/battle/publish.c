#include "publish.h"

#include <string.h>

/* The values are those of battle.xml. */
enum state { MOVING, HALTED, DESTROYED };

enum { COUNT_BYTES = 4, FLOAT_BYTES = 8 };

static void put_big_endian(uint8_t *bytes, uint64_t value, size_t size)
{
    for (; size-- > 0; value >>= 8)
        bytes[size] = (uint8_t)value;
}

static void put_float(uint8_t *bytes, double value)
{
    uint64_t bits;
    memcpy(&bits, &value, sizeof bits);
    put_big_endian(bytes, bits, FLOAT_BYTES);
}

static void put_point(uint8_t *bytes, struct point point)
{
    put_float(bytes, point.on[X]);
    put_float(bytes + FLOAT_BYTES, point.on[Y]);
}

/* Returns the number of bytes. */
static size_t put_text(uint8_t *bytes, const char *text)
{
    size_t length = 0;
    for (; text[length]; length++)
        bytes[COUNT_BYTES + length] = (uint8_t)text[length];
    put_big_endian(bytes, length, COUNT_BYTES);
    return COUNT_BYTES + length;
}

/* Every update has every attribute, so a subscriber that comes late misses nothing for long. */
static void publish(const struct sector *sector, struct image image, enum state state)
{
    const struct player *player = sector_player(sector, image.player);
    struct leg leg = route_leg(&player->route, image.leg);
    uint8_t name[COUNT_BYTES + LONGEST_NAME];
    uint8_t size[FLOAT_BYTES], range[FLOAT_BYTES], since[FLOAT_BYTES];
    uint8_t position[AXES * FLOAT_BYTES], velocity[AXES * FLOAT_BYTES];
    uint8_t side_code = (uint8_t)player->side, state_code = (uint8_t)state;

    size_t name_size = put_text(name, player->name);
    put_float(size, player->size);
    put_float(range, player->range);
    put_float(since, rti_lp_now(sector->lp));
    put_point(position, leg_position(&leg, rti_lp_now(sector->lp)));
    put_point(velocity, state == MOVING ? leg_velocity(&leg) : (struct point){{0, 0}});

    const rti_sim_value values[] = {
        {"Name", name, name_size},
        {"Side", &side_code, sizeof side_code},
        {"Size", size, sizeof size},
        {"SensorRange", range, sizeof range},
        {"Since", since, sizeof since},
        {"Position", position, sizeof position},
        {"Velocity", velocity, sizeof velocity},
        {"State", &state_code, sizeof state_code},
    };
    rti_lp_publish(sector->lp, "Player", image.player, values, sizeof values / sizeof *values);
}

void publish_player(const struct sector *sector, struct image image)
{
    bool is_last = image.leg + 1 == sector_player(sector, image.player)->route.count;
    publish(sector, image, is_last ? HALTED : MOVING);
}

void publish_loss(const struct sector *sector, struct image image)
{
    publish(sector, image, DESTROYED);
    rti_lp_withdraw(sector->lp, "Player", image.player);
}
