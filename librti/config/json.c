#include "config/json.h"

#include "base/map.h"
#include "base/suggest.h"
#include "base/text.h"
#include "config/choice.h"
#include "config/json_source.h"

#include <cJSON.h>

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { LARGEST_FILE = 16 << 20 };

/* Where a value is in the tree. */
struct place {
    size_t index;  /* how many values start before it */
    char key[256]; /* such as "federates[2].name" */
};

static bool find_place(const cJSON *node, const cJSON *wanted, struct place *place)
{
    if (node == wanted)
        return true;
    place->index++;

    size_t length = strlen(place->key);
    char *end = place->key + length;
    size_t position = 0;
    for (const cJSON *child = node->child; child; child = child->next) {
        if (cJSON_IsArray(node))
            snprintf(end, sizeof place->key - length, "[%zu]", position++);
        else
            snprintf(end, sizeof place->key - length, "%s%s", length ? "." : "", child->string);
        if (find_place(child, wanted, place))
            return true;
    }
    return false;
}

void json_fail(struct json value, const char *format, ...)
{
    struct json_file *file = value.file;
    if (json_failed(file))
        return;

    char cause[sizeof file->error.text];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(cause, sizeof cause, format, arguments);
    va_end(arguments);

    struct place place = {0};
    find_place(file->root, value.node ? value.node : file->root, &place);
    size_t line = text_line_of(file->text, json_source_value(file->text, place.index));
    error_format(&file->error, RTI_INVALID_ARGUMENT, "%s:%zu: %s%s%s", file->path, line, place.key,
                 *place.key ? ": " : "", cause);
}

static void fail_syntax(struct json_file *file, struct json_fault fault)
{
    int shown = 0;
    while (fault.at[shown] && fault.at[shown] != '\n' &&
           (shown < 40 || (fault.at[shown] & 0xc0) == 0x80))
        shown++;
    error_format(&file->error, RTI_INVALID_ARGUMENT, "%s:%zu: not valid JSON%s%.*s%s: %s",
                 file->path, text_line_of(file->text, fault.at), shown ? " at '" : "", shown,
                 fault.at, shown ? "'" : "", fault.cause);
}

static void check_duplicates(struct json value)
{
    struct map seen = {0};
    for (cJSON *child = value.node->child; child && !json_failed(value.file); child = child->next) {
        struct json member = {value.file, child};
        if (child->string && map_get_name(&seen, child->string))
            json_fail(member, "the key is given twice; remove one");
        else if (child->string && !map_put_name(&seen, child->string, child))
            error_no_memory(&value.file->error);
        else
            check_duplicates(member);
    }
    map_free(&seen);
}

static struct json_fault parse(struct json_file *file)
{
    const char *stop = file->text;
    file->root = cJSON_ParseWithOpts(file->text, &stop, false);
    if (!file->root)
        return json_source_explain(file->text, stop);
    stop += strspn(stop, " \t\r\n");
    if (*stop)
        return (struct json_fault){stop, "text after the end of the top value"};
    return json_source_check_strings(file->text);
}

static struct json top_value(struct json_file *file)
{
    struct json_fault fault = parse(file);
    struct json root = {file, file->root};
    if (fault.at)
        fail_syntax(file, fault);
    else if (root.node)
        check_duplicates(root);
    return root;
}

struct json json_open(struct json_file *file, const char *path)
{
    *file = (struct json_file){.path = path};
    if (text_read_file(path, LARGEST_FILE, &file->text, &file->error) != RTI_OK)
        return (struct json){file, NULL};
    return top_value(file);
}

struct json json_open_text(struct json_file *file, const char *name, const char *text)
{
    *file = (struct json_file){.path = name, .text = strdup(text)};
    if (file->text)
        return top_value(file);
    error_no_memory(&file->error);
    return (struct json){file, NULL};
}

void json_close(struct json_file *file)
{
    cJSON_Delete(file->root);
    free(file->text);
    file->root = NULL;
    file->text = NULL;
}

bool json_is_text(struct json value)
{
    return json_present(value) && cJSON_IsString(value.node);
}

bool json_is_array(struct json value)
{
    return json_present(value) && cJSON_IsArray(value.node);
}

bool json_is_object(struct json value)
{
    return json_present(value) && cJSON_IsObject(value.node);
}

