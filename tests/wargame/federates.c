/* The sides on several federates, and what a subscriber sees of them. */
#include "base/array.h"
#include "run.h"
#include "sim/watcher.h"
#include "support/test.h"

#include <endian.h>

static const char *const spreads[] = {"2 --map block", "2 --map round-robin", "3 --map block",
                                      "3 --map round-robin"};

static const char *const games[] = {
    "--until 300 --set peace_steps=100 --set war_steps=30",
    "--until 100 --set coverage=0.3 --set flight=1 --set sides=3",
    "--until inf --set coverage=1e-14",
};

START_TEST(every_spread_has_the_sequential_digest)
{
    struct flags expected = digest_in(play(games[_i]));
    for (size_t i = 0; i < ARRAY_LENGTH(spreads); i++) {
        struct outcome run = run_federated(
            "wargame",
            flags_of("--json --sync conservative --federates %s %s", spreads[i], games[_i]).text);
        ck_assert_str_eq(digest_in(run).text, expected.text);
        ck_assert_double_gt(number_in(run, "sync.remote_events"), 0);
    }
}
END_TEST

enum { SIDES = 2, ENTITIES = 3, STEPS = 20 };
enum { SIDE, X, Y, ATTRIBUTES };

struct picture {
    rti_attribute attributes[ATTRIBUTES];
    int32_t values[STEPS + 1][SIDES * ENTITIES][ATTRIBUTES];
};

static void note_update(rti_federate *watcher, const rti_event *event, void *context)
{
    (void)watcher;
    struct picture *picture = context;
    if (event->kind != RTI_EVENT_REFLECT)
        return;
    int entity;
    ck_assert_int_eq(sscanf(event->object_name, "Entity-%d", &entity), 1);
    ck_assert(entity < SIDES * ENTITIES && event->time.real <= STEPS);
    for (size_t i = 0; i < event->count; i++) {
        uint32_t bytes;
        ck_assert_uint_eq(event->attributes[i].size, sizeof bytes);
        memcpy(&bytes, event->attributes[i].data, sizeof bytes);
        for (int k = 0; k < ATTRIBUTES; k++)
            if (event->attributes[i].attribute.id == picture->attributes[k].id)
                picture->values[(int)event->time.real][entity][k] = (int32_t)be32toh(bytes);
    }
}

static void watch(struct picture *picture)
{
    static const char *const names[ATTRIBUTES + 1] = {
        [SIDE] = "Entity.Side", [X] = "Entity.X", [Y] = "Entity.Y"};
    watch_model("wargame", names, picture->attributes, note_update, picture);
}

/* In peace no entity is lost, so only a move changes a place. */
START_TEST(a_watcher_sees_every_move)
{
    struct flags game = flags_of("--set sides=%d --set entities=%d --set peace_coverage=1 "
                                 "--until %d",
                                 SIDES, ENTITIES, STEPS);
    struct story story = story_of(game.text);
    static struct picture picture;
    start_rtiexec(NULL);
    struct process model = start_model(WARGAME, flags_of("--watchers 1 %s", game.text).text);
    watch(&picture);
    succeeded(process_finish(&model, 0));

    int moves = 0;
    while (read_line(&story)) {
        const struct line *line = &story.line;
        if (!is(line, "move"))
            continue;
        const int32_t *seen = picture.values[(int)line->time][line->side * ENTITIES + line->entity];
        ck_assert_int_eq(seen[SIDE], line->side);
        ck_assert_str_eq(flags_of("comes to (%d, %d)", seen[X], seen[Y]).text, line->text);
        moves++;
    }
    ck_assert_int_eq(moves, SIDES * ENTITIES * STEPS);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_spread_has_the_sequential_digest, 0, ARRAY_LENGTH(games));
    tcase_add_test(tests, a_watcher_sees_every_move);
}
