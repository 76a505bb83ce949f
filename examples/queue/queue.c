/* Customers come through a door, and walk to a counter that serves them one at a time. */
#include <rti/sim.h>

enum lp { DOOR, COUNTER };
enum kind { ENTER, JOIN, LEAVE };
enum measure { SERVED, CUSTOMERS };

static const double walk = 5;
static double gap = 10;
static double service = 8;

static const rti_sim_parameter parameters[] = {
    {"gap", "the mean time between customers", .real = &gap, .least = 0.001, .most = 1000},
    {"service", "the mean time to serve one", .real = &service, .least = 0.001, .most = 1000},
    {0},
};

static const rti_sim_measure measures[] = {
    [SERVED] = {"served", "customers who have left", RTI_MEASURE_COUNTER},
    [CUSTOMERS] = {"customers", "at the counter, on average", RTI_MEASURE_TIME_AVERAGE},
    {0},
};

static void schedule_own(rti_lp *lp, double mean_delay, enum kind kind)
{
    double delay = rti_random_exponential(rti_lp_random(lp), mean_delay);
    rti_lp_schedule(lp, rti_lp_id(lp), delay, kind, NULL, 0);
}

static void init(rti_lp *lp, void *state)
{
    (void)state;
    if (rti_lp_id(lp) == DOOR)
        schedule_own(lp, gap, ENTER);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    int *customers = state;
    if (event->kind == ENTER) {
        rti_lp_schedule(lp, COUNTER, walk, JOIN, NULL, 0);
        schedule_own(lp, gap, ENTER);
    } else if (event->kind == JOIN) {
        if (++*customers == 1)
            schedule_own(lp, service, LEAVE);
    } else {
        rti_lp_measure(lp, SERVED, 1);
        if (--*customers > 0)
            schedule_own(lp, service, LEAVE);
    }
    rti_lp_measure(lp, CUSTOMERS, *customers);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {
        .name = "queue",
        .parameters = parameters,
        .measures = measures,
        .lps = 2,
        .lookahead = walk,
        .until = 100000,
        .state_size = sizeof(int),
        .init = init,
        .handle = handle,
    };
    return rti_sim_main(&model, argc, argv);
}
