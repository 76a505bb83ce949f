#include "sim/plan/parameters.h"

#include "base/suggest.h"
#include "config/choice.h"
#include "sim/times.h"

#include <inttypes.h>
#include <string.h>

struct phrase {
    char text[128];
};

const rti_sim_parameter *parameters_find(const rti_sim_parameter *table, const char *name)
{
    for (; table->name; table++)
        if (strcmp(table->name, name) == 0)
            return table;
    return NULL;
}

static bool has_range(const rti_sim_parameter *parameter)
{
    return (parameter->real || parameter->integer) &&
           (parameter->least != 0 || parameter->most != 0) &&
           (isfinite(parameter->least) || isfinite(parameter->most));
}

static struct phrase range_of(const rti_sim_parameter *parameter)
{
    struct phrase range;
    if (isinf(parameter->most))
        snprintf(range.text, sizeof range.text, "%s or more", exactly(parameter->least).text);
    else if (isinf(parameter->least))
        snprintf(range.text, sizeof range.text, "%s or less", exactly(parameter->most).text);
    else
        snprintf(range.text, sizeof range.text, "%s to %s", exactly(parameter->least).text,
                 exactly(parameter->most).text);
    return range;
}

static bool parse_real(const char *text, double *number)
{
    rti_time parsed;
    if (strcmp(text, "final") == 0 || rti_time_parse(RTI_TIME_FLOAT, text, &parsed))
        return false;
    *number = parsed.real + 0.0; /* -0 becomes 0 */
    return isfinite(*number);
}

/* Also takes 1e6 and 10.0. */
static bool parse_integer(const char *text, double number, int64_t *integer)
{
    rti_time parsed;
    if (rti_time_parse(RTI_TIME_INTEGER, text, &parsed) == RTI_OK)
        *integer = parsed.integer;
    else if (number == floor(number) && fabs(number) <= 0x1p53)
        *integer = (int64_t)number;
    else
        return false;
    return true;
}

static rti_status set_number(const rti_sim_parameter *parameter, const char *text,
                             struct error *error)
{
    double number;
    bool ranged = has_range(parameter);
    if (parse_real(text, &number) &&
        (!ranged || (number >= parameter->least && number <= parameter->most))) {
        if (parameter->real)
            *parameter->real = number;
        if (parameter->real || parse_integer(text, number, parameter->integer))
            return RTI_OK;
    }
    return error_set(error, RTI_INVALID_ARGUMENT, "%s must be a %s%s%s%s, not '%.100s'",
                     parameter->name, parameter->real ? "number" : "whole number",
                     ranged ? " (" : "", ranged ? range_of(parameter).text : "", ranged ? ")" : "",
                     text);
}

static rti_status set_flag(const rti_sim_parameter *parameter, const char *text,
                           struct error *error)
{
    static const char *const words[] = {"false", "true", "0", "1", "no", "yes", "off", "on", NULL};
    int index = choice_find(words, text);
    if (index < 0)
        return error_set(error, RTI_INVALID_ARGUMENT, "%s must be true or false, not '%.100s'",
                         parameter->name, text);
    *parameter->flag = index % 2;
    return RTI_OK;
}

static rti_status refuse_name(const rti_sim_parameter *own, const rti_sim_parameter *common,
                              const char *name, struct error *error)
{
    struct suggestion suggestion = {.wrong = name};
    for (; own->name; own++)
        suggestion_offer(&suggestion, own->name);
    for (; common->name; common++)
        suggestion_offer(&suggestion, common->name);
    return error_set(error, RTI_INVALID_ARGUMENT, "the model has no parameter '%s'%s", name,
                     suggestion_hint(&suggestion));
}

rti_status parameters_set(const rti_sim_parameter *own, const rti_sim_parameter *common,
                          const char *setting, struct error *error)
{
    const char *equals = strchr(setting, '=');
    if (!equals)
        return error_set(error, RTI_INVALID_ARGUMENT, "--set takes KEY=VALUE, not '%.100s'",
                         setting);
    struct phrase name;
    snprintf(name.text, sizeof name.text, "%.*s", (int)(equals - setting), setting);
    const rti_sim_parameter *parameter = parameters_find(own, name.text);
    if (!parameter)
        parameter = parameters_find(common, name.text);
    if (!parameter)
        return refuse_name(own, common, name.text, error);

    if (parameter->flag)
        return set_flag(parameter, equals + 1, error);
    if (!parameter->text)
        return set_number(parameter, equals + 1, error);
    *parameter->text = equals + 1;
    return RTI_OK;
}

static struct phrase setting_of(const rti_sim_parameter *parameter)
{
    struct phrase setting;
    size_t length = (size_t)snprintf(setting.text, sizeof setting.text, "%s=", parameter->name);
    char *value = setting.text + length;
    size_t room = sizeof setting.text - length;
    if (parameter->real)
        snprintf(value, room, "%s", exactly(*parameter->real).text);
    else if (parameter->integer)
        snprintf(value, room, "%" PRId64, *parameter->integer);
    else if (parameter->flag)
        snprintf(value, room, "%s", *parameter->flag ? "true" : "false");
    else if (*parameter->text)
        snprintf(value, room, "%s", *parameter->text);
    return setting;
}

void parameters_describe(const rti_sim_parameter *table, int indent, FILE *to)
{
    int width = 0;
    for (const rti_sim_parameter *parameter = table; parameter->name; parameter++) {
        int length = (int)strlen(setting_of(parameter).text);
        width = length > width ? length : width;
    }
    for (const rti_sim_parameter *parameter = table; parameter->name; parameter++) {
        fprintf(to, "%*s%-*s  %s", indent, "", width, setting_of(parameter).text,
                parameter->help ? parameter->help : "");
        if (has_range(parameter))
            fprintf(to, " (%s)", range_of(parameter).text);
        fputc('\n', to);
    }
}
