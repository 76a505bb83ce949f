/* The board on several federates, and what a subscriber sees of it. */
#include "base/array.h"
#include "board.h"
#include "sim/watcher.h"
#include "support/test.h"

#include <endian.h>

static const struct {
    int size;
    const char *flags;
} spreads[] = {
    {10, "--federates 2"},
    {10, "--federates 3 --map round-robin"},
    {10, "--federates 4 --sync stepped"},
    {2, "--federates 5"},
};

START_TEST(every_spread_has_the_sequential_digest_and_board)
{
    struct outcome expected = play(spreads[_i].size, 12, "--set density=0.5");
    struct flags flags =
        flags_of("--json --set print_board=true --set density=0.5 --set size=%d --until 12 %s",
                 spreads[_i].size, spreads[_i].flags);
    struct outcome run = run_federated("life", flags.text);
    ck_assert_str_eq(digest_in(run).text, digest_in(expected).text);
    assert_contains(run.err, expected.err);
    ck_assert_double_gt(number_in(run, "sync.remote_events"), 0);
}
END_TEST

enum { SIZE = 6, GENERATIONS = 8 };
enum { ROW, COLUMN, ALIVE, ATTRIBUTES };

struct picture {
    rti_attribute attributes[ATTRIBUTES];
    struct board boards[GENERATIONS + 1];
};

static uint32_t value_in(const rti_event *event, rti_attribute attribute)
{
    uint32_t bytes = UINT32_MAX;
    for (size_t i = 0; i < event->count; i++)
        if (event->attributes[i].attribute.id == attribute.id &&
            event->attributes[i].size == sizeof bytes)
            memcpy(&bytes, event->attributes[i].data, sizeof bytes);
    return be32toh(bytes);
}

static void note_update(rti_federate *watcher, const rti_event *event, void *context)
{
    (void)watcher;
    struct picture *picture = context;
    if (event->kind != RTI_EVENT_REFLECT)
        return;
    uint32_t row = value_in(event, picture->attributes[ROW]);
    uint32_t column = value_in(event, picture->attributes[COLUMN]);
    uint32_t alive = value_in(event, picture->attributes[ALIVE]);
    ck_assert(row < SIZE && column < SIZE && alive <= 1);
    ck_assert_str_eq(event->object_name, flags_of("Cell-%u", row * SIZE + column).text);
    for (int generation = (int)event->time.real; generation <= GENERATIONS; generation++)
        picture->boards[generation].cells[row][column] = alive;
}

static void watch(struct picture *picture)
{
    static const char *const names[ATTRIBUTES + 1] = {
        [ROW] = "Cell.Row", [COLUMN] = "Cell.Column", [ALIVE] = "Cell.Alive"};
    watch_model("life", names, picture->attributes, note_update, picture);
}

START_TEST(a_watcher_sees_every_generation)
{
    static struct picture picture;
    start_rtiexec(NULL);
    struct process model = start_model(
        LIFE, flags_of("--watchers 1 --set size=%d --until %d", SIZE, GENERATIONS).text);
    watch(&picture);
    succeeded(process_finish(&model, 0));

    struct board expected = board_in(play(SIZE, 0, ""));
    for (int generation = 0; generation <= GENERATIONS; generation++) {
        picture.boards[generation].size = SIZE;
        assert_same_board(picture.boards[generation], expected);
        expected = board_next(&expected);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_spread_has_the_sequential_digest_and_board, 0,
                        ARRAY_LENGTH(spreads));
    tcase_add_test(tests, a_watcher_sees_every_generation);
}
