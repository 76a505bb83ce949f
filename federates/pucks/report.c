#include "report.h"

#include <endian.h>
#include <string.h>

enum measure { COLLISIONS, EVEN_COLLISIONS, BOUNCES, HAND_OVERS, EVEN_PUCKS, ENERGY, LEAST_GAP };

const rti_sim_measure report_measures[] = {
    [COLLISIONS] = {"collisions", "between two pucks", RTI_MEASURE_COUNTER},
    [EVEN_COLLISIONS] = {"even_collisions", "those in even-numbered sectors", RTI_MEASURE_COUNTER},
    [BOUNCES] = {"bounces", "off a cushion", RTI_MEASURE_COUNTER},
    [HAND_OVERS] = {"hand_overs", "centres that passed into another sector", RTI_MEASURE_COUNTER},
    [EVEN_PUCKS] = {"even_pucks", "pucks whose centre is in an even sector", RTI_MEASURE_GAUGE},
    [ENERGY] = {"energy", "the kinetic energy", RTI_MEASURE_GAUGE},
    [LEAST_GAP] = {"least_gap", "between two rims, at collisions and surveys", RTI_MEASURE_MINIMUM},
    {0},
};

static bool is_even(const struct sector *sector)
{
    return rti_lp_id(sector->lp) % 2 == 0;
}

static uint64_t encode(double number)
{
    uint64_t bits;
    memcpy(&bits, &number, sizeof bits);
    return htobe64(bits);
}

static void show(const struct sector *sector, const char *what, const struct puck *puck)
{
    double now = rti_lp_now(sector->lp);
    uint32_t owner = table_owner(&sector->game->table, puck->zones);
    struct vector at = motion_position(&puck->motion, now), moving = puck->motion.velocity;
    if (sector->game->narrate)
        rti_lp_print(sector->lp,
                     "%.17g: %s: puck %u in sector %u at (%.17g, %.17g) moves (%.17g, %.17g)\n",
                     now, what, (uint32_t)puck->number, owner, at.on[X], at.on[Y], moving.on[X],
                     moving.on[Y]);

    uint64_t since = encode(now);
    uint64_t position[] = {encode(at.on[X]), encode(at.on[Y])};
    uint64_t velocity[] = {encode(moving.on[X]), encode(moving.on[Y])};
    uint32_t sector_code = htobe32(owner);
    const rti_sim_value values[] = {
        {"Since", &since, sizeof since},
        {"Position", position, sizeof position},
        {"Velocity", velocity, sizeof velocity},
        {"Sector", &sector_code, sizeof sector_code},
    };
    rti_lp_publish(sector->lp, "Puck", puck->number, values, sizeof values / sizeof *values);
}

static void sample_gap(const struct sector *sector, const struct puck *one,
                       const struct puck *other)
{
    rti_lp_measure(sector->lp, LEAST_GAP,
                   motion_gap(&one->motion, &other->motion, rti_lp_now(sector->lp)));
}

void report_start(const struct sector *sector, const struct puck *puck)
{
    show(sector, "start", puck);
}

void report_collision(const struct sector *sector, const struct puck *one, const struct puck *other)
{
    rti_lp_measure(sector->lp, COLLISIONS, 1);
    if (is_even(sector))
        rti_lp_measure(sector->lp, EVEN_COLLISIONS, 1);
    sample_gap(sector, one, other);
    show(sector, "collision", one);
    show(sector, "collision", other);
}

void report_bounce(const struct sector *sector, const struct puck *puck)
{
    rti_lp_measure(sector->lp, BOUNCES, 1);
    show(sector, "bounce", puck);
}

void report_hand_over(const struct sector *sector, const struct puck *puck)
{
    rti_lp_measure(sector->lp, HAND_OVERS, 1);
    show(sector, "hand-over", puck);
}

void report_levels(const struct sector *sector)
{
    double owned = 0, energy = 0;
    for (uint64_t i = 0; i < sector->state->count; i++) {
        const struct puck *puck = &sector->state->entries[i].puck;
        if (sector_owns(sector, puck)) {
            owned++;
            energy += motion_energy(&puck->motion);
        }
    }
    rti_lp_measure(sector->lp, EVEN_PUCKS, is_even(sector) ? owned : 0);
    rti_lp_measure(sector->lp, ENERGY, energy);
}

void report_gaps(const struct sector *sector)
{
    const struct entry *entries = sector->state->entries;
    for (uint64_t i = 0; i < sector->state->count; i++)
        for (uint64_t k = 0; k < i; k++)
            sample_gap(sector, &entries[i].puck, &entries[k].puck);
}
