/* The centres on several federates, and what a subscriber sees of them. */
#include "base/array.h"
#include "run.h"
#include "sim/watcher.h"
#include "support/test.h"

static const struct {
    const char *system;
    const char *spread;
} runs[] = {
    {"--until 40", "--federates 2"},
    {"--until 40 --set feedback=false", "--federates 3"},
    {"--until 10", "--federates 4 --set placement=random"},
    {"--until 10", "--federates 3 --map round-robin"},
    {"--until 5 --set travel=0", "--federates 3 --set placement=scattered"},
    {"--until inf --set arrivals_until=5 --set treatment_chance=0.2", "--federates 5"},
};

START_TEST(every_spread_has_the_sequential_digest)
{
    struct outcome run =
        run_federated("clinic", flags_of("--json %s %s", runs[_i].system, runs[_i].spread).text);
    ck_assert_str_eq(digest_in(run).text, digest_in(simulate(runs[_i].system)).text);
    ck_assert_double_gt(number_in(run, "sync.remote_events"), 0);
}
END_TEST

enum { CENTRES = 85 };
enum { LEVEL, STAFF, BUSY, WAITING, AWAY, ATTRIBUTES };

struct picture {
    rti_attribute attributes[ATTRIBUTES];
    uint64_t values[ATTRIBUTES][CENTRES];
};

static uint64_t big_endian(const unsigned char *bytes, size_t size)
{
    uint64_t value = 0;
    for (size_t i = 0; i < size; i++)
        value = value << 8 | bytes[i];
    return value;
}

static void note_update(rti_federate *watcher, const rti_event *event, void *context)
{
    (void)watcher;
    struct picture *picture = context;
    if (event->kind != RTI_EVENT_REFLECT)
        return;
    unsigned number = CENTRES;
    bool is_village = sscanf(event->object_name, "Village-%u", &number) == 1;
    ck_assert(is_village || sscanf(event->object_name, "Centre-%u", &number) == 1);
    ck_assert_uint_lt(number, CENTRES);
    for (size_t i = 0; i < event->count; i++)
        for (int k = 0; k < ATTRIBUTES; k++)
            if (is_village == (k == AWAY) &&
                event->attributes[i].attribute.id == picture->attributes[k].id)
                picture->values[k][number] =
                    big_endian(event->attributes[i].data, event->attributes[i].size);
}

static void watch(struct picture *picture)
{
    static const char *const names[ATTRIBUTES + 1] = {"Centre.Level", "Centre.Staff", "Centre.Busy",
                                                      "Centre.Waiting", "Village.Away"};
    watch_model("clinic", names, picture->attributes, note_update, picture);
}

static uint64_t total(const struct picture *picture, int attribute)
{
    uint64_t sum = 0;
    for (int centre = 0; centre < CENTRES; centre++)
        sum += picture->values[attribute][centre];
    return sum;
}

/* With no travel, whoever is away from a village is in a centre. */
START_TEST(a_watcher_sees_the_tree_and_where_the_patients_are)
{
    static struct picture picture;
    start_rtiexec(NULL);
    struct process model =
        start_model(CLINIC, "--json --watchers 1 --until 3 --set travel=0 --set arrival_rate=1");
    watch(&picture);
    struct outcome run = succeeded(process_finish(&model, 0));

    for (int centre = 0; centre < CENTRES; centre++) {
        unsigned level = (centre < 1) + (centre < 5) + (centre < 21);
        ck_assert_uint_eq(picture.values[LEVEL][centre], level);
        ck_assert_uint_eq(picture.values[STAFF][centre], 1U << level);
        ck_assert_uint_le(picture.values[BUSY][centre], 1U << level);
    }
    uint64_t away = (uint64_t)(result(run, "arrivals") - result(run, "returned"));
    ck_assert_uint_eq(total(&picture, AWAY), away);
    ck_assert_uint_eq(total(&picture, BUSY) + total(&picture, WAITING), away);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_spread_has_the_sequential_digest, 0, ARRAY_LENGTH(runs));
    tcase_add_test(tests, a_watcher_sees_the_tree_and_where_the_patients_are);
}
