/* What happens in a battle, against answers worked out by hand and by brute force. */
#include "base/array.h"
#include "battle/reference.h"
#include "battle/run.h"
#include "support/scratch.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>

static const int sector_counts[] = {1, 4, 9, 16};

#define BLUE(name, more) "{\"name\": \"" name "\", \"side\": \"blue\", \"size\": 10, " more "}"
#define RED(name, more) "{\"name\": \"" name "\", \"side\": \"red\", \"size\": 10, " more "}"
#define MOVES(route) "\"speed\": 10, \"route\": " route
#define STANDS(point) "\"route\": [" point "]"
#define RANGE(metres) "\"range\": " #metres ", "
#define STRENGTH(hits) "\"strength\": " #hits ", "

/* Every player is 10 m across, and moves at 10 m/s, on a field of 600 m. */
static const struct tale {
    const char *players[5];
    const char *lines[12];
} tales[] = {
    /* Nobody, and one who passes over every kind of corner. */
    {.players = {NULL}},
    {.players = {BLUE("a", RANGE(50) MOVES("[[0, 0], [600, 600], [300, 300]]"))}},

    /* Head on along a boundary, to meet over a corner. The gap is 400 - 20 t. */
    {{BLUE("a", RANGE(100) MOVES("[[100, 300], [500, 300]]")),
      RED("b", RANGE(40) MOVES("[[500, 300], [100, 300]]"))},
     {"15.000000 s: a senses b", "18.000000 s: b senses a", "19.500000 s: a collides with b",
      "19.500000 s: a is destroyed", "19.500000 s: b is destroyed"}},

    /* Overlapping from the start, with one on a corner. */
    {{BLUE("a", RANGE(20) STANDS("[300, 300]")), RED("b", MOVES("[[295, 295], [0, 0]]"))},
     {"0.000000 s: a senses b", "0.000000 s: a collides with b", "0.000000 s: a is destroyed",
      "0.000000 s: b is destroyed"}},

    /* Three reach a fourth at once, each from another sector. All three hits count. */
    {{BLUE("a", STANDS("[300, 300]")), RED("b", MOVES("[[200, 300], [400, 300]]")),
      RED("c", MOVES("[[300, 200], [300, 400]]")), RED("d", MOVES("[[400, 300], [200, 300]]"))},
     {"9.000000 s: a collides with b", "9.000000 s: a collides with c",
      "9.000000 s: a collides with d", "9.000000 s: a is destroyed", "9.000000 s: b is destroyed",
      "9.000000 s: c is destroyed", "9.000000 s: d is destroyed"}},

    /* One that is destroyed beyond a boundary does not go on to hit the next. */
    {{BLUE("a", MOVES("[[400, 100], [100, 100]]")), BLUE("b", STANDS("[295, 100]")),
      RED("c", RANGE(20) STANDS("[280, 100]"))},
     {"9.500000 s: a collides with b", "9.500000 s: a is destroyed", "9.500000 s: b is destroyed",
      "0.000000 s: c senses b"}},

    /* Hits go with a player from sector to sector. It passes through those that it survives. */
    {{BLUE("a", STRENGTH(3) MOVES("[[100, 50], [500, 50], [100, 50]]")),
      RED("b", STANDS("[150, 50]")), RED("c", STRENGTH(3) STANDS("[450, 50]"))},
     {"4.000000 s: a collides with b", "4.000000 s: b is destroyed",
      "34.000000 s: a collides with c", "44.000000 s: a collides with c",
      "44.000000 s: a is destroyed"}},

    /* Just touching counts: a range in passing, and a body at the very point of turning back. */
    {{BLUE("a", STRENGTH(2) MOVES("[[100, 300], [300, 300], [250, 300]]")),
      RED("b", RANGE(100) STANDS("[200, 200]")), RED("c", STRENGTH(2) STANDS("[310, 300]"))},
     {"10.000000 s: b senses a", "20.000000 s: a collides with c"}},

    /* Side by side, just in range, through a turn: one contact. */
    {{BLUE("a", RANGE(50) MOVES("[[0, 275], [400, 275], [400, 0]]")),
      RED("b", MOVES("[[0, 325], [400, 325], [400, 50]]"))},
     {"0.000000 s: a senses b"}},

    /* A range of several sectors, and a player that leaves the field and comes back. */
    {{BLUE("a", RANGE(700) STANDS("[0, 10]")),
      RED("b", MOVES("[[600, 10], [900, 10], [-100, 10]]"))},
     {"0.000000 s: a senses b", "50.000000 s: a senses b", "119.000000 s: a collides with b",
      "119.000000 s: a is destroyed", "119.000000 s: b is destroyed"}},

    /* One that has halted is still there, outside the field too. A repeated point takes no time. */
    {{BLUE("a", MOVES("[[-50, 200], [-50, 200], [-50, 300]]")),
      RED("b", MOVES("[[450, 300], [-200, 300]]"))},
     {"49.000000 s: a collides with b", "49.000000 s: a is destroyed",
      "49.000000 s: b is destroyed"}},
};

static void write_tale(const char *path, const struct tale *tale)
{
    FILE *file = fopen(path, "w");
    ck_assert_ptr_nonnull(file);
    fputs("{\"field\": {\"width\": 600, \"height\": 600}, \"players\": [", file);
    for (const char *const *player = tale->players; *player; player++)
        fprintf(file, "%s%s", player == tale->players ? "" : ", ", *player);
    fputs("]}", file);
    ck_assert_int_eq(fclose(file), 0);
}

