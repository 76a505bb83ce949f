#include "report.h"

#include "base/array.h"

#include <inttypes.h>
#include <stdio.h>

void report_open_object(const struct plan *plan)
{
    printf("{\"workload\": \"%s\", \"transport\": \"%s\", \"federates\": %" PRIu64
           ", \"count\": %" PRIu64 ", \"bytes\": %" PRIu64 ", \"lookahead\": %" PRIu64,
           plan->name, plan->host.transport == HOST_TCP ? "tcp" : "unix", plan->federates,
           plan->count, plan->bytes, plan->lookahead);
}

void report_field(const char *prefix, const char *key, double value)
{
    printf(", \"%s%s\": %.9g", prefix, key, value);
}

static void print_fields(const char *prefix, const struct plan *plan, const struct figures *figures)
{
    report_field(prefix, "seconds", figures->seconds);
    report_field(prefix, "rate", plan_rate(plan, figures));
    if (plan->workload == WORKLOAD_PINGPONG) {
        report_field(prefix, "median_us", figures->median_us);
        report_field(prefix, "p99_us", figures->p99_us);
    }
}

static void print_sentence(const struct plan *plan, const struct figures *figures, bool floor)
{
    double rate = plan_rate(plan, figures);
    printf("%s%s, %" PRIu64 " federates: ", floor ? "floor of " : "", plan->name, plan->federates);
    if (plan->workload == WORKLOAD_PINGPONG)
        printf("median %.1f us, 99th percentile %.1f us\n", figures->median_us, figures->p99_us);
    else if (plan->workload == WORKLOAD_STREAM)
        printf("%.0f deliveries/s of %" PRIu64 " bytes, %.1f MB/s\n", rate, plan->bytes,
               rate * (double)plan->bytes / 1e6);
    else
        printf("%.1f %s/s\n", rate, plan->workload == WORKLOAD_SPARSE ? "time units" : "steps");
}

void report_run(const struct plan *plan, const struct figures *figures, bool floor, bool json)
{
    if (!json) {
        print_sentence(plan, figures, floor);
        return;
    }
    report_open_object(plan);
    print_fields("", plan, figures);
    if (floor)
        printf(", \"floor\": true}\n");
    else
        printf(", \"deliveries\": %" PRIu64 "}\n", figures->messages);
}

void report_comparison(const struct plan *plan, const struct comparison *comparison, bool json)
{
    if (json) {
        report_open_object(plan);
        print_fields("", plan, &comparison->ours);
        print_fields("floor_", plan, &comparison->floor);
        report_field("", "ratio", comparison->ratio);
        report_field("least_", "ratio", comparison->least_ratio);
        report_field("greatest_", "ratio", comparison->greatest_ratio);
        printf(", \"pairs\": %" PRIu64 "}\n", comparison->pairs);
        return;
    }
    print_sentence(plan, &comparison->ours, false);
    print_sentence(plan, &comparison->floor, true);
    printf("%.3g times the floor's %s (median of %" PRIu64 " pairs, from %.3g to %.3g)\n",
           comparison->ratio, plan->workload == WORKLOAD_PINGPONG ? "round trip" : "rate",
           comparison->pairs, comparison->least_ratio, comparison->greatest_ratio);
}

static double growth(uint64_t before, uint64_t after)
{
    return (double)after - (double)before;
}

void report_memory(const struct plan *plan, uint64_t idle_federates, const struct figures *idle,
                   const struct figures *soak, bool json)
{
    const struct snapshot *empty = &idle->before;
    const struct snapshot *joined = &idle->after;
    const struct {
        const char *key;
        const char *label;
        double kib;
    } rows[] = {
        {"idle_rtiexec", "an idle rtiexec", (double)empty->rtiexec.resident},
        {"federate_in_rtiexec", "an idle federate adds to rtiexec",
         growth(empty->rtiexec.resident, joined->rtiexec.resident) / (double)idle_federates},
        {"federate_private", "and to its own process, in heap and stacks",
         growth(empty->federate.anonymous, joined->federate.anonymous)},
        {"federate_resident", "or with the code that processes share",
         growth(empty->federate.resident, joined->federate.resident)},
        {"rtiexec_early", "rtiexec after a tenth of the steps",
         (double)soak->before.rtiexec.resident},
        {"rtiexec_late", "rtiexec after all of them", (double)soak->after.rtiexec.resident},
        {"federate_early", "a federate after a tenth of the steps",
         (double)soak->before.federate.resident},
        {"federate_late", "a federate after all of them", (double)soak->after.federate.resident},
    };

    if (json)
        report_open_object(plan);
    else
        printf("Resident memory, with %" PRIu64 " idle federates, then %" PRIu64
               " in lockstep for %" PRIu64 " steps:\n",
               idle_federates, plan->federates, plan->count);
    for (size_t i = 0; i < ARRAY_LENGTH(rows); i++) {
        if (json)
            report_field(rows[i].key, "_kib", rows[i].kib);
        else
            printf("  %-44s %9.1f KiB\n", rows[i].label, rows[i].kib);
    }
    if (json)
        printf(", \"idle_federates\": %" PRIu64 "}\n", idle_federates);
}
