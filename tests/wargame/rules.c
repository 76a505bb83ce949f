/* The activity scan and the rules of the game. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

#include <math.h>
#include <stdlib.h>

enum { SIDES = 3, ENTITIES = 2, PEACE_STEPS = 60, WAR_STEPS = 40, FLIGHT = 7, STRENGTH = 3 };
enum { STEPS = 2000 };

/* In the order of the scan. */
static const char *const models[] = {"patrol", "search", "engage", "retreat",
                                     "repair", "damage", "move"};

static struct flags campaign(void)
{
    return flags_of("--set sides=%d --set entities=%d --set peace_steps=%d --set war_steps=%d "
                    "--set peace_coverage=0.3 --set war_coverage=0.8 --set flight=%d --until %d",
                    SIDES, ENTITIES, PEACE_STEPS, WAR_STEPS, FLIGHT, STEPS);
}

static bool is_war(const struct line *line)
{
    return ((int)line->time - 1) % (PEACE_STEPS + WAR_STEPS) >= PEACE_STEPS;
}

static int count_lines(struct story story, const char *name)
{
    int count = 0;
    while (read_line(&story))
        count += is(&story.line, name);
    return count;
}

/* The other side of a hail, a shell or `engage`. */
static int last_number(const struct line *line)
{
    return (int)strtol(strrchr(line->text, ' '), NULL, 10);
}

START_TEST(each_of_the_seven_models_fires_and_is_counted)
{
    struct story story = story_of(campaign().text);
    int fired = 0;
    for (size_t i = 0; i < ARRAY_LENGTH(models); i++) {
        int count = count_lines(story, models[i]);
        ck_assert_msg(count > 0, "%s never fires", models[i]);
        fired += count;
    }
    struct outcome run = play(campaign().text);
    ck_assert_double_eq(result(run, "activities"), fired);
    /* Each pass fires one activity, but for the last of each event. */
    ck_assert_double_eq(result(run, "scans"), fired + number_in(run, "events"));
    ck_assert_double_eq(count_lines(story, "move"), ENTITIES * number_in(run, "event_kinds.turn"));
}
END_TEST

/* In each pair, the first enables the second, which the scan has already passed. */
static const char *const chains[][2] = {
    {"move", "patrol"},    {"move", "repair"},   {"repair", "patrol"},
    {"damage", "retreat"}, {"repair", "search"},
};

/* An event has a line of its own, so the activities up to the next such line are one scan. */
START_TEST(an_activity_enables_an_earlier_one_in_the_same_scan)
{
    struct story story = story_of(campaign().text);
    bool has_cause = false;
    int entity = -1, found = 0;
    while (read_line(&story)) {
        const struct line *line = &story.line;
        if (is_event(line) || line->entity != entity)
            has_cause = false;
        found += has_cause && is(line, chains[_i][1]);
        has_cause = has_cause || is(line, chains[_i][0]);
        entity = line->entity;
    }
    ck_assert_int_gt(found, 0);
}
END_TEST

/* An entity as README.md describes it, kept up from the lines. */
struct piece {
    int x, y, goal_x, goal_y;
    int impacts, damage;
    bool is_retreating, has_target;
};

static bool is_at_goal(const struct piece *piece)
{
    return piece->x == piece->goal_x && piece->y == piece->goal_y;
}

static bool must_retreat(const struct piece *piece, bool at_war)
{
    return !piece->is_retreating && piece->damage >= (at_war ? 2 : 1);
}

static void follow_patrol(struct piece *piece, const struct line *line)
{
    ck_assert(is_at_goal(piece) && !piece->is_retreating);
    ck_assert_int_eq(sscanf(line->text, "heads for (%d, %d)", &piece->goal_x, &piece->goal_y), 2);
    int reach = is_war(line) ? 8 : 3;
    ck_assert(abs(piece->goal_x) <= reach && abs(piece->goal_y) <= reach && !is_at_goal(piece));
}

static void follow_move(struct piece *piece, const struct line *line)
{
    if (piece->x != piece->goal_x)
        piece->x += piece->x < piece->goal_x ? 1 : -1;
    if (piece->y != piece->goal_y)
        piece->y += piece->y < piece->goal_y ? 1 : -1;
    ck_assert_str_eq(line->text, flags_of("comes to (%d, %d)", piece->x, piece->y).text);
}

static void follow_damage(struct piece *piece, const struct line *line)
{
    ck_assert_int_gt(piece->impacts--, 0);
    ck_assert_int_eq(++piece->damage == STRENGTH, strstr(line->text, "lost") != NULL);
    if (piece->damage == STRENGTH)
        *piece = (struct piece){.has_target = piece->has_target};
}

static void follow(struct piece *piece, const struct line *line)
{
    if (is(line, "patrol")) {
        follow_patrol(piece, line);
    } else if (is(line, "move")) {
        follow_move(piece, line);
    } else if (is(line, "damage")) {
        follow_damage(piece, line);
    } else if (is(line, "search") || is(line, "engage")) {
        ck_assert(!piece->is_retreating && piece->has_target == is(line, "engage"));
        piece->has_target = !piece->has_target;
    } else if (is(line, "retreat")) {
        ck_assert(must_retreat(piece, is_war(line)));
        piece->is_retreating = true;
        piece->goal_x = piece->goal_y = 0;
    } else if (is(line, "repair")) {
        ck_assert(piece->is_retreating && piece->x == 0 && piece->y == 0);
        *piece = (struct piece){.has_target = piece->has_target};
    } else if (is(line, "shell")) {
        piece->impacts += strstr(line->text, "is hit") != NULL;
    } else if (!piece->is_retreating) {
        piece->goal_x = piece->x;
        piece->goal_y = piece->y;
    }
}

