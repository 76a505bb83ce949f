#include "report.h"

#include <cJSON.h>

#include <stdio.h>

static const char *const states[] = {[RTI_PACE_FREE] = "free",
                                     [RTI_PACE_STARTING] = "starting",
                                     [RTI_PACE_RUNNING] = "running",
                                     [RTI_PACE_PAUSED] = "paused"};

static void print_state(const char *federation, const rti_pace *pace)
{
    rti_time_string time = rti_time_format(pace->time);
    rti_time_string ratio = rti_time_format(rti_float_time(pace->ratio));
    /* The last digits of a time that moves are noise. */
    if (pace->state == RTI_PACE_RUNNING && pace->time.type == RTI_TIME_FLOAT)
        snprintf(time.text, sizeof time.text, "%.9g", pace->time.real);
    printf("%s: ", federation);
    if (pace->state == RTI_PACE_FREE)
        puts("running free");
    else if (pace->state == RTI_PACE_RUNNING)
        printf("running at ratio %s, at time %s\n", ratio.text, time.text);
    else if (pace->state == RTI_PACE_STARTING)
        printf("starting at ratio %s from time %s, with the next advance\n", ratio.text, time.text);
    else if (pace->ratio > 0)
        printf("paused at time %s; it resumes at ratio %s\n", time.text, ratio.text);
    else
        printf("paused at time %s; it resumes running free\n", time.text);
}

static void print_laggard(const rti_laggard *laggard, void *context)
{
    (void)context;
    printf("  '%s' cannot keep up: it lags by %.3f s\n", laggard->name, laggard->lag);
}

struct laggards {
    cJSON *array;
    bool is_incomplete;
};

static void add_laggard(const rti_laggard *laggard, void *context)
{
    struct laggards *laggards = context;
    cJSON *object = cJSON_CreateObject();
    if (cJSON_AddStringToObject(object, "name", laggard->name) &&
        cJSON_AddNumberToObject(object, "lag_seconds", laggard->lag) &&
        cJSON_AddItemToArray(laggards->array, object))
        return;
    cJSON_Delete(object);
    laggards->is_incomplete = true;
}

/* The time is written as text, since a double cannot hold every integer time. */
static bool add_state(cJSON *object, const char *federation, const rti_pace *pace)
{
    return cJSON_AddStringToObject(object, "federation", federation) &&
           cJSON_AddStringToObject(object, "state", states[pace->state]) &&
           (pace->ratio > 0 ? cJSON_AddNumberToObject(object, "ratio", pace->ratio)
                            : cJSON_AddNullToObject(object, "ratio")) &&
           cJSON_AddRawToObject(object, "time", rti_time_format(pace->time).text);
}

static rti_status print_json(rti_federate *rti, const char *federation, const rti_pace *pace,
                             struct error *error)
{
    cJSON *object = cJSON_CreateObject();
    struct laggards laggards = {.is_incomplete = !add_state(object, federation, pace)};
    laggards.array = cJSON_AddArrayToObject(object, "laggards");
    rti_status status = rti_list_laggards(rti, federation, add_laggard, &laggards);
    char *text = laggards.array && !laggards.is_incomplete ? cJSON_PrintUnformatted(object) : NULL;
    if (status)
        error_format(error, status, "%s", rti_error(rti));
    else if (!text)
        status = error_no_memory(error);
    else
        puts(text);
    cJSON_free(text);
    cJSON_Delete(object);
    return status;
}

rti_status pace_report(rti_federate *rti, const char *federation, bool json, struct error *error)
{
    rti_pace pace;
    rti_status status = rti_query_pace(rti, federation, &pace);
    if (status == RTI_OK && pace.state > RTI_PACE_PAUSED)
        return error_set(error, RTI_INTERNAL_ERROR,
                         "rtiexec tells of a state that rti does not know");
    if (status == RTI_OK && json)
        return print_json(rti, federation, &pace, error);
    if (status == RTI_OK) {
        print_state(federation, &pace);
        status = rti_list_laggards(rti, federation, print_laggard, NULL);
    }
    return status ? error_set(error, status, "%s", rti_error(rti)) : RTI_OK;
}
