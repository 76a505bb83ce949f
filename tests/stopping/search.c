/* Random conditions on the teller. From all that an unstopped run prints, the test finds the stop
 * by brute force. The runs with the condition then have to end just there. */
#include "oracle/chance.h"
#include "oracle/formula.h"
#include "oracle/tale.h"
#include "stops.h"
#include "support/test.h"

#include <math.h>
#include <stdio.h>

struct trial {
    unsigned seed;
    struct flags flags;
    const char *story; /* of the unstopped run */
    double until;
    double interval;  /* 0 for exhaustive detection */
    int faulty_event; /* its number among all, from 1; 0 for none */

    struct grove grove;
    const struct part *condition; /* the formula, the predicate, or either */
    struct text stop;
    char inputs[2 * sizeof(struct text) + 16];
};

struct end {
    struct tale tale;
    double time;
    const char *cause;
};

static void add_flags(struct trial *trial, struct flags more)
{
    trial->flags = flags_of("%s %s", trial->flags.text, more.text);
}

static const char *printed(void)
{
    return succeeded(run_command(COMMAND("cat", "printed"))).out;
}

static void choose_model(struct trial *trial, int run)
{
    static const double lengths[] = {3, 20, 20, 60, 60, 150, 1500};
    unsigned *seed = &trial->seed;
    unsigned lps = 1 + choose(seed, MOST_LPS);
    double length = ONE_OF(seed, lengths);
    trial->until = choose(seed, 2) ? length : INFINITY;
    trial->flags = flags_of("--output printed --seed %d --set lps=%u", run, lps);
    add_flags(trial, flags_of("--set idle=%u", choose(seed, 3) ? 0 : choose(seed, lps + 1)));
    add_flags(trial, flags_of("--set ties=%s", choose(seed, 2) ? "true" : "false"));
    add_flags(trial, flags_of("--set apart=%s", choose(seed, 5) ? "false" : "true"));
    add_flags(trial, flags_of("--until %g", trial->until));
    if (isinf(trial->until))
        add_flags(trial, flags_of("--set horizon=%g", length));
    succeeded(run_alone(TELLER, trial->flags.text));
    trial->story = printed();
}

static struct tale read_events(const char *story, unsigned most)
{
    struct tale tale = tale_start(story);
    while ((unsigned)tale.events < most && isfinite(tale_next_time(&tale)))
        tale_read_event(&tale);
    return tale;
}

static bool holds(const struct trial *trial, const struct tale *tale)
{
    return formula_value(trial->condition, &tale->world) != 0;
}

static void read_to_next_sample(const struct trial *trial, struct tale *tale, int *samples)
{
    while (*samples * trial->interval < tale_next_time(tale))
        ++*samples;
    double time = fmin(*samples * trial->interval, trial->until);
    while (tale_next_time(tale) <= time)
        tale_read_event(tale);
    tale->world.now = time;
}

static struct end find_end(const struct trial *trial)
{
    struct tale tale = tale_start(trial->story);
    double last_event = 0;
    for (int samples = 0; !holds(trial, &tale);) {
        if (isinf(tale_next_time(&tale)))
            return isinf(trial->until) ? (struct end){tale, last_event, "events"}
                                       : (struct end){tale, trial->until, "until"};
        if (trial->interval > 0)
            read_to_next_sample(trial, &tale, &samples);
        else
            tale_read_event(&tale);
        last_event = tale.world.actors[tale.lp].time;
    }
    return (struct end){tale, tale.world.now, "condition"};
}

static void add_predicate(struct trial *trial, const struct world *world)
{
    struct grove *grove = &trial->grove;
    const struct part *predicate =
        formula_comparison(grove, grove->only_grows ? OP_AT_LEAST : OP_EQUAL, world);
    snprintf(trial->inputs, sizeof trial->inputs, "inputs=%s;%s",
             formula_text(predicate->left).text, formula_text(predicate->right).text);
    if (choose(&trial->seed, 2)) {
        trial->condition = formula_join(grove, OP_OR, trial->condition, predicate);
    } else {
        trial->condition = predicate;
        *trial->stop.text = '\0';
    }
}

/* Its numbers come from one moment of the run, so that it tends to hold there and seldom before. */
static void draw_condition(struct trial *trial, unsigned events)
{
    struct tale moment = read_events(trial->story, choose(&trial->seed, events + 1));
    trial->grove = (struct grove){&trial->seed, .only_grows = trial->interval > 0};
    trial->condition = formula_condition(&trial->grove, &moment.world);
    trial->stop = formula_text(trial->condition);
    *trial->inputs = '\0';
    if (choose(&trial->seed, 5) == 0)
        add_predicate(trial, &moment.world);
}

