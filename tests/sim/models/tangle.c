/* A model that does at random all that the kernel allows: ties, events with no delay, cancelling
 * near and far, promises, predictions, and states that grow and shrink. Each choice depends on all
 * that the LP has seen and in what order, and it prints every event. With `queries`, most events
 * change nothing, which is what the lazy variants of Time Warp are for. */
#include "tangle.h"

#include <math.h>
#include <string.h>

enum shape { EVERYONE, RING, CHAIN, STAR, ISLANDS };

/* The kinds before these are alike. An answer is not declared read-only, though it mostly is. */
enum kind { QUERY = 8, ANSWER };

static int64_t lps = 7;
static int64_t shape = EVERYONE;
static int64_t budget = 60;
static int64_t queries;
static double lookahead = 1;
static double start;
static bool promises;
static bool predicts;

static const rti_sim_parameter parameters[] = {
    {"lps", .integer = &lps},
    {"shape", .integer = &shape},
    {"budget", .integer = &budget},
    {"queries", .integer = &queries},
    {"lookahead", .real = &lookahead},
    {"start", .real = &start},
    {"promises", .flag = &promises},
    {"predicts", .flag = &predicts},
    {0},
};

enum measure { SUM, LEVEL, MEAN };

static const rti_sim_measure measures[] = {
    [SUM] = {"sum", .kind = RTI_MEASURE_COUNTER},
    [LEVEL] = {"level", .kind = RTI_MEASURE_TIME_AVERAGE},
    [MEAN] = {"mean", .kind = RTI_MEASURE_MEAN},
    {0},
};

struct knot {
    uint64_t memory;
    int64_t spent;
    double quiet_until;
    rti_sim_ticket ticket;
    uint64_t ticket_target;
    double ticket_time;
    uint8_t trail[];
};

/* INFINITY if there is no link. */
static double delay_between(uint32_t from, uint32_t to)
{
    bool linked = shape == EVERYONE || (shape == RING && to == (from + 1) % lps) ||
                  (shape == CHAIN && to == from + 1) || (shape == STAR && (from == 0 || to == 0)) ||
                  (shape == ISLANDS && from / 2 == to / 2);
    if (from == to)
        return 0;
    return !linked ? INFINITY : shape == EVERYONE ? lookahead : lookahead * (1 + (from + to) % 3);
}

static void configure(rti_sim_setup *setup)
{
    rti_sim_set_lps(setup, (uint32_t)lps);
    rti_sim_set_lookahead(setup, lookahead);
    for (uint32_t from = 0; shape != EVERYONE && from < lps; from++)
        for (uint32_t to = 0; to < lps; to++)
            if (isfinite(delay_between(from, to)))
                rti_sim_link(setup, from, to, delay_between(from, to));
}

static uint64_t choose(rti_lp *lp, const struct knot *knot, uint64_t count)
{
    return (rti_random_below(rti_lp_random(lp), count) + knot->memory % count) % count;
}

static double earliest_for(rti_lp *lp, const struct knot *knot, uint32_t to)
{
    double time = fmax(rti_lp_now(lp), start) + delay_between(rti_lp_id(lp), to);
    return to == rti_lp_id(lp) ? time : fmax(time, knot->quiet_until);
}

/* Half of the events are as early as they may be, and most others fall on whole numbers. */
static void schedule(rti_lp *lp, struct knot *knot, uint32_t to)
{
    double time = earliest_for(lp, knot, to);
    uint64_t kind = choose(lp, knot, 8);
    if (kind == 0)
        time += rti_random_exponential(rti_lp_random(lp), 30);
    else if (kind < 4)
        time = ceil(time) + (double)choose(lp, knot, 4);
    uint8_t data[24];
    memset(data, (int)(knot->memory & 0xff), sizeof data);
    knot->ticket =
        rti_lp_schedule_at(lp, to, time, (uint32_t)kind, data, choose(lp, knot, sizeof data));
    knot->ticket_target = to;
    knot->ticket_time = time;
    knot->spent++;
}

static void ask_around(rti_lp *lp, const struct knot *knot)
{
    for (int64_t i = 0; i < queries && knot->spent < budget; i++) {
        uint32_t to = (uint32_t)rti_random_below(rti_lp_random(lp), (uint64_t)lps);
        double time =
            earliest_for(lp, knot, to) + (double)rti_random_below(rti_lp_random(lp), 5) / 2;
        if (isfinite(time))
            rti_lp_schedule_at(lp, to, time, QUERY, NULL, 0);
    }
}

