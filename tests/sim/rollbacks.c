/* The rollback engine under schedules that real federates would seldom find. Several engines share
 * a tangle in one process, and a seed decides who runs, whose events arrive, and when GVT is known.
 * For a longer search, set ROLLBACK_FIRST and ROLLBACK_RUNS. */
#include "base/array.h"
#include "models/tangle.h"
#include "sim/engine/output.h"
#include "sim/hash.h"
#include "sim/lead/transcript.h"
#include "sim/program/planning.h"
#include "sim/times.h"
#include "sim/warp/warp.h"
#include "support/test.h"

#include <stdlib.h>

enum { MOST_ENGINES = 4, FIRST_OPTIMISTIC = 6, POLICIES = 5, SEEDS_IN_A_TEST = 30 };

struct federate {
    struct plan plan;
    struct error error;
    struct engine engine;
    struct warp warp;
    double safe;
};

static struct federate federates[MOST_ENGINES];
static uint32_t federate_count;
static unsigned dice;

static unsigned choose(size_t count)
{
    return (unsigned)(rand_r(&dice) / (RAND_MAX + 1.0) * (double)count);
}

#define ONE_OF(...) \
    ((const char *[]){__VA_ARGS__})[choose(ARRAY_LENGTH(((const char *[]){__VA_ARGS__})))]

static void start(struct federate *federate, const struct options *options, bool promises)
{
    *federate = (struct federate){0};
    const rti_sim_model model = tangle_model(promises);
    const struct struct_sizes sizes = {sizeof model, sizeof *model.parameters,
                                       sizeof *model.measures};
    planning_start(&federate->plan);
    bool failed = model_adopt(&federate->plan.model, &model, sizes, &federate->error) ||
                  planning_complete(&federate->plan, options, &federate->error) ||
                  engine_start(&federate->engine, &federate->plan, &federate->error) ||
                  (options->federates > 1 && warp_start(&federate->warp, &federate->engine));
    ck_assert_msg(!failed, "%s", federate->error.text);
}

/* A flush brings all that has been sent up to some moment. Returns the earliest that stays. */
static double deliver(struct buffer *sent, struct federate *to, size_t count)
{
    double earliest = INFINITY;
    size_t taken = 0;
    for (size_t at = 0; at < buffer_size(sent);) {
        const struct event *event = (const void *)(buffer_data(sent) + at);
        at += event_bytes(event);
        if (count == 0) {
            earliest = earlier(earliest, event->stamp.time);
            continue;
        }
        if (event->stamp.time < to->safe || !engine_post(&to->engine, event, event->data))
            ck_abort_msg("an event for %g came at GVT %g", event->stamp.time, to->safe);
        taken = at;
        count--;
    }
    buffer_consume(sent, taken);
    return earliest;
}

static double find_gvt(void)
{
    double gvt = INFINITY;
    for (struct federate *from = federates; from < federates + federate_count; from++) {
        gvt =
            earlier(gvt, earlier(engine_next_time(&from->engine), warp_earliest_held(&from->warp)));
        for (uint32_t to = 0; to < federate_count; to++)
            gvt = earlier(gvt, deliver(&from->engine.outgoing[to], &federates[to], 0));
    }
    return gvt;
}

static void learn_gvt(uint32_t index)
{
    struct federate *federate = &federates[index];
    for (uint32_t from = 0; from < federate_count; from++)
        deliver(&federates[from].engine.outgoing[index], federate, SIZE_MAX);
    federate->safe = federate->engine.agenda.passed = find_gvt();
    while (warp_settle_next(&federate->warp, federate->safe))
        continue;
    warp_commit(&federate->warp, &(struct stamp){.time = INFINITY});
}

static void take_a_turn(unsigned stride)
{
    uint32_t index = choose(federate_count);
    struct federate *federate = &federates[index];
    unsigned action = choose(8);
    /* Nothing can come for GVT itself that an event at that time has caused. */
    double safe = reach(federate->safe, 0);
    if (action < 4)
        warp_run(&federate->warp, safe, safe + 1 + choose(40), 1 + choose(stride));
    else if (action < 7)
        deliver(&federates[choose(federate_count)].engine.outgoing[index], federate,
                choose(stride));
    else
        learn_gvt(index);
    if (federate->error.status)
        ck_abort_msg("%s", federate->error.text);
}

