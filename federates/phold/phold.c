/* PHOLD, the usual benchmark of parallel simulation: a fixed number of events hop between LPs. */
#include <rti/sim.h>

#include <endian.h>
#include <math.h>

extern const char model_fom[];

static int64_t lps = 1024;
static int64_t events_per_lp = 16;
static double remote = 0.1;
static double lookahead = 1;
static double mean = 1;

static const rti_sim_parameter parameters[] = {
    {"lps", "how many LPs", .integer = &lps, .least = 1, .most = 1e8},
    {"events_per_lp", "how many events each starts with", .integer = &events_per_lp, .most = 1e6},
    {"remote", "the chance that an event goes to a random LP", .real = &remote, .most = 1},
    {"lookahead", "the fixed part of each delay", .real = &lookahead, .most = INFINITY},
    {"mean", "the mean of the exponential part", .real = &mean, .most = INFINITY},
    {0},
};

enum measure { HOPS, MOVES };

static const rti_sim_measure measures[] = {
    [HOPS] = {"hops", "events handled", RTI_MEASURE_COUNTER},
    [MOVES] = {"moves", "those that came from another LP", RTI_MEASURE_COUNTER},
    {0},
};

enum kind { HOP };

struct process {
    uint64_t hops;
};

static void configure(rti_sim_setup *setup)
{
    rti_sim_set_lps(setup, (uint32_t)lps);
    rti_sim_set_lookahead(setup, lookahead);
    if (lookahead + mean == 0)
        rti_sim_refuse(setup, "lookahead and mean cannot both be 0, or no time would pass");
}

static void hop_to(rti_lp *lp, uint32_t to)
{
    double delay = lookahead + rti_random_exponential(rti_lp_random(lp), mean);
    rti_lp_schedule(lp, to, delay, HOP, NULL, 0);
}

static void init(rti_lp *lp, void *state)
{
    (void)state;
    for (int64_t i = 0; i < events_per_lp; i++)
        hop_to(lp, rti_lp_id(lp));
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    struct process *process = state;
    uint32_t self = rti_lp_id(lp);
    uint64_t hops = htobe64(++process->hops);
    rti_lp_publish(lp, "Process", self, &(rti_sim_value){"Hops", &hops, sizeof hops}, 1);
    rti_lp_measure(lp, HOPS, 1);
    if (event->source != self)
        rti_lp_measure(lp, MOVES, 1);

    rti_random *random = rti_lp_random(lp);
    bool leaves = rti_random_uniform(random, 0, 1) < remote;
    hop_to(lp, leaves ? (uint32_t)rti_random_below(random, (uint64_t)lps) : self);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {
        .name = "phold",
        .summary = "events that hop between LPs at random; the usual benchmark",
        .parameters = parameters,
        .measures = measures,
        .event_kinds = (const char *const[]){[HOP] = "hop", NULL},
        .until = 600,
        .state_size = sizeof(struct process),
        .fom = model_fom,
        .configure = configure,
        .init = init,
        .handle = handle,
    };
    return rti_sim_main(&model, argc, argv);
}
