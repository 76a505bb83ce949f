#include "battle/reference.h"

#include "support/test.h"

#include <math.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>

/* A pair that is near for less than a step could be missed. */
static const double step = 0.01;

struct place {
    double x, y;
};

/* One comes near enough to hit or sense the other, unless either is destroyed by then. */
struct approach {
    double time;
    int one, other;
    bool collides;
};

struct approaches {
    int count;
    struct approach list[MOST_INCIDENTS];
};

static double leg_length(const struct actor *actor, int leg)
{
    const double *from = actor->points[leg], *to = actor->points[leg + 1];
    return sqrt(pow(to[0] - from[0], 2) + pow(to[1] - from[1], 2));
}

static struct place place_at(const struct actor *actor, double time)
{
    double left = actor->speed * time;
    for (int leg = 0; leg + 1 < actor->point_count; leg++) {
        const double *from = actor->points[leg], *to = actor->points[leg + 1];
        double length = leg_length(actor, leg);
        if (left < length)
            return (struct place){from[0] + (to[0] - from[0]) * left / length,
                                  from[1] + (to[1] - from[1]) * left / length};
        left -= length;
    }
    const double *last = actor->points[actor->point_count - 1];
    return (struct place){last[0], last[1]};
}

static double duration(const struct script *script)
{
    double longest = 0;
    for (const struct actor *actor = script->actors; actor < script->actors + script->count;
         actor++) {
        double length = 0;
        for (int leg = 0; leg + 1 < actor->point_count; leg++)
            length += leg_length(actor, leg);
        longest = fmax(longest, length / actor->speed);
    }
    return longest;
}

static bool is_near(struct place a, struct place b, double distance)
{
    return (a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y) <= distance * distance;
}

/* Halves the step that ends at `near`. */
static double first_time_near(const struct actor *one, const struct actor *other, double distance,
                              double near)
{
    for (double apart = fmax(near - step, 0); near - apart > 1e-9;) {
        double middle = (apart + near) / 2;
        if (is_near(place_at(one, middle), place_at(other, middle), distance))
            near = middle;
        else
            apart = middle;
    }
    return near;
}

static void look(struct approaches *found, const struct script *script, struct approach pair,
                 const struct place *places, bool *was_near)
{
    const struct actor *one = &script->actors[pair.one], *other = &script->actors[pair.other];
    double distance = pair.collides ? (one->size + other->size) / 2 : one->range;
    bool near = is_near(places[pair.one], places[pair.other], distance);
    if (near && !*was_near) {
        ck_assert_int_lt(found->count, MOST_INCIDENTS);
        pair.time = first_time_near(one, other, distance, pair.time);
        found->list[found->count++] = pair;
    }
    *was_near = near;
}

static void find_approaches(struct approaches *found, const struct script *script)
{
    bool touches[MOST_ACTORS][MOST_ACTORS] = {0}, senses[MOST_ACTORS][MOST_ACTORS] = {0};
    int steps = (int)ceil(duration(script) / step);
    for (int i = 0; i <= steps; i++) {
        struct place places[MOST_ACTORS] = {0};
        for (int a = 0; a < script->count; a++)
            places[a] = place_at(&script->actors[a], i * step);
        for (int a = 0; a < script->count; a++) {
            for (int b = 0; b < script->count; b++) {
                if (a < b)
                    look(found, script, (struct approach){i * step, a, b, true}, places,
                         &touches[a][b]);
                if (a % 2 != b % 2)
                    look(found, script, (struct approach){i * step, a, b, false}, places,
                         &senses[a][b]);
            }
        }
    }
}

static int by_time(const void *a, const void *b)
{
    double one = ((const struct approach *)a)->time, other = ((const struct approach *)b)->time;
    return (one > other) - (one < other);
}

static void tell(struct story *story, double time, const char *format, int one, int other)
{
    ck_assert_int_lt(story->count, MOST_INCIDENTS);
    struct incident *incident = &story->incidents[story->count++];
    incident->time = time;
    snprintf(incident->words, sizeof incident->words, format, one, other);
}

void tell_story(struct story *story, const struct script *script)
{
    struct approaches found = {0};
    find_approaches(&found, script);
    qsort(found.list, (size_t)found.count, sizeof *found.list, by_time);

    int hits[MOST_ACTORS] = {0};
    double destroyed[MOST_ACTORS];
    for (int i = 0; i < MOST_ACTORS; i++)
        destroyed[i] = INFINITY;
    story->count = 0;
    for (const struct approach *next = found.list; next < found.list + found.count; next++) {
        if (next->time > destroyed[next->one] || next->time > destroyed[next->other])
            continue;
        tell(story, next->time, next->collides ? "p%d collides with p%d" : "p%d senses p%d",
             next->one, next->other);
        for (int i = 0; next->collides && i < 2; i++) {
            int hit = i ? next->other : next->one;
            if (++hits[hit] == script->actors[hit].strength) {
                destroyed[hit] = next->time;
                tell(story, next->time, "p%d is destroyed", hit, 0);
            }
        }
    }
}
