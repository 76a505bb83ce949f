/* A random model that tells all that a condition can see, in a line for each call of an LP:
 *
 *     CALL LP TIME MEASURE VALUE MEASURE VALUE ...
 *
 * CALL is i for `init`, e for an event and f for `finish`. The last has the number of the LP's
 * events in place of measures. */
#include <rti/sim.h>

#include "measures.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { MOST_INPUTS = 40 };

static int64_t lps = 4;
static int64_t idle;
static double horizon = INFINITY;
static bool ties;
static bool apart;
static int64_t faulty_lp;
static int64_t faulty_event;
static const char *inputs;
static bool stable;

static const rti_sim_parameter parameters[] = {
    {"lps", "how many", .integer = &lps},
    {"idle", "how many of the last LPs have no events", .integer = &idle},
    {"horizon", "no event is later", .real = &horizon},
    {"ties", "all times are whole numbers", .flag = &ties},
    {"apart", "no LP schedules for another, so nothing keeps them in step", .flag = &apart},
    {"faulty_lp", "the LP that fails", .integer = &faulty_lp},
    {"faulty_event", "in which of its events, from 1", .integer = &faulty_event},
    {"inputs", "those of a predicate, with ; between them", .text = &inputs},
    {"stable", "the predicate is first >= second, and not first == second", .flag = &stable},
    {0},
};

struct teller {
    int64_t events;
};

static bool predicate(const double *values)
{
    return stable ? values[0] >= values[1] : values[0] == values[1];
}

static void set_predicate(rti_sim_setup *setup)
{
    static char text[4096];
    static const char *list[MOST_INPUTS + 1];
    snprintf(text, sizeof text, "%s", inputs);
    char *rest = text;
    for (size_t i = 0; i < MOST_INPUTS; i++)
        list[i] = strtok_r(rest, ";", &rest);
    rti_sim_set_stop(setup, predicate, list, stable);
}

static void configure(rti_sim_setup *setup)
{
    rti_sim_set_lps(setup, (uint32_t)lps);
    if (apart)
        rti_sim_link(setup, 0, 0, 1);
    if (inputs)
        set_predicate(setup);
}

static double draw_value(rti_random *random, enum measure measure)
{
    if (measure == JOBS)
        return 1;
    if (measure == LEVEL)
        return (double)rti_random_below(random, 7) - 3;
    if (measure == WORK || measure == LOAD)
        return 0.1 * (double)rti_random_below(random, 30);
    return rti_random_uniform(random, -5, 5);
}

static void measure_and_tell(rti_lp *lp, char call)
{
    rti_random *random = rti_lp_random(lp);
    rti_lp_print(lp, "%c %u %a", call, rti_lp_id(lp), rti_lp_now(lp));
    for (uint64_t count = rti_random_below(random, 4); count > 0; count--) {
        enum measure measure = (enum measure)rti_random_below(random, MEASURES);
        double value = draw_value(random, measure);
        rti_lp_measure(lp, measure, value);
        rti_lp_print(lp, " %d %a", measure, value);
    }
    rti_lp_print(lp, "\n");
}

static void schedule(rti_lp *lp, uint32_t to, double least_delay)
{
    double extra = rti_random_uniform(rti_lp_random(lp), 0, 3);
    double delay = least_delay + (ties ? floor(extra) : extra);
    if (rti_lp_now(lp) + delay <= horizon)
        rti_lp_schedule(lp, to, delay, 0, NULL, 0);
}

static void init(rti_lp *lp, void *state)
{
    (void)state;
    measure_and_tell(lp, 'i');
    for (int i = 0; i < 2 && rti_lp_id(lp) < lps - idle; i++)
        schedule(lp, rti_lp_id(lp), 0);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    (void)event;
    struct teller *teller = state;
    measure_and_tell(lp, 'e');
    uint64_t other = rti_random_below(rti_lp_random(lp), (uint64_t)(lps - idle));
    schedule(lp, apart ? rti_lp_id(lp) : (uint32_t)other, 1);
    if (++teller->events == faulty_event && rti_lp_id(lp) == faulty_lp)
        rti_lp_fail(lp, "it lost the thread");
}

static void finish(rti_lp *lp, void *state)
{
    const struct teller *teller = state;
    rti_lp_print(lp, "f %u %a %" PRId64 "\n", rti_lp_id(lp), rti_lp_now(lp), teller->events);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {.name = "teller",
                                 .parameters = parameters,
                                 .measures = measures,
                                 .lookahead = 1,
                                 .until = 50,
                                 .state_size = sizeof(struct teller),
                                 .configure = configure,
                                 .init = init,
                                 .handle = handle,
                                 .finish = finish};
    return rti_sim_main(&model, argc, argv);
}
