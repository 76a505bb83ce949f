#include "merge.h"

#include "samples.h"

#include "base/clock.h"
#include "core/future.h"

#include <inttypes.h>
#include <stdio.h>

enum { BATCH = 500, BATCH_ROUNDS = 1001, MOST_SIZES = 6 };

/* Distinct steps in no order: an odd factor permutes the numbers below 2^32. */
static uint64_t scattered_step(uint64_t index)
{
    return (uint32_t)(index * 0x9e3779b1);
}

static rti_status add_steps(struct future *future, uint64_t first, uint64_t count,
                            struct error *error)
{
    for (uint64_t index = first; index < first + count; index++)
        if (!future_add(future, scattered_step(index)))
            return error_no_memory(error);
    return RTI_OK;
}

static rti_status drain(struct future *future, uint64_t count, struct error *error)
{
    for (uint64_t least = 0; future->count > 0 && future_first(future) >= least; count--) {
        least = future_first(future) + 1;
        future_remove_first(future);
    }
    if (count > 0 || future->count > 0)
        return error_set(error, RTI_INTERNAL_ERROR, "the list lost a step, or its order");
    return RTI_OK;
}

/* Each list is new, so its growth counts too. */
static rti_status time_batch(double *microseconds, struct error *error)
{
    double samples[BATCH_ROUNDS];
    for (uint64_t round = 0; round < BATCH_ROUNDS && !error->status; round++) {
        struct future future = {0};
        add_steps(&future, 2 * round * BATCH, BATCH, error);
        instant start = clock_now();
        add_steps(&future, (2 * round + 1) * BATCH, BATCH, error);
        samples[round] = (double)(clock_now() - start) / MICROSECOND;
        if (!error->status)
            drain(&future, 2 * (uint64_t)BATCH, error);
        future_free(&future);
    }
    if (!error->status)
        *microseconds = samples_median(samples, BATCH_ROUNDS);
    return error->status;
}

struct entry_cost {
    uint64_t size;
    double nanoseconds;
};

static rti_status time_entries(uint64_t entries, struct entry_cost *cost, struct error *error)
{
    uint64_t done = 0;
    instant start = clock_now();
    for (; done < entries && !error->status; done += cost->size) {
        struct future future = {0};
        if (add_steps(&future, done, cost->size, error) == RTI_OK)
            drain(&future, cost->size, error);
        future_free(&future);
    }
    cost->nanoseconds = (double)(clock_now() - start) / (double)done;
    return error->status;
}

static void print_json(double batch_us, const struct entry_cost *costs, size_t count)
{
    printf("{\"workload\":\"merge\",\"median_us\":%.2f", batch_us);
    for (size_t i = 0; i < count; i++)
        printf(",\"entry_ns_%" PRIu64 "\":%.1f", costs[i].size, costs[i].nanoseconds);
    puts("}");
}

static void print_text(double batch_us, const struct entry_cost *costs, size_t count)
{
    printf("merging %d steps into a list of %d: %.1f us\n", BATCH, BATCH, batch_us);
    for (size_t i = 0; i < count; i++)
        printf("a step into and out of a list of %" PRIu64 ": %.0f ns\n", costs[i].size,
               costs[i].nanoseconds);
}

rti_status merge_measure(uint64_t longest, bool json, struct error *error)
{
    double batch_us = 0;
    struct entry_cost costs[MOST_SIZES];
    size_t count = 0;
    *error = (struct error){0};
    if (time_batch(&batch_us, error))
        return error->status;
    for (uint64_t size = 1000; size <= longest && count < MOST_SIZES; size *= 10) {
        costs[count].size = size;
        if (time_entries(longest, &costs[count++], error))
            return error->status;
    }
    (json ? print_json : print_text)(batch_us, costs, count);
    return RTI_OK;
}
