#include "referee.h"

#include "support/test.h"

#include <math.h>

enum { MOST_PUCKS = 400 };

/* Of a length that should be exact. It covers the 1e-9 at which things rebound, but no overlap. */
#define SLACK 1e-8

struct referee {
    struct table table;
    double now;
    int count;
    struct line last[MOST_PUCKS];
    double energy;
    int collisions, even_collisions, bounces, hand_overs;
};

/* check's own assertions write to a pipe each time that they pass. */
#define require(referee, condition, puck)                                                         \
    ((condition) ? (void)0                                                                        \
                 : (void)ck_abort_msg("at time %.17g, for puck %d: not %s", (referee)->now, puck, \
                                      #condition))

static double place_of(const struct line *line, int axis, double time)
{
    return line->position[axis] + line->velocity[axis] * (time - line->time);
}

static double energy_of(const struct line *line)
{
    return (line->velocity[X] * line->velocity[X] + line->velocity[Y] * line->velocity[Y]) / 2;
}

static double least_square_distance(const struct line *a, const struct line *b, double from,
                                    double to)
{
    double x = place_of(b, X, from) - place_of(a, X, from), vx = b->velocity[X] - a->velocity[X];
    double y = place_of(b, Y, from) - place_of(a, Y, from), vy = b->velocity[Y] - a->velocity[Y];
    double closing = -(x * vx + y * vy), rate = vx * vx + vy * vy;
    double wait = closing <= 0 ? 0 : closing >= rate * (to - from) ? to - from : closing / rate;
    return (x + vx * wait) * (x + vx * wait) + (y + vy * wait) * (y + vy * wait);
}

/* Sectors and the table are convex, so it is enough to look at the ends of a straight course. */
static void check_place(const struct referee *referee, const struct line *line, double time)
{
    const struct table *table = &referee->table;
    const int cells[] = {line->sector % table->sectors[X], line->sector / table->sectors[X]};
    for (int axis = X; axis < AXES; axis++) {
        double place = place_of(line, axis, time);
        double side = table->length[axis] / table->sectors[axis];
        require(referee, place >= 0.5 && place <= table->length[axis] - 0.5, line->puck);
        require(referee, fabs(place - (cells[axis] + 0.5) * side) <= side / 2 + SLACK, line->puck);
    }
}

/* A missed collision shows as an overlap. */
static void advance(struct referee *referee, double time)
{
    require(referee, time > referee->now, -1);
    for (int i = 0; i < referee->count; i++) {
        const struct line *puck = &referee->last[i];
        check_place(referee, puck, time);
        for (int k = 0; k < i; k++)
            require(referee,
                    least_square_distance(puck, &referee->last[k], referee->now, time) >= 1, i);
    }
    referee->now = time;
}

/* Returns the puck's previous line. */
static struct line take(struct referee *referee, const struct line *line)
{
    require(referee, line->puck >= 0 && line->puck < referee->count, line->puck);
    struct line before = referee->last[line->puck];
    require(referee, line->time == referee->now, line->puck);
    require(referee, (line->sector != before.sector) == is(line, "hand-over"), line->puck);
    for (int axis = X; axis < AXES; axis++)
        require(referee, fabs(place_of(&before, axis, line->time) - line->position[axis]) < 1e-11,
                line->puck);
    check_place(referee, line, line->time);
    referee->last[line->puck] = *line;
    return before;
}

static double part_along(const struct line *line, double angle)
{
    return line->velocity[X] * cos(angle) + line->velocity[Y] * sin(angle);
}

static void check_collision(struct referee *referee, const struct line *a, const struct line *b)
{
    require(referee, is(b, "collision") && a->puck < b->puck, a->puck);
    struct line old_a = take(referee, a), old_b = take(referee, b);
    double x = b->position[X] - a->position[X], y = b->position[Y] - a->position[Y];
    double normal = atan2(y, x), tangent = normal + M_PI / 2;
    double error = 1e-12 * sqrt(referee->energy);
    require(referee, hypot(x, y) < 1 + SLACK, a->puck);
    require(referee, part_along(&old_a, normal) > part_along(&old_b, normal) - error, a->puck);
    require(referee, fabs(part_along(a, normal) - part_along(&old_b, normal)) < error, a->puck);
    require(referee, fabs(part_along(b, normal) - part_along(&old_a, normal)) < error, b->puck);
    require(referee, fabs(part_along(a, tangent) - part_along(&old_a, tangent)) < error, a->puck);
    require(referee, fabs(part_along(b, tangent) - part_along(&old_b, tangent)) < error, b->puck);
    referee->collisions++;
    referee->even_collisions += a->sector % 2 == 0;
}

static void check_bounce(struct referee *referee, const struct line *line)
{
    struct line before = take(referee, line);
    int axis = line->velocity[X] != before.velocity[X] ? X : Y;
    double cushion = before.velocity[axis] > 0 ? referee->table.length[axis] : 0;
    require(referee, fabs(line->position[axis] - cushion) < 0.5 + SLACK, line->puck);
    require(referee, line->velocity[axis] == -before.velocity[axis], line->puck);
    require(referee, line->velocity[1 - axis] == before.velocity[1 - axis], line->puck);
    referee->bounces++;
}

static void check_hand_over(struct referee *referee, const struct line *line)
{
    struct line before = take(referee, line);
    for (int axis = X; axis < AXES; axis++)
        require(referee, line->velocity[axis] == before.velocity[axis], line->puck);
    referee->hand_overs++;
}

static void note_start(struct referee *referee, const struct line *line)
{
    require(referee, line->puck >= 0 && line->puck < MOST_PUCKS, line->puck);
    require(referee, line->time == 0 && !is(&referee->last[line->puck], "start"), line->puck);
    referee->last[line->puck] = *line;
    referee->count++;
    referee->energy += energy_of(line);
}

static void check_event(struct referee *referee, struct story *story)
{
    struct line line = story->line;
    advance(referee, line.time);
    if (is(&line, "collision")) {
        require(referee, read_line(story), line.puck);
        check_collision(referee, &line, &story->line);
    } else if (is(&line, "bounce")) {
        check_bounce(referee, &line);
    } else {
        check_hand_over(referee, &line);
    }
}

static void check_results(const struct referee *referee, struct outcome outcome)
{
    int even_pucks = 0;
    double energy = 0;
    for (int i = 0; i < referee->count; i++) {
        even_pucks += referee->last[i].sector % 2 == 0;
        energy += energy_of(&referee->last[i]);
    }
    ck_assert_double_eq_tol(energy / referee->energy, 1, 1e-12);
    ck_assert_double_eq_tol(result(outcome, "energy") / referee->energy, 1, 1e-12);
    ck_assert_double_eq(result(outcome, "even_pucks"), even_pucks);
    ck_assert_double_eq(result(outcome, "collisions"), referee->collisions);
    ck_assert_double_eq(result(outcome, "even_collisions"), referee->even_collisions);
    ck_assert_double_eq(result(outcome, "bounces"), referee->bounces);
    ck_assert_double_eq(result(outcome, "hand_overs"), referee->hand_overs);
    if (referee->collisions > 0)
        ck_assert_double_eq_tol(result(outcome, "least_gap"), SLACK / 2, SLACK / 2);
}

struct outcome play_refereed(struct table table, double until, const char *flags)
{
    struct story story = story_of(
        flags_of(
            "--set width=%.17g --set height=%.17g --set columns=%d --set rows=%d --until %.17g %s",
            table.length[X], table.length[Y], table.sectors[X], table.sectors[Y], until, flags)
            .text);
    struct referee referee = {.table = table};
    while (read_line(&story)) {
        if (is(&story.line, "start"))
            note_start(&referee, &story.line);
        else
            check_event(&referee, &story);
    }
    advance(&referee, until);
    check_results(&referee, story.outcome);
    return story.outcome;
}
