/* Plants against queueing theory. The runs are long enough for each tolerance to be about five
 * standard deviations or more. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

static struct outcome run_queue(double rate, const char *service, int servers, double until)
{
    write_network("{'until': %g, 'types': ['job'], 'plants': [{'name': 'p',"
                  "'resources': [{'name': 'r', 'capacity': %d}], 'modules': ["
                  "{'name': 'in', 'module': 'CREATE', 'type': 'job',"
                  " 'interval': {'exponential': %.17g}, 'next': 'serve'},"
                  "{'name': 'serve', 'module': 'PROCESS', 'resource': 'r', 'delay': %s,"
                  " 'next': 'out'}, {'name': 'out', 'module': 'DISPOSE'}]}]}",
                  until, servers, 1 / rate, service);
    return produce(NETWORK);
}

START_TEST(an_m_m_1_plant_follows_its_formulas)
{
    const double arrival = 0.35, service = 0.5, load = arrival / service;
    struct outcome run = run_queue(arrival, "{'exponential': 2}", 1, 2e6);
    assert_result(run, "throughput", arrival, 0.01);
    assert_result(run, "utilization", load, 0.01);
    assert_result(run, "queue_length", load * load / (1 - load), 0.05);
    assert_result(run, "wait", load / (service - arrival), 0.05);
    assert_result(run, "time_in_system", 1 / (service - arrival), 0.04);
}
END_TEST

/* Erlang's chance of having to wait, with `offered` servers busy on average. */
static double chance_of_waiting(double offered, int servers)
{
    double term = 1, below = 0;
    for (int k = 0; k < servers; k++) {
        below += term;
        term *= offered / (k + 1);
    }
    double all_busy = term * servers / (servers - offered);
    return all_busy / (below + all_busy);
}

START_TEST(an_m_m_c_plant_follows_its_formulas)
{
    const int servers = 3;
    const double rate = 2.1;
    double wait = chance_of_waiting(rate, servers) / (servers - rate);
    struct outcome run = run_queue(rate, "{'exponential': 1}", servers, 5e5);
    assert_result(run, "throughput", rate, 0.01);
    assert_result(run, "utilization", rate / servers, 0.01);
    assert_result(run, "queue_length", rate * wait, 0.06);
    assert_result(run, "wait", wait, 0.06);
    assert_result(run, "time_in_system", wait + 1, 0.025);
}
END_TEST

static const struct service {
    const char *delay;
    double mean, variance;
} services[] = {
    {"4", 4, 0},
    {"{'uniform': [0, 8]}", 4, 64 / 12.0},
    {"{'triangular': [1, 2, 9]}", 4, (1 + 4 + 81 - 2 - 9 - 18) / 18.0},
};

START_TEST(the_other_delays_follow_pollaczek_and_khinchine)
{
    const struct service *service = &services[_i];
    const double rate = 0.1, load = rate * service->mean;
    double square = service->variance + service->mean * service->mean;
    struct outcome run = run_queue(rate, service->delay, 1, 3e6);
    assert_result(run, "utilization", load, 0.012);
    assert_result(run, "wait", rate * square / (2 * (1 - load)), 0.04);
}
END_TEST

/* Half of what plant b has served goes back to a, so each sees twice the rate from outside. By
 * Jackson's theorem each is then as an M/M/1 queue, and an entity makes three journeys. */
START_TEST(rework_between_plants_follows_jacksons_theorem)
{
    write_network(
        "{'until': 1e6, 'types': ['job'], 'plants': ["
        "{'name': 'a', 'resources': [{'name': 'r'}], 'modules': ["
        "{'name': 'new', 'module': 'CREATE', 'type': 'job', 'interval': {'exponential': 5},"
        " 'next': 'work'}, {'name': 'in', 'module': 'ENTER', 'next': 'work'},"
        "{'name': 'work', 'module': 'PROCESS', 'resource': 'r', 'delay': {'exponential': 1},"
        " 'next': 'van'},"
        "{'name': 'van', 'module': 'TRANSPORT', 'plant': 'b', 'enter': 'in', 'lag': 2}]},"
        "{'name': 'b', 'resources': [{'name': 'r'}], 'modules': ["
        "{'name': 'in', 'module': 'ENTER', 'next': 'work'},"
        "{'name': 'work', 'module': 'PROCESS', 'resource': 'r', 'delay': {'exponential': 0.5},"
        " 'next': 'test'}, {'name': 'test', 'module': 'DECIDE', 'branches': ["
        " {'chance': 0.5, 'next': 'van'}, {'chance': 0.5, 'next': 'out'}]},"
        "{'name': 'van', 'module': 'TRANSPORT', 'plant': 'a', 'enter': 'in',"
        " 'lag': {'uniform': [1, 3]}}, {'name': 'out', 'module': 'DISPOSE'}]}]}");
    struct outcome run = produce(NETWORK);
    double in_a = 1 / (1 - 0.4), in_b = 1 / (2 - 0.4);
    assert_result(run, "throughput", 0.2, 0.015);
    assert_result(run, "throughput_a", 0.4, 0.015);
    assert_result(run, "time_in_a", in_a, 0.03);
    assert_result(run, "time_in_b", in_b, 0.02);
    assert_result(run, "time_in_system", 2 * (in_a + in_b) + 3 * 2, 0.02);
}
END_TEST

static const struct ring {
    int plants;
    double transfer, variability;
} rings[] = {{2, 0.75, 1}, {4, 1, 1.6}, {3, 0.5, 0}};

/* A server's utilization is the sum, over the types, of their rates times their mean delays. */
START_TEST(the_example_is_stable_and_its_flows_balance)
{
    const struct ring *ring = &rings[_i];
    struct outcome run = produce(flags_of("--until 1e6 --set plants=%d --set transfer=%g "
                                          "--set variability=%g",
                                          ring->plants, ring->transfer, ring->variability)
                                     .text);
    double a = 1 / 15.0, b = a * ring->transfer;
    assert_result(run, "utilization_plant2_server1", (a * 10 + b * 15.5) / 3, 0.03);
    assert_result(run, "utilization_plant2_server2", (a * 5.5 + b * 16) / 3, 0.03);
    assert_result(run, "utilization_plant2_server3", (a * 2.5 + b * 10) / 3, 0.03);
    assert_result(run, "utilization_plant2_server4", a * 4, 0.01);
    assert_result(run, "utilization_plant2_server5", b * 10, 0.02);
    assert_result(run, "utilization_plant2_server6", (a + b) * (1 - ring->transfer) * 3, 0.03);
    assert_result(run, "throughput", ring->plants * a, 0.01);
    assert_result(run, "disposed_plant1_sold", 1e6 * b * ring->transfer, 0.04);
    ck_assert_double_lt(result(run, "longest_queue"), 30);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, an_m_m_1_plant_follows_its_formulas);
    tcase_add_test(tests, an_m_m_c_plant_follows_its_formulas);
    tcase_add_loop_test(tests, the_other_delays_follow_pollaczek_and_khinchine, 0,
                        ARRAY_LENGTH(services));
    tcase_add_test(tests, rework_between_plants_follows_jacksons_theorem);
    tcase_add_loop_test(tests, the_example_is_stable_and_its_flows_balance, 0, ARRAY_LENGTH(rings));
}
