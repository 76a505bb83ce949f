/* The model's mappings, which no result of a run shows. */
#include "clinic/placement.h"

#include "base/array.h"
#include "support/test.h"

#include <stdlib.h>

enum { MOST_FEDERATES = 100 };

static const char *const names[] = {"subtree", "random", "scattered"};

/* In place of the kernel's, whose streams exist only in a run. */
uint64_t rti_random_below(rti_random *random, uint64_t count)
{
    (void)random;
    static unsigned short seed[3] = {1, 2, 3};
    return (uint64_t)nrand48(seed) % count;
}

static struct placement named(const char *name)
{
    struct placement placement;
    ck_assert(placement_make(&placement, name, NULL));
    return placement;
}

static void assert_even(const struct placement *placement, uint32_t lps, uint32_t federates)
{
    uint32_t shares[MOST_FEDERATES] = {0};
    bool is_even = true;
    for (uint32_t lp = 0; lp < lps; lp++) {
        uint32_t federate = placement_federate(placement, lp, federates);
        if (federate >= federates)
            ck_abort_msg("LP %u is on federate %u of %u", lp, federate, federates);
        shares[federate]++;
    }
    for (uint32_t federate = 0; federate < federates; federate++)
        is_even &= shares[federate] == lps / federates || shares[federate] == lps / federates + 1;
    ck_assert_msg(is_even, "uneven shares on %u federates", federates);
}

START_TEST(the_shares_differ_by_at_most_one)
{
    struct placement placement = named(names[_i]);
    uint32_t counted = strcmp(names[_i], "scattered") == 0 ? LPS : CENTRES;
    for (uint32_t federates = 1; federates <= MOST_FEDERATES; federates++)
        assert_even(&placement, counted, federates);
}
END_TEST

static int villages_apart(struct placement placement, uint32_t federates)
{
    int count = 0;
    for (uint32_t centre = 0; centre < CENTRES; centre++)
        count += placement_federate(&placement, centre, federates) !=
                 placement_federate(&placement, CENTRES + centre, federates);
    return count;
}

static int parents_apart(struct placement placement, uint32_t federates)
{
    int count = 0;
    for (uint32_t centre = 1; centre < CENTRES; centre++)
        count += placement_federate(&placement, centre, federates) !=
                 placement_federate(&placement, (centre - 1) / 4, federates);
    return count;
}

/* On 4 federates, chance parts 3 pairs in 4: about 63, with a standard deviation of 4. */
enum { PARTED_BY_CHANCE = 63 - 5 * 4 };

START_TEST(only_scattering_parts_a_village_from_its_centre)
{
    ck_assert_int_eq(villages_apart(named("subtree"), 4), 0);
    ck_assert_int_eq(villages_apart(named("random"), 4), 0);
    ck_assert_int_ge(villages_apart(named("scattered"), 4), PARTED_BY_CHANCE);
}
END_TEST

/* The top stays with its first subtrees, and only the roots of the others are parted from it. */
START_TEST(subtrees_stay_whole_on_2_and_4_federates)
{
    ck_assert_int_eq(parents_apart(named("subtree"), 2), 2);
    ck_assert_int_eq(parents_apart(named("subtree"), 4), 3);
    ck_assert_int_ge(parents_apart(named("random"), 4), PARTED_BY_CHANCE);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_shares_differ_by_at_most_one, 0, ARRAY_LENGTH(names));
    tcase_add_test(tests, only_scattering_parts_a_village_from_its_centre);
    tcase_add_test(tests, subtrees_stay_whole_on_2_and_4_federates);
}