/* Most random conditions hold at once, and a few of those are enough. */
static struct end choose_condition(struct trial *trial)
{
    static const double intervals[] = {0, 0, 0, 0, 0, 0, 0, 0, 0, 0.1, 1, 2.5, 7};
    unsigned events = (unsigned)read_events(trial->story, -1U).events;
    trial->interval = ONE_OF(&trial->seed, intervals);
    if (trial->interval > 0)
        add_flags(trial,
                  flags_of("--detect interval --interval %g --set stable=true", trial->interval));
    struct end end;
    do {
        draw_condition(trial, events);
        end = find_end(trial);
    } while ((unsigned)end.tale.events <= events / 8 && choose(&trial->seed, 20));
    return end;
}

/* In the last event that counts, or one of those around it. */
static void choose_fault(struct trial *trial, const struct end *end)
{
    if (choose(&trial->seed, 3))
        return;
    struct tale tale =
        read_events(trial->story, (unsigned)end->tale.events + choose(&trial->seed, 4));
    trial->faulty_event = tale.events;
    add_flags(trial, flags_of("--set faulty_lp=%u --set faulty_event=%d", tale.lp,
                              tale.world.actors[tale.lp].events));
}

static struct flags choose_way(unsigned *seed, int run)
{
    static const char *const extras[] = {"",
                                         "",
                                         "--self-check",
                                         "--set memory_mb=0",
                                         "--set memory_mb=0.01",
                                         "--set save_interval=7",
                                         "--set window=2 --set step_size=0.5"};
    unsigned federates = choose(seed, 8) ? 2 + choose(seed, 3) : 1;
    const char *mapping = choose(seed, 2) ? "block" : "round-robin";
    const char *combining = choose(seed, 3) ? "federate" : "central";
    return flags_of("--sync %s --federates %u --map %s --combine %s %s", methods[run % METHODS],
                    federates, mapping, combining, ONE_OF(seed, extras));
}

static struct outcome run_trial(const struct trial *trial, const char *flags)
{
    const char *words[5] = {0};
    size_t count = 0;
    if (*trial->stop.text) {
        words[count++] = "--stop";
        words[count++] = trial->stop.text;
    }
    if (*trial->inputs) {
        words[count++] = "--set";
        words[count] = trial->inputs;
    }
    return run_with(TELLER, words, flags);
}

/* The story up to the end, and then what `finish` says of the states of that moment. */
static bool output_ends_at(const struct trial *trial, const struct end *end)
{
    const struct world *world = &end->tale.world;
    struct flags last = {""};
    for (unsigned lp = 0; lp < world->lps; lp++)
        last = flags_of("%sf %u %a %d\n", last.text, lp, end->time, world->actors[lp].events);
    size_t length = (size_t)(end->tale.rest - trial->story);
    const char *output = printed();
    return strncmp(output, trial->story, length) == 0 && strcmp(output + length, last.text) == 0;
}

static bool results_are_those_of(struct outcome run, const struct world *world)
{
    const struct term jobs = {AGGREGATE_SUM, .measure = JOBS};
    const struct term level = {AGGREGATE_SUM, .measure = LEVEL};
    return number_in(run, "results.jobs") == world_value(world, &jobs) &&
           number_in(run, "results.level") == world_value(world, &level);
}

/* What is wrong, or NULL. */
static const char *flaw_in(struct outcome run, const struct trial *trial, const struct end *end)
{
    if (trial->faulty_event > 0 && trial->faulty_event <= end->tale.events)
        return run.status == 1 && strstr(run.err, "it lost the thread") ? NULL : "fault";
    if (run.status != 0)
        return "status";
    if (number_in(run, "events") != end->tale.events || number_in(run, "end_time") != end->time ||
        !is_ended_by(run, end->cause))
        return "end";
    if (!results_are_those_of(run, &end->tale.world))
        return "results";
    return output_ends_at(trial, end) ? NULL : "output";
}

static struct outcome check_run(const struct trial *trial, const struct end *end, const char *way)
{
    struct flags flags = flags_of("%s %s", trial->flags.text, way);
    struct outcome run = run_trial(trial, flags.text);
    const char *flaw = flaw_in(run, trial, end);
    ck_assert_msg(!flaw,
                  "wrong %s of %s --stop '%s' %s\nIt ends by %s at %.17g, after %d events.\n"
                  "%.400s%.400s",
                  flaw, flags.text, trial->stop.text, trial->inputs, end->cause, end->time,
                  end->tale.events, run.err, run.out);
    return run;
}

START_TEST(a_run_ends_where_brute_force_finds_that_its_condition_first_holds)
{
    static struct trial trial;
    trial = (struct trial){.seed = seed_of(_i)};
    choose_model(&trial, _i);
    struct end end = choose_condition(&trial);
    choose_fault(&trial, &end);
    struct outcome reference = check_run(&trial, &end, "");
    struct outcome run = check_run(&trial, &end, choose_way(&trial.seed, _i).text);
    if (reference.status == 0)
        assert_same_end(run, reference);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_RANDOM_TEST(tests, a_run_ends_where_brute_force_finds_that_its_condition_first_holds,
                    10 * METHODS);
}
