/* The public face of config/json.h. */
#include <rti/sim/json.h>

#include "base/suggest.h"
#include "config/choice.h"
#include "config/json.h"
#include "sim/times.h"

#include <cJSON.h>

#include <stdarg.h>
#include <stdio.h>

static struct json inner(rti_json value)
{
    return (struct json){value.file, value.node};
}

static rti_json outer(struct json value)
{
    return (rti_json){value.file, value.node};
}

rti_json_type rti_json_type_of(rti_json value)
{
    if (!json_present(inner(value)))
        return RTI_JSON_ABSENT;
    if (cJSON_IsBool(value.node))
        return RTI_JSON_FLAG;
    if (cJSON_IsNumber(value.node))
        return RTI_JSON_NUMBER;
    if (cJSON_IsString(value.node))
        return RTI_JSON_TEXT;
    if (cJSON_IsArray(value.node))
        return RTI_JSON_ARRAY;
    return cJSON_IsObject(value.node) ? RTI_JSON_OBJECT : RTI_JSON_NULL;
}

void rti_json_fail(rti_json value, const char *format, ...)
{
    char cause[sizeof(struct error){0}.text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);
    if (value.file)
        json_fail(inner(value), "%s", cause);
}

void rti_json_check_keys(rti_json object, const char *const *known)
{
    json_check_keys(inner(object), known);
}

rti_json rti_json_member(rti_json object, const char *key)
{
    return outer(json_member(inner(object), key));
}

rti_json rti_json_required(rti_json object, const char *key)
{
    return outer(json_required(inner(object), key));
}

rti_json rti_json_first_member(rti_json object)
{
    return outer(json_first_member(inner(object)));
}

const char *rti_json_key(rti_json member)
{
    return member.node ? json_key(inner(member)) : NULL;
}

size_t rti_json_length(rti_json array)
{
    return json_length(inner(array));
}

rti_json rti_json_first(rti_json array)
{
    return outer(json_first(inner(array)));
}

rti_json rti_json_next(rti_json value)
{
    return outer(json_next(inner(value)));
}

bool rti_json_number(rti_json value, double least, double most, double *number)
{
    double found;
    if (!json_get_number(inner(value), &found))
        return false;
    if (found < least)
        rti_json_fail(value, "must be at least %s, not %s", exactly(least).text,
                      exactly(found).text);
    else if (found > most)
        rti_json_fail(value, "must be at most %s, not %s", exactly(most).text, exactly(found).text);
    else
        *number = found;
    return json_present(inner(value));
}

bool rti_json_integer(rti_json value, int64_t least, int64_t most, int64_t *integer)
{
    double largest = (double)JSON_LARGEST_INTEGER;
    double found = 0;
    if (!rti_json_number(value, fmax((double)least, -largest), fmin((double)most, largest), &found))
        return false;
    if (found == floor(found))
        *integer = (int64_t)found;
    else
        rti_json_fail(value, "must be a whole number, not %s", exactly(found).text);
    return json_present(inner(value));
}

bool rti_json_flag(rti_json value, bool *flag)
{
    return json_get_bool(inner(value), flag);
}

bool rti_json_text(rti_json value, const char **text)
{
    return json_get_text(inner(value), text);
}

bool rti_json_choice(rti_json value, const char *const *choices, int *index)
{
    return json_get_choice(inner(value), choices, index);
}

static void refuse_name(rti_json value, const char *thing, const char *const *names,
                        const char *name)
{
    struct suggestion suggestion = {.wrong = name};
    for (size_t i = 0; names[i]; i++)
        suggestion_offer(&suggestion, names[i]);
    if (suggestion.best)
        rti_json_fail(value, "there is no %s '%.80s'%s", thing, name, suggestion_hint(&suggestion));
    else if (names[0])
        rti_json_fail(value, "there is no %s '%.80s'; expected %s", thing, name,
                      choice_list(names).text);
    else
        rti_json_fail(value, "there is no %s '%.80s', nor any other; declare it", thing, name);
}

bool rti_json_name(rti_json value, const char *thing, const char *const *names, uint32_t *index)
{
    const char *name;
    if (!rti_json_text(value, &name))
        return false;
    int found = choice_find(names, name);
    if (found < 0)
        refuse_name(value, thing, names, name);
    else
        *index = (uint32_t)found;
    return found >= 0;
}