static void read_story(struct story *story, const char *narration)
{
    story->count = 0;
    for (const char *line = narration; *line; line = strchr(line, '\n') + 1) {
        char *rest;
        double time = strtod(line, &rest);
        if (strncmp(rest, " s: ", 4) != 0)
            continue;
        ck_assert_int_lt(story->count, MOST_INCIDENTS);
        struct incident *incident = &story->incidents[story->count++];
        incident->time = time;
        snprintf(incident->words, sizeof incident->words, "%.*s", (int)strcspn(rest + 4, "\n"),
                 rest + 4);
    }
}

static bool tells_of(const struct story *story, const struct incident *incident, double tolerance)
{
    for (int i = 0; i < story->count; i++)
        if (fabs(story->incidents[i].time - incident->time) <= tolerance &&
            strcmp(story->incidents[i].words, incident->words) == 0)
            return true;
    return false;
}

/* Incidents of one time may come in any order. */
static void assert_story(const char *scenario, const struct story *expected, double tolerance)
{
    for (size_t i = 0; i < ARRAY_LENGTH(sector_counts); i++) {
        const char *narration = battle_narration(sector_counts[i], scenario);
        struct story told;
        read_story(&told, narration);
        for (const struct incident *next = expected->incidents;
             next < expected->incidents + expected->count; next++)
            ck_assert_msg(tells_of(&told, next, tolerance), "%d sectors miss '%f s: %s': %.2000s",
                          sector_counts[i], next->time, next->words, narration);
        ck_assert_msg(told.count == expected->count, "%d sectors tell too much: %.2000s",
                      sector_counts[i], narration);
        for (int k = 1; k < told.count; k++)
            ck_assert_double_le(told.incidents[k - 1].time, told.incidents[k].time);
    }
}

START_TEST(awkward_scenarios_go_as_worked_out_by_hand)
{
    char lines[1000] = "";
    for (const char *const *line = tales[_i].lines; *line; line++)
        snprintf(lines + strlen(lines), sizeof lines - strlen(lines), "%s\n", *line);
    struct story expected;
    read_story(&expected, lines);
    write_tale("tale.json", &tales[_i]);
    assert_story("tale.json", &expected, 0);
}
END_TEST

static int count_of(const struct story *story, const char *word)
{
    int count = 0;
    for (int i = 0; i < story->count; i++)
        count += strstr(story->incidents[i].words, word) != NULL;
    return count;
}

START_TEST(random_scenarios_go_as_brute_force_finds)
{
    struct script script = scattered_script((unsigned)_i);
    write_script("script.json", &script);
    struct story expected;
    tell_story(&expected, &script);
    ck_assert_int_gt(expected.count, 0);
    /* Turns are up to half a microsecond off, which shows more where two paths nearly graze. */
    assert_story("script.json", &expected, 1e-4);

    const cJSON *report = battle_report(4, COMMAND("--set", "scenario=script.json"));
    ck_assert_double_eq(figure(report, "results", "contacts"), count_of(&expected, "senses"));
    ck_assert_double_eq(figure(report, "results", "collisions"), count_of(&expected, "collides"));
    ck_assert_double_eq(figure(report, "results", "blue_lost") +
                            figure(report, "results", "red_lost"),
                        count_of(&expected, "destroyed"));
}
END_TEST

/* From 25 s on, the gap between the tank and the raider is 750 - 20 t. From 30 s on, the scout is
 * 50 m across from the lookout and 800 - 20 t short of it. */
START_TEST(the_sample_scenario_goes_as_worked_out_by_hand)
{
    static const char sample[] = SOURCE_DIR "/federates/battle/ambush.json";
    struct story expected;
    read_story(&expected, "32.000000 s: raider senses tank\n"
                          "34.000000 s: lookout senses scout\n"
                          "35.000000 s: tank senses raider\n"
                          "35.669873 s: scout senses lookout\n"
                          "37.000000 s: tank collides with raider\n"
                          "37.000000 s: raider is destroyed\n");
    assert_story(sample, &expected, 2e-6);

    const cJSON *report =
        battle_report(4, COMMAND("--set", "scenario=" SOURCE_DIR "/federates/battle/ambush.json"));
    ck_assert_double_eq(figure(report, "results", "blue_lost"), 0);
    ck_assert_double_eq(figure(report, "results", "red_lost"), 1);
    ck_assert_double_eq(figure(report, "results", "legs"), 2 + 1 + 1);
    ck_assert_double_eq(figure(report, "results", "arrived"), 2);
}
END_TEST

static double fingerprint_of(const char *first, const char *second)
{
    write_tale("tale.json", &(struct tale){.players = {first, second}});
    return figure(battle_report(1, COMMAND("--set", "scenario=tale.json")), "results",
                  "fingerprint");
}

START_TEST(the_fingerprint_tells_who_met_whom_and_when)
{
    const char *mover = BLUE("a", MOVES("[[0, 0], [100, 0]]"));
    const char *sensor = RED("b", RANGE(50) STANDS("[120, 0]"));
    double fingerprint = fingerprint_of(mover, sensor);
    ck_assert_double_ne(fingerprint_of(sensor, mover), fingerprint);
    ck_assert_double_ne(fingerprint_of(mover, RED("b", RANGE(50.001) STANDS("[120, 0]"))),
                        fingerprint);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, awkward_scenarios_go_as_worked_out_by_hand, 0, ARRAY_LENGTH(tales));
    tcase_add_loop_test(tests, random_scenarios_go_as_brute_force_finds, 0, 10);
    tcase_add_test(tests, the_sample_scenario_goes_as_worked_out_by_hand);
    tcase_add_test(tests, the_fingerprint_tells_who_met_whom_and_when);
}
