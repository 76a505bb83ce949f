#include "lateness.h"

#include "report.h"
#include "samples.h"

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

struct quantiles {
    double median;
    double p99;
    double most;
};

bool lateness_init(struct lateness *lateness, size_t federates, size_t steps)
{
    *lateness =
        (struct lateness){federates, steps, calloc((federates + 1) * steps, sizeof(double))};
    return lateness->microseconds != NULL;
}

void lateness_free(struct lateness *lateness)
{
    free(lateness->microseconds);
}

double lateness_share_within_1ms(const struct lateness *lateness)
{
    size_t grants = lateness->federates * lateness->steps;
    const double *timer = lateness->microseconds + grants;
    size_t within = 0;
    for (size_t i = 0; i < grants; i++)
        within += lateness->microseconds[i] <= timer[i % lateness->steps] + 1000;
    return (double)within / (double)grants;
}

static struct quantiles quantiles_of(double *samples, size_t count)
{
    double median = samples_median(samples, count);
    return (struct quantiles){median, samples[count * 99 / 100], samples[count - 1]};
}

static void print_fields(const char *prefix, struct quantiles quantiles)
{
    report_field(prefix, "median_us", quantiles.median);
    report_field(prefix, "p99_us", quantiles.p99);
    report_field(prefix, "max_us", quantiles.most);
}

static void print_line(const char *label, struct quantiles quantiles)
{
    printf("  %-11s median %.0f us, 99th percentile %.0f us, at most %.0f us late\n", label,
           quantiles.median, quantiles.p99, quantiles.most);
}

void lateness_report(struct lateness *lateness, const struct plan *plan, uint64_t hertz, bool json)
{
    size_t count = lateness->federates * lateness->steps;
    double share = lateness_share_within_1ms(lateness);
    struct quantiles grants = quantiles_of(lateness->microseconds, count);
    struct quantiles timer = quantiles_of(lateness->microseconds + count, lateness->steps);
    if (json) {
        report_open_object(plan);
        report_field("", "hertz", (double)hertz);
        print_fields("", grants);
        print_fields("timer_", timer);
        report_field("", "within_1ms", share);
        puts("}");
        return;
    }
    printf("realtime, %" PRIu64 " federates, %" PRIu64 " steps at %" PRIu64 " Hz:\n",
           plan->federates, plan->count, hertz);
    print_line("grants:", grants);
    print_line("timer loop:", timer);
    printf("  %.2f%% of the grants came within 1 ms of the timer loop\n", 100 * share);
}