static void answer(rti_lp *lp, const struct knot *knot, uint32_t to)
{
    uint8_t bits = knot->memory % 8;
    rti_lp_measure(lp, SUM, bits);
    if (isfinite(earliest_for(lp, knot, to)))
        rti_lp_schedule_at(lp, to, earliest_for(lp, knot, to), ANSWER, &bits, sizeof bits);
    if (promises && bits > 1)
        rti_lp_promise(lp, knot->quiet_until);
}

static bool is_read_only(const rti_sim_event *event)
{
    return event->kind == QUERY;
}

static void act(rti_lp *lp, struct knot *knot)
{
    uint32_t to = (uint32_t)choose(lp, knot, (uint64_t)lps);
    bool can_cancel = knot->ticket_time > rti_lp_now(lp) &&
                      knot->ticket_time >= earliest_for(lp, knot, (uint32_t)knot->ticket_target);
    if (can_cancel && knot->ticket_target != rti_lp_id(lp) && choose(lp, knot, 3) == 0)
        knot->memory += rti_lp_cancel(lp, &knot->ticket);
    ask_around(lp, knot);
    if (knot->spent < budget)
        schedule(lp, knot, rti_lp_id(lp));
    if (knot->spent < budget && isfinite(delay_between(rti_lp_id(lp), to)))
        schedule(lp, knot, to);
    if (knot->ticket_target == rti_lp_id(lp) && choose(lp, knot, 6) == 0)
        knot->memory += rti_lp_cancel(lp, &knot->ticket);
    if (!promises && !predicts)
        return;
    double quiet = knot->spent < budget ? rti_lp_now(lp) + (double)choose(lp, knot, 6) : INFINITY;
    knot->quiet_until = fmax(knot->quiet_until, quiet);
    if (promises)
        rti_lp_promise(lp, knot->quiet_until);
}

/* Names come and go with what the LP has seen. */
static void predict(rti_forecast *forecast, uint32_t lp, double now, const void *state)
{
    const struct knot *knot = state;
    for (uint32_t to = 0; to < lps; to++)
        rti_forecast_add(forecast, knot->memory % 3, to,
                         fmax(knot->quiet_until, fmax(now, start) + delay_between(lp, to)));
}

static void init(rti_lp *lp, void *state)
{
    rti_lp_print(lp, "%u starts\n", rti_lp_id(lp));
    act(lp, state);
    act(lp, state);
}

static void change(rti_lp *lp, struct knot *knot, const rti_sim_event *event)
{
    knot->memory = knot->memory * 31 + event->source + event->kind + event->size;
    if (event->size > 0)
        knot->memory += ((const uint8_t *)event->data)[event->size - 1];
    if (event->source != rti_lp_id(lp))
        knot->quiet_until = 0;

    size_t length = 1 + choose(lp, knot, 200);
    knot = rti_lp_resize(lp, sizeof *knot + length);
    knot->memory += knot->trail[length / 2];
    knot->trail[length - 1] = (uint8_t)knot->memory;

    double value = rti_random_uniform(rti_lp_random(lp), 0, 1);
    for (uint32_t measure = SUM; measure <= MEAN; measure++)
        rti_lp_measure(lp, measure, value);
    act(lp, knot);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    struct knot *knot = state;
    rti_lp_print(lp, "%a: %u from %u\n", event->time, rti_lp_id(lp), event->source);
    if (event->kind == QUERY)
        answer(lp, knot, event->source);
    else if (event->kind == ANSWER)
        knot->memory += *(const uint8_t *)event->data == 0;
    else
        change(lp, knot, event);
}

static void finish(rti_lp *lp, void *state)
{
    (void)state;
    rti_lp_print(lp, "%u ends at %a\n", rti_lp_id(lp), rti_lp_now(lp));
}

rti_sim_model tangle_model(bool makes_promises)
{
    return (rti_sim_model){.name = "tangle",
                           .parameters = parameters,
                           .measures = measures,
                           .state_size = sizeof(struct knot),
                           .promises = makes_promises,
                           .configure = configure,
                           .init = init,
                           .handle = handle,
                           .finish = finish,
                           .is_read_only = is_read_only,
                           .predict = predict};
}
