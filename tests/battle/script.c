#include "battle/script.h"

#include "base/array.h"
#include "support/test.h"

#include <stdio.h>
#include <stdlib.h>

#define PICK(stream, choices) (choices)[nrand48(stream) % ARRAY_LENGTH(choices)]

static double between(unsigned short *stream, double least, double most)
{
    return least + erand48(stream) * (most - least);
}

struct script scattered_script(unsigned seed)
{
    unsigned short stream[3] = {1, (unsigned short)seed, (unsigned short)(seed * 7919)};
    struct script script = {.count = MOST_ACTORS};
    for (struct actor *actor = script.actors; actor < script.actors + script.count; actor++) {
        actor->size = between(stream, 5, 50);
        actor->speed = between(stream, 20, 40);
        actor->range = between(stream, 50, 220);
        actor->strength = (int)between(stream, 1, 5);
        actor->point_count = (int)between(stream, 1, MOST_POINTS + 1);
        for (int i = 0; i < actor->point_count; i++)
            for (int axis = 0; axis < 2; axis++)
                actor->points[i][axis] = between(stream, -50, FIELD + 50);
    }
    return script;
}

struct script lattice_script(unsigned seed)
{
    static const double lines[] = {0, 150, 200, 300, 400, 450, 600};
    static const double sizes[] = {1, 50, 50, 100};
    static const double speeds[] = {25, 50, 50};
    static const double ranges[] = {0, 50, 100, 150, 300, 1000};
    unsigned short stream[3] = {2, (unsigned short)seed, (unsigned short)(seed * 7919)};
    struct script script = {.count = MOST_ACTORS};
    for (struct actor *actor = script.actors; actor < script.actors + script.count; actor++) {
        actor->size = PICK(stream, sizes);
        actor->speed = PICK(stream, speeds);
        actor->range = PICK(stream, ranges);
        actor->strength = (int)between(stream, 1, 7);
        actor->point_count = (int)between(stream, 1, MOST_POINTS + 1);
        for (int axis = 0; axis < 2; axis++)
            actor->points[0][axis] = PICK(stream, lines);
        for (int i = 1; i < actor->point_count; i++) {
            memcpy(actor->points[i], actor->points[i - 1], sizeof *actor->points);
            int axis = between(stream, 0, 1) < 0.5;
            actor->points[i][axis] = PICK(stream, lines);
            if (between(stream, 0, 1) < 0.2)
                actor->points[i][!axis] = actor->points[i][axis];
        }
    }
    return script;
}

void write_script(const char *path, const struct script *script)
{
    FILE *file = fopen(path, "w");
    ck_assert_ptr_nonnull(file);
    fprintf(file, "{\"field\": {\"width\": %g, \"height\": %g}, \"players\": [", FIELD, FIELD);
    for (int i = 0; i < script->count; i++) {
        const struct actor *actor = &script->actors[i];
        fprintf(file,
                "%s\n{\"name\": \"p%d\", \"side\": \"%s\", \"size\": %.17g, \"speed\": %.17g, "
                "\"range\": %.17g, \"strength\": %d, \"route\": [",
                i ? "," : "", i, i % 2 ? "red" : "blue", actor->size, actor->speed, actor->range,
                actor->strength);
        for (int k = 0; k < actor->point_count; k++)
            fprintf(file, "%s[%.17g, %.17g]", k ? ", " : "", actor->points[k][0],
                    actor->points[k][1]);
        fputs("]}", file);
    }
    fputs("]}\n", file);
    ck_assert_int_eq(fclose(file), 0);
}