static void assert_settled(const struct piece *pieces, bool at_war)
{
    for (const struct piece *piece = pieces; piece < pieces + ENTITIES; piece++)
        ck_assert(!is_at_goal(piece) && piece->impacts == 0 && !must_retreat(piece, at_war));
}

START_TEST(activities_fire_only_by_the_rules_and_until_none_is_left)
{
    struct piece pieces[SIDES][ENTITIES] = {0};
    struct story story = story_of(flags_of("--seed %d %s", _i, campaign().text).text);
    struct line event = {0};
    while (read_line(&story)) {
        const struct line *line = &story.line;
        if (is_event(line) && event.time > 0)
            assert_settled(pieces[event.side], is_war(&event));
        if (is_event(line))
            event = *line;
        if (!is(line, "turn"))
            follow(&pieces[line->side][line->entity], line);
    }
    ck_assert_double_gt(event.time, STEPS - 10);
}
END_TEST

START_TEST(every_event_is_at_a_whole_time)
{
    struct story story = story_of(_i ? "--set coverage=1e-13 --until 1e15" : campaign().text);
    int events = 0, whole = 0;
    while (read_line(&story)) {
        events += is_event(&story.line);
        whole += is_event(&story.line) && story.line.time == floor(story.line.time);
    }
    ck_assert_int_gt(events, 500);
    ck_assert_int_eq(whole, events);
}
END_TEST

/* For each side, and hails and shells apart: a message is due from `flight` steps after it was
 * sent, and all that are due come at the side's next turn. */
START_TEST(a_message_comes_at_its_targets_first_turn_after_the_flight)
{
    static int due[SIDES][2][STEPS + FLIGHT + 1], came[SIDES][2][STEPS + 1];
    static bool has_turn[SIDES][STEPS + 1];
    struct story story = story_of(campaign().text);
    while (read_line(&story)) {
        const struct line *line = &story.line;
        int step = (int)line->time;
        if (is(line, "turn")) {
            has_turn[line->side][step] = true;
        } else if (is_event(line)) {
            came[line->side][is(line, "shell")][step]++;
        } else if (is(line, "engage")) {
            ck_assert_int_ne(last_number(line), line->side);
            assert_contains(line->text, is_war(line) ? "shells" : "hails");
            due[last_number(line)][is_war(line)][step + FLIGHT]++;
        }
    }
    for (int side = 0; side < SIDES; side++) {
        for (int kind = 0; kind < 2; kind++) {
            int waiting = 0;
            for (int step = 1; step <= STEPS; step++) {
                waiting += due[side][kind][step];
                if (came[side][kind][step] != (has_turn[side][step] ? waiting : 0))
                    ck_abort_msg("side %d at step %d", side, step);
                waiting -= came[side][kind][step];
            }
        }
    }
}
END_TEST

static const char *const traffics[] = {
    "--set coverage=1 --until 2000",
    "--set coverage=0.01 --until 200000",
    "--set coverage=1 --until 5000 --set sides=2 --set entities=1",
    "--set war_steps=0 --set peace_coverage=0.5",
    "",
};

/* The leads that are still waiting at the end are few beside the bound. */
START_TEST(a_side_sends_one_message_in_three_turns)
{
    struct outcome run = play(traffics[_i]);
    assert_binomial(result(run, "hails") + result(run, "shots"), number_in(run, "event_kinds.turn"),
                    1 / 3.0);
}
END_TEST

START_TEST(every_shell_and_every_hit_is_accounted_for)
{
    struct outcome run = play(flags_of("--seed %d --set coverage=1 --until 2000", _i).text);
    double hits = result(run, "hits"), landed = hits + result(run, "misses");
    ck_assert_double_eq(landed, number_in(run, "event_kinds.shell"));
    assert_binomial(hits, landed, 0.5);

    /* With a turn at every step, each shell takes just the 4 steps of its flight. */
    struct outcome earlier = play(flags_of("--seed %d --set coverage=1 --until 1996", _i).text);
    ck_assert_double_eq(landed, result(earlier, "shots"));
    ck_assert_double_eq(result(run, "hails"), 0);

    /* The rest is the damage of the 8 × 5 entities at the end. */
    ck_assert(result(run, "repaired") > 0 && result(run, "losses") > 0);
    double rest = hits - result(run, "repaired") - STRENGTH * result(run, "losses");
    ck_assert(rest >= 0 && rest <= 8 * 5 * (STRENGTH - 1));
}
END_TEST

START_TEST(a_side_alone_only_patrols)
{
    struct outcome run = play("--set sides=1 --set coverage=1");
    ck_assert_double_eq(number_in(run, "events"), 5000);
    ck_assert_double_eq(result(run, "shots"), 0);
    ck_assert_double_gt(result(run, "activities"), 5 * 5000);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, each_of_the_seven_models_fires_and_is_counted);
    tcase_add_loop_test(tests, an_activity_enables_an_earlier_one_in_the_same_scan, 0,
                        ARRAY_LENGTH(chains));
    tcase_add_loop_test(tests, activities_fire_only_by_the_rules_and_until_none_is_left, 1, 3);
    tcase_add_loop_test(tests, every_event_is_at_a_whole_time, 0, 2);
    tcase_add_test(tests, a_message_comes_at_its_targets_first_turn_after_the_flight);
    tcase_add_loop_test(tests, a_side_sends_one_message_in_three_turns, 0, ARRAY_LENGTH(traffics));
    tcase_add_loop_test(tests, every_shell_and_every_hit_is_accounted_for, 1, 3);
    tcase_add_test(tests, a_side_alone_only_patrols);
}
