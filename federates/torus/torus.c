/* Single-server queues on a torus. A job that is served goes to one of four neighbours at random.
 *
 * A server sends its job on as it starts the service, stamped with the end of that. So the shortest
 * service is the delay of every link. */
#include <rti/sim.h>

#include <endian.h>
#include <math.h>

extern const char model_fom[];

static int64_t size = 10;
static int64_t jobs = 200;
static double least_service = 100;
static double extra_service = 200;

static const rti_sim_parameter parameters[] = {
    {"size", "the queues along each side", .integer = &size, .least = 1, .most = 2000},
    {"jobs", "how many each queue starts with", .integer = &jobs, .most = 1e9},
    {"least_service", "the fixed part of a service time", .real = &least_service, .most = INFINITY},
    {"extra_service", "the mean of the exponential part", .real = &extra_service, .most = INFINITY},
    {0},
};

enum measure { SERVED, BUSY, LONGEST };

static const rti_sim_measure measures[] = {
    [SERVED] = {"served", "services finished", RTI_MEASURE_COUNTER},
    [BUSY] = {"busy_servers", "on average over time", RTI_MEASURE_TIME_AVERAGE},
    [LONGEST] = {"longest_queue", "the most jobs at one server", RTI_MEASURE_MAXIMUM},
    {0},
};

enum kind { ARRIVAL, DEPARTURE };
enum { NEIGHBOURS = 4 };

struct queue {
    uint64_t jobs; /* the one in service included */
    uint64_t served;
};

static uint32_t neighbour(uint32_t queue, uint64_t direction)
{
    static const int steps[NEIGHBOURS][2] = {{0, 1}, {1, 0}, {0, -1}, {-1, 0}};
    int64_t row = (queue / size + steps[direction][0] + size) % size;
    int64_t column = (queue % size + steps[direction][1] + size) % size;
    return (uint32_t)(row * size + column);
}

static void configure(rti_sim_setup *setup)
{
    uint32_t queues = (uint32_t)(size * size);
    rti_sim_set_lps(setup, queues);
    for (uint32_t queue = 0; queue < queues; queue++)
        for (uint64_t direction = 0; direction < NEIGHBOURS; direction++)
            rti_sim_link(setup, queue, neighbour(queue, direction), least_service);
    if (least_service + extra_service == 0)
        rti_sim_refuse(setup,
                       "least_service and extra_service cannot both be 0, or no time would pass");
}

static void serve_next(rti_lp *lp, const struct queue *queue)
{
    rti_lp_measure(lp, BUSY, queue->jobs > 0);
    if (queue->jobs == 0)
        return;
    rti_random *random = rti_lp_random(lp);
    double service = least_service + rti_random_exponential(random, extra_service);
    uint32_t next = neighbour(rti_lp_id(lp), rti_random_below(random, NEIGHBOURS));
    rti_lp_schedule(lp, rti_lp_id(lp), service, DEPARTURE, NULL, 0);
    rti_lp_schedule(lp, next, service, ARRIVAL, NULL, 0);
}

static void show(rti_lp *lp, const struct queue *queue)
{
    uint64_t length = htobe64(queue->jobs);
    uint64_t served = htobe64(queue->served);
    const rti_sim_value values[] = {{"Jobs", &length, sizeof length},
                                    {"Served", &served, sizeof served}};
    rti_lp_publish(lp, "Queue", rti_lp_id(lp), values, 2);
    rti_lp_measure(lp, LONGEST, (double)queue->jobs);
}

static void init(rti_lp *lp, void *state)
{
    struct queue *queue = state;
    queue->jobs = (uint64_t)jobs;
    serve_next(lp, queue);
    show(lp, queue);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    struct queue *queue = state;
    if (event->kind == DEPARTURE) {
        queue->jobs--;
        queue->served++;
        rti_lp_measure(lp, SERVED, 1);
        serve_next(lp, queue);
    } else if (++queue->jobs == 1) {
        serve_next(lp, queue);
    }
    show(lp, queue);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {
        .name = "torus",
        .summary = "a torus of queues that pass jobs to their neighbours",
        .parameters = parameters,
        .measures = measures,
        .event_kinds =
            (const char *const[]){[ARRIVAL] = "arrival", [DEPARTURE] = "departure", NULL},
        .until = 100000,
        .state_size = sizeof(struct queue),
        .fom = model_fom,
        .configure = configure,
        .init = init,
        .handle = handle,
    };
    return rti_sim_main(&model, argc, argv);
}
