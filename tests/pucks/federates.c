/* The sectors on several federates, and what a subscriber sees of the pucks. */
#include "base/array.h"
#include "run.h"
#include "sim/watcher.h"
#include "support/test.h"

#include <endian.h>

static const char *const calls[][2] = {
    {"--until 500", "conservative --federates 2"},
    {"--until 500 --seed 2", "conservative --federates 3 --map round-robin"},
    {"--until 200 --set pucks=128", "conservative --federates 4"},
    {"--set pucks=2", "conservative --federates 4 --map round-robin"},
    {CRUSH " --until 2", "conservative --federates 3 --map round-robin"},
    {CRUSH " --until 2", "null-blocked --federates 2"},
    {"--until 300", "null-eager --federates 3"},
    {"--until 500", "timewarp --federates 4 --map round-robin"},
    {CRUSH " --until 2", "timewarp-lazy --federates 3 --map round-robin"},
};

START_TEST(every_spread_has_the_sequential_digest)
{
    write_crush();
    struct outcome run =
        run_federated("pucks", flags_of("--json %s --sync %s", calls[_i][0], calls[_i][1]).text);
    ck_assert_str_eq(digest_in(run).text, digest_in(play(calls[_i][0])).text);
    ck_assert_double_gt(number_in(run, "sync.remote_events"), 0);
}
END_TEST

enum { SINCE, POSITION, VELOCITY, SECTOR, ATTRIBUTES };
enum { MOST_UPDATES = 1000 };

struct picture {
    rti_attribute attributes[ATTRIBUTES];
    struct line updates[MOST_UPDATES];
    int count;
};

static void decode(double *numbers, size_t count, const void *data, size_t size)
{
    ck_assert_uint_eq(size, count * sizeof *numbers);
    for (size_t i = 0; i < count; i++) {
        uint64_t bits;
        memcpy(&bits, (const char *)data + i * sizeof bits, sizeof bits);
        bits = be64toh(bits);
        memcpy(&numbers[i], &bits, sizeof bits);
    }
}

static int decode_integer(const void *data, size_t size)
{
    uint32_t bits;
    ck_assert_uint_eq(size, sizeof bits);
    memcpy(&bits, data, sizeof bits);
    return (int)be32toh(bits);
}

static void note_update(rti_federate *watcher, const rti_event *event, void *context)
{
    (void)watcher;
    struct picture *picture = context;
    if (event->kind != RTI_EVENT_REFLECT)
        return;
    ck_assert_int_lt(picture->count, MOST_UPDATES);
    struct line *line = &picture->updates[picture->count++];
    ck_assert_int_eq(sscanf(event->object_name, "Puck-%d", &line->puck), 1);
    ck_assert_uint_eq(event->count, ATTRIBUTES);
    for (size_t i = 0; i < event->count; i++) {
        const void *data = event->attributes[i].data;
        size_t size = event->attributes[i].size;
        if (event->attributes[i].attribute.id == picture->attributes[SINCE].id)
            decode(&line->time, 1, data, size);
        else if (event->attributes[i].attribute.id == picture->attributes[POSITION].id)
            decode(line->position, AXES, data, size);
        else if (event->attributes[i].attribute.id == picture->attributes[VELOCITY].id)
            decode(line->velocity, AXES, data, size);
        else
            line->sector = decode_integer(data, size);
    }
}

static void watch(struct picture *picture)
{
    static const char *const names[ATTRIBUTES + 1] = {"Puck.Since", "Puck.Position",
                                                      "Puck.Velocity", "Puck.Sector"};
    watch_model("pucks", names, picture->attributes, note_update, picture);
}

START_TEST(a_watcher_sees_every_change_of_course_and_sector)
{
    static struct picture picture;
    start_rtiexec(NULL);
    struct process model = start_model(PUCKS, "--watchers 1 --until 200");
    watch(&picture);
    succeeded(process_finish(&model, 0));

    struct story story = story_of("--until 200");
    for (int i = 0; i < picture.count; i++) {
        const struct line *seen = &picture.updates[i], *told = &story.line;
        ck_assert(read_line(&story));
        ck_assert(seen->time == told->time && seen->puck == told->puck &&
                  seen->sector == told->sector);
        for (int axis = X; axis < AXES; axis++)
            ck_assert(seen->position[axis] == told->position[axis] &&
                      seen->velocity[axis] == told->velocity[axis]);
    }
    ck_assert(!read_line(&story));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_spread_has_the_sequential_digest, 0, ARRAY_LENGTH(calls));
    tcase_add_test(tests, a_watcher_sees_every_change_of_course_and_sector);
}
