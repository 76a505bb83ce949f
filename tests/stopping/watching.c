/* What a plain subscriber sees of a run that a condition ends. */
#include "base/array.h"
#include "sim/watcher.h"
#include "stops.h"
#include "support/test.h"

#define ok(call) ck_assert_msg((call) == RTI_OK, "%s", rti_error(watcher))

static rti_federate *watcher;
static struct flags seen;

static void note_update(rti_federate *federate, const rti_event *event, void *context)
{
    (void)federate;
    (void)context;
    if (event->kind == RTI_EVENT_REFLECT)
        seen = flags_of("%s%g at %g; ", seen.text, *(const double *)event->attributes[0].data,
                        event->time.real);
}

static void watch_to_the_end(void)
{
    rti_time final = rti_final_time(RTI_TIME_FLOAT);
    ok(rti_synchronize(watcher, "start", 2));
    for (rti_time granted = {0}; granted.real < final.real;)
        ok(rti_advance_to_next(watcher, final, &granted));
    ok(rti_close(watcher));
}

static const struct {
    const char *flags;
    const char *seen;
} endings[] = {
    {"", "1 at 0; 2 at 2; 3 at 4; 9 at 4; "},
    {"--until 50", "1 at 0; 2 at 2; 3 at 4; 9 at 4; "},
    {"--interval 5", "1 at 0; 2 at 2; 3 at 4; 4 at 4; 9 at 5; "},
};

/* The condition holds after the first of two events at time 4, and `finish` publishes 9. */
START_TEST(published_entities_end_at_the_stop)
{
    static const int ways[] = {0, 1, 4, 2 * FIRST_OPTIMISTIC - 1, 2 * FIRST_OPTIMISTIC};
    int way = ways[(size_t)_i / ARRAY_LENGTH(endings)];
    size_t ending = (size_t)_i % ARRAY_LENGTH(endings);
    start_rtiexec(NULL);
    watcher = join_puppet(note_update).federate;
    struct flags flags = flags_of(
        "%s %s --watchers 1 --stop sum(counter)>0 --set play=0@i:publish,7,1/0@i:at,1,2,1/"
        "1@1:publish,7,2/0@i:at,0,4,2/0@2:publish,7,3/0@2:measure,0,1/1@i:at,1,4,3/1@3:publish,7,4/"
        "1@i:at,1,6,4/1@4:publish,7,5/1@f:publish,7,9",
        way_of(way).text, endings[ending].flags);
    struct process lead = start_model(PUPPET, flags_of("%s --index 0", flags.text).text);
    if (way > 0)
        start_model(PUPPET, flags_of("%s --index 1", flags.text).text);
    watch_to_the_end();
    succeeded(process_finish(&lead, 0));
    ck_assert_str_eq(seen.text, endings[ending].seen);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, published_entities_end_at_the_stop, 0, 5 * ARRAY_LENGTH(endings));
}
