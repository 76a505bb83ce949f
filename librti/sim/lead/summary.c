#include "sim/lead/summary.h"

#include "sim/methods/method.h"
#include "sim/times.h"

#include <cJSON.h>
#include <errno.h>
#include <inttypes.h>
#include <stdio.h>
#include <string.h>

static const char *const counter_names[COUNTER_KINDS] = {
    [CONTROL_MESSAGES] = "control_messages", [NULL_MESSAGES] = "null_messages",
    [EVENT_MESSAGES] = "event_messages",     [REMOTE_EVENTS] = "remote_events",
    [BLOCKED_SECONDS] = "blocked_seconds",   [BOUNDARY_STEPS] = "boundary_steps",
    [CLASSIC_STEPS] = "classic_steps",
};

struct digits {
    char text[32];
};

static struct digits digest_of(const struct outcome *outcome)
{
    struct digits digits;
    snprintf(digits.text, sizeof digits.text, "%016" PRIx64, outcome->digest);
    return digits;
}

static struct digits whole(uint64_t number)
{
    struct digits digits;
    snprintf(digits.text, sizeof digits.text, "%" PRIu64, number);
    return digits;
}

static bool is_whole(double number)
{
    return number >= 0 && number < 0x1p53 && number == floor(number);
}

/* cJSON's own digits need not read back as the same double. */
static bool add_real(cJSON *object, const char *key, double number)
{
    if (!isfinite(number))
        return cJSON_AddNullToObject(object, key);
    return cJSON_AddRawToObject(
        object, key, is_whole(number) ? whole((uint64_t)number).text : exactly(number).text);
}

static bool add_tables(cJSON *top, const struct outcome *outcome, const struct model *model)
{
    cJSON *results = cJSON_AddObjectToObject(top, "results");
    cJSON *kinds = cJSON_AddObjectToObject(top, "event_kinds");
    cJSON *sync = cJSON_AddObjectToObject(top, "sync");
    bool added = results && kinds && sync;
    for (size_t i = 0; added && i < model->measure_count; i++)
        added = add_real(results, model->measures[i].name, outcome->results[i]);
    for (size_t i = 0; added && i < model->kind_count; i++)
        added = add_real(kinds, model->given.event_kinds[i], (double)outcome->events_by_kind[i]);
    for (size_t i = 0; added && i < COUNTER_KINDS; i++)
        added = add_real(sync, counter_names[i], outcome->counters[i]);
    return added;
}

static bool print_json(const struct outcome *outcome, const struct plan *plan)
{
    cJSON *top = cJSON_CreateObject();
    bool complete = cJSON_AddStringToObject(top, "model", plan->model.given.name) &&
                    cJSON_AddStringToObject(top, "method", plan->method->name) &&
                    add_real(top, "federates", plan->mapping.federates) &&
                    cJSON_AddRawToObject(top, "seed", whole(plan->seed).text) &&
                    cJSON_AddStringToObject(top, "digest", digest_of(outcome).text) &&
                    add_real(top, "events", (double)outcome->events) &&
                    add_real(top, "end_time", outcome->end_time) &&
                    add_real(top, "wall_seconds", outcome->wall_seconds) &&
                    add_tables(top, outcome, &plan->model);
    char *text = complete ? cJSON_PrintUnformatted(top) : NULL;
    bool printed = text != NULL;
    if (text)
        puts(text);
    cJSON_free(text);
    cJSON_Delete(top);
    return printed;
}

static struct digits readable(double number)
{
    struct digits digits = {"none"};
    if (is_whole(fabs(number)))
        snprintf(digits.text, sizeof digits.text, "%.0f", number);
    else if (!isnan(number))
        snprintf(digits.text, sizeof digits.text, "%.7g", number);
    return digits;
}

static int widest(int width, const char *text)
{
    return (int)strlen(text) > width ? (int)strlen(text) : width;
}

static void print_results(const struct outcome *outcome, const struct model *model)
{
    int name_width = 0;
    int value_width = 0;
    for (size_t i = 0; i < model->measure_count; i++) {
        name_width = widest(name_width, model->measures[i].name);
        value_width = widest(value_width, readable(outcome->results[i]).text);
    }
    for (size_t i = 0; i < model->measure_count; i++) {
        const rti_sim_measure *measure = &model->measures[i];
        printf("  %-*s  %*s%s%s\n", name_width, measure->name, value_width,
               readable(outcome->results[i]).text, measure->help ? "  " : "",
               measure->help ? measure->help : "");
    }
}

static void print_text(const struct outcome *outcome, const struct plan *plan)
{
    uint32_t federates = plan->mapping.federates;
    const double *counters = outcome->counters;
    printf("%s: %" PRIu64 " event%s up to time %s, in %.3f s\n", plan->model.given.name,
           outcome->events, outcome->events == 1 ? "" : "s", readable(outcome->end_time).text,
           outcome->wall_seconds);
    print_results(outcome, &plan->model);
    printf("%s on %u federate%s, seed %" PRIu64 ", digest %s\n", plan->method->name, federates,
           federates == 1 ? "" : "s", plan->seed, digest_of(outcome).text);
    if (federates == 1)
        return;
    printf("%.0f control messages", counters[CONTROL_MESSAGES]);
    if (counters[NULL_MESSAGES] > 0)
        printf(" (%.0f null)", counters[NULL_MESSAGES]);
    printf(", %.0f events between federates, blocked %.0f%% of the time\n", counters[REMOTE_EVENTS],
           earlier(100, 100 * counters[BLOCKED_SECONDS] / federates / outcome->wall_seconds));
}

rti_status summary_print(const struct outcome *outcome, const struct plan *plan,
                         struct error *error)
{
    if (!plan->json)
        print_text(outcome, plan);
    else if (!print_json(outcome, plan))
        return error_no_memory(error);
    if (fflush(stdout) != 0 || ferror(stdout))
        return error_set(error, RTI_INTERNAL_ERROR, "cannot write the results: %s",
                         strerror(errno));
    return RTI_OK;
}
