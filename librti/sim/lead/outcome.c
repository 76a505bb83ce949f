#include "sim/lead/outcome.h"

#include "sim/hash.h"

#include <math.h>
#include <stdlib.h>

/* The tallies of the federate's LPs follow it. */
struct share {
    uint64_t digest;
    uint64_t events;
    double counters[COUNTER_KINDS];
    uint64_t events_by_kind[];
};

static size_t kinds_size(const struct plan *plan)
{
    return plan->model.kind_count * sizeof(uint64_t);
}

static size_t tallies_size(const struct plan *plan, uint32_t federate)
{
    return plan->mapping.lp_counts[federate] * plan->model.measure_count * sizeof(struct tally);
}

size_t outcome_share_size(const struct plan *plan, uint32_t federate)
{
    return sizeof(struct share) + kinds_size(plan) + tallies_size(plan, federate);
}

bool outcome_pack_share(struct buffer *share, const struct engine *engine, uint64_t digest,
                        const double *counters)
{
    const struct plan *plan = engine->plan;
    struct share head = {.digest = digest, .events = engine->events};
    memcpy(head.counters, counters, sizeof head.counters);
    return buffer_append(share, &head, sizeof head) &&
           buffer_append(share, engine->events_by_kind, kinds_size(plan)) &&
           buffer_append(share, engine->tallies, tallies_size(plan, plan->mapping.self));
}

static const struct share *share_in(const struct buffer *buffer)
{
    return (const void *)buffer_data(buffer);
}

/* In the order of the LPs, wherever they ran, so that the rounding is always the same. */
static double result_of(const struct plan *plan, const struct buffer *shares, size_t measure,
                        double end)
{
    const struct model *model = &plan->model;
    rti_measure_kind kind = model->measures[measure].kind;
    struct tally total = {0};
    for (uint32_t lp = 0; lp < plan->setup.lps; lp++) {
        struct home home = plan->mapping.homes[lp];
        const struct tally *tallies =
            (const void *)(share_in(&shares[home.federate])->events_by_kind + model->kind_count);
        tally_merge(&total, &tallies[home.slot * model->measure_count + measure], kind, end);
    }
    double result = tally_result(&total, kind, end);
    return isnan(result) ? NAN : result + 0.0; /* one NaN and one zero, for the digest */
}

static void add_share(struct outcome *outcome, const struct plan *plan, const struct share *share)
{
    outcome->digest += share->digest;
    outcome->events += share->events;
    for (size_t kind = 0; kind < plan->model.kind_count; kind++)
        outcome->events_by_kind[kind] += share->events_by_kind[kind];
    for (size_t counter = 0; counter < FIRST_PEAK; counter++)
        outcome->counters[counter] += share->counters[counter];
    for (size_t counter = FIRST_PEAK; counter < COUNTER_KINDS; counter++)
        outcome->counters[counter] = fmax(outcome->counters[counter], share->counters[counter]);
}

bool outcome_merge(struct outcome *outcome, const struct plan *plan, const struct buffer *shares,
                   struct ending ending)
{
    outcome->ending = ending;
    outcome->events_by_kind = calloc(plan->model.kind_count + 1, sizeof *outcome->events_by_kind);
    outcome->results = calloc(plan->model.measure_count + 1, sizeof *outcome->results);
    if (!outcome->events_by_kind || !outcome->results)
        return false;
    for (uint32_t federate = 0; federate < plan->mapping.federates; federate++)
        add_share(outcome, plan, share_in(&shares[federate]));
    for (size_t measure = 0; measure < plan->model.measure_count; measure++) {
        outcome->results[measure] = result_of(plan, shares, measure, ending.time);
        outcome->digest = hash_real(outcome->digest, outcome->results[measure]);
    }
    return true;
}

void outcome_free(struct outcome *outcome)
{
    free(outcome->events_by_kind);
    free(outcome->results);
}