/* A digest of the states, the events, the measures and the output in its order. */
static uint64_t conclude(void)
{
    uint64_t all = 0;
    struct transcript transcript;
    ck_assert(transcript_init(&transcript, federate_count));
    for (uint32_t i = 0; i < federate_count; i++) {
        struct engine *engine = &federates[i].engine;
        uint64_t digest;
        ck_assert(engine_finish(engine, 1e18, &digest) == RTI_OK);
        all += digest;
        for (const rti_lp *lp = engine->lps; lp < engine->lps + engine->lp_count; lp++)
            all += hash_bytes(lp->id, lp->tallies,
                              engine->plan->model.measure_count * sizeof *lp->tallies);
        buffer_append(&transcript.streams[i], buffer_data(&engine->output),
                      buffer_size(&engine->output));
    }
    for (const struct output_record *record; (record = transcript_next(&transcript, INFINITY));)
        all = hash_bytes(all, record, sizeof *record + record->size);
    transcript_free(&transcript);
    for (struct federate *federate = federates; federate < federates + federate_count; federate++) {
        warp_free(&federate->warp);
        engine_free(&federate->engine);
        plan_free(&federate->plan);
    }
    return all;
}

static uint64_t run_sequentially(const struct options *options, bool promises)
{
    federate_count = 1;
    start(federates, options, promises);
    engine_run(&federates->engine, INFINITY, UINT64_MAX);
    ck_assert_msg(!federates->error.status, "%s", federates->error.text);
    return conclude();
}

static uint64_t run_optimistically(struct options *options, bool promises, struct warp_counts *all)
{
    options->federates = federate_count = 2 + choose(MOST_ENGINES - 1);
    for (options->index = 0; options->index < federate_count; options->index++)
        start(&federates[options->index], options, promises);
    for (unsigned stride = 2U << choose(7); isfinite(find_gvt());)
        take_a_turn(stride);
    for (uint32_t i = 0; i < federate_count; i++) {
        const struct warp *warp = &federates[i].warp;
        learn_gvt(i);
        ck_assert(memcmp(&warp->load, &(struct warp_load){0}, sizeof warp->load) == 0);
        all->rollbacks += warp->counts.rollbacks;
        all->rollbacks_avoided += warp->counts.rollbacks_avoided;
        all->recovered += warp->counts.recovered;
        all->anti_messages += warp->counts.anti_messages;
    }
    return conclude();
}

static void compare_runs(int seed, int policy, struct warp_counts *counts)
{
    bool promises = choose(3) == 0;
    const char *settings[] = {
        promises ? "promises=true" : "promises=false",
        ONE_OF("lps=2", "lps=3", "lps=5", "lps=9"),
        ONE_OF("shape=0", "shape=0", "shape=1", "shape=2", "shape=3"),
        ONE_OF("lookahead=0", "lookahead=0.5", "lookahead=1"),
        ONE_OF("budget=15", "budget=40"),
        seed % 2 ? "queries=2" : "queries=0",
        ONE_OF("start=0", "start=0", "start=0", "start=1e17"),
        ONE_OF("save_interval=1", "save_interval=2", "save_interval=7"),
        ONE_OF("memory_mb=64", "memory_mb=64", "memory_mb=0.02"),
    };
    struct options options;
    options_init(&options);
    options.seed = (uint64_t)seed;
    options.settings = (struct words){settings, ARRAY_LENGTH(settings), ARRAY_LENGTH(settings)};
    options.until = ONE_OF("inf", "inf", "12");
    uint64_t expected = run_sequentially(&options, promises);

    options.method = FIRST_OPTIMISTIC + policy;
    options.mapping = MAP_ROUND_ROBIN;
    ck_assert_msg(run_optimistically(&options, promises, counts) == expected, "seed %d under %s",
                  seed, methods[options.method]->name);
}

START_TEST(any_schedule_gives_the_sequential_result)
{
    const struct policy *policy = &methods[FIRST_OPTIMISTIC + _i % POLICIES]->policy;
    struct warp_counts counts = {0};
    dice = (unsigned)_i * 2654435761U;
    for (int seed = _i * SEEDS_IN_A_TEST; seed < (_i + 1) * SEEDS_IN_A_TEST; seed++)
        compare_runs(seed, _i % POLICIES, &counts);
    ck_assert_uint_gt(counts.rollbacks, 0);
    ck_assert_int_eq(counts.anti_messages == 0, policy->holds_messages);
    ck_assert_int_eq(counts.rollbacks_avoided > 0, policy->rolls_back_lazily);
    ck_assert_int_eq(counts.recovered > 0, policy->reevaluates);
}
END_TEST

void add_tests(TCase *tests)
{
    int first = number_from_environment("ROLLBACK_FIRST", 0);
    tcase_add_loop_test(tests, any_schedule_gives_the_sequential_result, first,
                        first + number_from_environment("ROLLBACK_RUNS", 25));
}
