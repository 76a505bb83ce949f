#include "outcome.h"

enum { COLLISIONS, CONTACTS, BLUE_LOST, RED_LOST, ARRIVED, LEGS, FINGERPRINT, MEASURES };

const rti_sim_measure outcome_measures[] = {
    [COLLISIONS] = {"collisions", "pairs of players that collided", RTI_MEASURE_COUNTER},
    [CONTACTS] = {"contacts", "times that an enemy came into a sensor's range",
                  RTI_MEASURE_COUNTER},
    [BLUE_LOST] = {"blue_lost", "blue players destroyed", RTI_MEASURE_COUNTER},
    [RED_LOST] = {"red_lost", "red players destroyed", RTI_MEASURE_COUNTER},
    [ARRIVED] = {"arrived", "players that came to the end of their route", RTI_MEASURE_COUNTER},
    [LEGS] = {"legs", "legs completed", RTI_MEASURE_COUNTER},
    [FINGERPRINT] = {"fingerprint", "a sum of hashes of who met whom, how and when",
                     RTI_MEASURE_COUNTER},
    [MEASURES] = {0},
};

static uint64_t mix(uint64_t hash, uint64_t value)
{
    hash = (hash ^ value) * 0x9e3779b97f4a7c15;
    return hash ^ (hash >> 32);
}

static void record_meeting(const struct sector *sector, uint32_t measure, uint32_t one,
                           uint32_t other)
{
    uint64_t ticks = (uint64_t)(rti_lp_now(sector->lp) / TICK);
    uint64_t hash = mix(mix(mix(measure + 1, ticks << 2), one), other);
    rti_lp_measure(sector->lp, measure, 1);
    /* With 24 bits each, a double holds the exact sum of 500 million. */
    rti_lp_measure(sector->lp, FINGERPRINT, (double)(hash >> 40));
}

void outcome_route_point(const struct sector *sector, uint32_t player)
{
    rti_lp_measure(sector->lp, LEGS, 1);
    if (rti_lp_now(sector->lp) == route_duration(&sector_player(sector, player)->route))
        rti_lp_measure(sector->lp, ARRIVED, 1);
}

void outcome_contact(const struct sector *sector, uint32_t observer, uint32_t target)
{
    record_meeting(sector, CONTACTS, observer, target);
    if (sector->battle->narrate)
        rti_lp_print(sector->lp, "%.6f s: %s senses %s\n", rti_lp_now(sector->lp),
                     sector_player(sector, observer)->name, sector_player(sector, target)->name);
}

void outcome_collision(const struct sector *sector, uint32_t one, uint32_t other)
{
    record_meeting(sector, COLLISIONS, one, other);
    if (sector->battle->narrate)
        rti_lp_print(sector->lp, "%.6f s: %s collides with %s\n", rti_lp_now(sector->lp),
                     sector_player(sector, one)->name, sector_player(sector, other)->name);
}

void outcome_loss(const struct sector *sector, uint32_t player)
{
    rti_lp_measure(sector->lp, sector_player(sector, player)->side == RED ? RED_LOST : BLUE_LOST,
                   1);
    if (sector->battle->narrate)
        rti_lp_print(sector->lp, "%.6f s: %s is destroyed\n", rti_lp_now(sector->lp),
                     sector_player(sector, player)->name);
}
