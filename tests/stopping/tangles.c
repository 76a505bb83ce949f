/* Stops in the tangles, which cancel, promise, query and resize their states, as the teller does
 * not. A federate has to undo all that when it returns to the stop. */
#include "oracle/chance.h"
#include "stops.h"
#include "support/test.h"

#define TANGLE TEST_MODEL("tangle")

/* Every method takes the first three. */
static const char *const timings[] = {
    "",
    "--set promises=true",
    "--set queries=3 --set lookahead=0.1",
    "--set start=1e17",
    "--set promises=true --set lookahead=0",
};

static const char *const extras[] = {"",
                                     "",
                                     "--combine central",
                                     "--self-check",
                                     "--set memory_mb=0",
                                     "--set save_interval=5",
                                     "--set work_us=20"};

START_TEST(a_stopped_tangle_has_the_sequential_digest_and_output)
{
    unsigned seed = seed_of(_i);
    const char *method = methods[1 + _i % (METHODS - 1)];
    const char *timing = strstr(method, "step") || strstr(method, "paced")
                             ? timings[choose(&seed, 3)]
                             : ONE_OF(&seed, timings);
    unsigned shape = choose(&seed, 5);
    struct flags model = flags_of("--seed %d --set shape=%u --set lps=%u %s", _i, shape,
                                  2 + choose(&seed, 8), timing);
    struct outcome whole = run_alone(TANGLE, flags_of("--json %s", model.text).text);
    double bound = number_in(whole, "results.sum") * (1 + choose(&seed, 90)) / 100;
    struct flags condition = flags_of("sum(sum) >= %.17g", bound);
    struct outcome reference = run_until(TANGLE, condition.text, model.text);

    unsigned federates = 2 + choose(&seed, 3);
    struct flags spread = flags_of("%s --sync %s --federates %u --map round-robin %s", model.text,
                                   method, federates, ONE_OF(&seed, extras));
    struct outcome run = run_until(TANGLE, condition.text, spread.text);
    ck_assert_msg(run.status == 0 && strcmp(run.err, reference.err) == 0 &&
                      strcmp(digest_in(run).text, digest_in(reference).text) == 0,
                  "%s --stop '%s': %.500s", spread.text, condition.text, run.err);
}
END_TEST

void add_tests(TCase *tests)
{
    ADD_RANDOM_TEST(tests, a_stopped_tangle_has_the_sequential_digest_and_output,
                    4 * (METHODS - 1));
}