static void refuse(struct json value, const char *wanted)
{
    const cJSON *node = value.node;
    if (cJSON_IsString(node))
        json_fail(value, "must be %s, not the text \"%.80s\"", wanted, node->valuestring);
    else if (cJSON_IsNumber(node))
        json_fail(value, "must be %s, not %.16g", wanted, node->valuedouble);
    else if (cJSON_IsBool(node))
        json_fail(value, "must be %s, not %s", wanted, cJSON_IsTrue(node) ? "true" : "false");
    else if (cJSON_IsNull(node))
        json_fail(value, "must be %s, not null", wanted);
    else
        json_fail(value, "must be %s, not an %s", wanted, cJSON_IsArray(node) ? "array" : "object");
}

/* Whether the value is present and fits. One that is present and does not fit is an error. */
static bool expect(struct json value, bool fits, const char *wanted)
{
    if (json_present(value) && !fits)
        refuse(value, wanted);
    return json_present(value);
}

static bool expect_object(struct json value)
{
    return expect(value, json_is_object(value), "an object in { }");
}

struct json json_first_member(struct json object)
{
    return (struct json){object.file, expect_object(object) ? object.node->child : NULL};
}

const char *json_key(struct json member)
{
    return member.node->string;
}

static void refuse_key(struct json member, const char *const *known)
{
    struct suggestion suggestion = {.wrong = json_key(member)};
    for (size_t i = 0; known[i]; i++)
        suggestion_offer(&suggestion, known[i]);
    if (suggestion.best)
        json_fail(member, "unknown key%s", suggestion_hint(&suggestion));
    else
        json_fail(member, "unknown key; expected %s", choice_list(known).text);
}

void json_check_keys(struct json object, const char *const *known)
{
    JSON_EACH_MEMBER (member, object)
        if (choice_find(known, json_key(member)) < 0)
            refuse_key(member, known);
}

struct json json_member(struct json object, const char *key)
{
    if (!expect_object(object))
        return (struct json){object.file, NULL};
    return (struct json){object.file, cJSON_GetObjectItemCaseSensitive(object.node, key)};
}

struct json json_required(struct json object, const char *key)
{
    struct json member = json_member(object, key);
    if (json_present(object) && !member.node)
        json_fail(object, "the key '%s' is missing", key);
    return member;
}

struct json json_first(struct json array)
{
    bool usable = expect(array, json_is_array(array), "an array in [ ]");
    return (struct json){array.file, usable ? array.node->child : NULL};
}

struct json json_next(struct json value)
{
    return (struct json){value.file, value.node ? value.node->next : NULL};
}

size_t json_length(struct json array)
{
    size_t length = 0;
    JSON_EACH (element, array)
        length++;
    return length;
}

bool json_get_text(struct json value, const char **text)
{
    if (!expect(value, json_is_text(value), "text in quotes"))
        return false;
    *text = value.node->valuestring;
    return true;
}

bool json_get_name(struct json value, const char **text)
{
    if (json_is_text(value) && !*value.node->valuestring)
        json_fail(value, "must not be empty");
    return json_get_text(value, text);
}

bool json_get_bool(struct json value, bool *flag)
{
    if (!expect(value, cJSON_IsBool(value.node), "true or false"))
        return false;
    *flag = cJSON_IsTrue(value.node);
    return true;
}

/* NaN for anything but a number. */
static double number_of(struct json value)
{
    return json_present(value) && cJSON_IsNumber(value.node) ? value.node->valuedouble : NAN;
}

bool json_get_number(struct json value, double *number)
{
    if (!expect(value, isfinite(number_of(value)), "a number"))
        return false;
    *number = number_of(value);
    return true;
}

bool json_get_integer(struct json value, uint64_t least, uint64_t most, uint64_t *integer)
{
    if (most > JSON_LARGEST_INTEGER)
        most = JSON_LARGEST_INTEGER;
    char wanted[80];
    snprintf(wanted, sizeof wanted, "a whole number from %" PRIu64 " to %" PRIu64, least, most);

    double number = number_of(value);
    bool in_range = number >= (double)least && number <= (double)most;
    if (!expect(value, in_range && number == (double)(uint64_t)number, wanted))
        return false;
    *integer = (uint64_t)number;
    return true;
}

bool json_get_choice(struct json value, const char *const *choices, int *index)
{
    if (!expect(value, json_is_text(value), choice_list(choices).text))
        return false;
    int found = choice_find(choices, value.node->valuestring);
    if (found < 0)
        json_fail(value, "%s", choice_refusal(choices, value.node->valuestring).text);
    else
        *index = found;
    return found >= 0;
}
