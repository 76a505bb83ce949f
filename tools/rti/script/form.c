#include "form.h"

#include "base/suggest.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_SLOTS = 8, LONGEST_FORM = 160 };

/* A form, taken apart. The slots point into `text`. */
struct shape {
    char text[LONGEST_FORM];
    const char *slots[MOST_SLOTS];
    size_t count;
    size_t least;
    size_t repeated;   /* how many of the last slots may be repeated together */
    const char *stamp; /* the slot before a final T, or NULL */
};

static void read_shape(const char *form, struct shape *shape)
{
    *shape = (struct shape){.repeated = strstr(form, "]...") ? 2 : strstr(form, "...") ? 1 : 0};
    snprintf(shape->text, sizeof shape->text, "%s", form);
    char *rest = shape->text;
    for (char *slot; shape->count < MOST_SLOTS && (slot = strtok_r(rest, " ", &rest));) {
        bool opens = slot[0] == '[';
        bool optional = opens || strchr(slot, ']');
        if (opens && !strchr(slot, ']') && shape->repeated < 2) {
            shape->stamp = slot + 1;
            return;
        }
        slot[strcspn(slot, ".]")] = '\0';
        shape->slots[shape->count++] = slot + opens;
        shape->least += !optional;
    }
}

size_t form_least(const char *form)
{
    struct shape shape;
    read_shape(form, &shape);
    return shape.least;
}

bool form_read_time(rti_time_type type, const char *text, rti_time *time)
{
    if (rti_time_parse(type, text, time) == RTI_OK)
        return true;
    if (rti_time_parse(RTI_TIME_FLOAT, text, time) != RTI_OK)
        return false;

    /* Whole numbers may be spelled 5.0 or 1e18. */
    long double value = strtold(text, NULL);
    if (value >= 0 && value < 0x1p63L && value == (long double)(int64_t)value)
        *time = rti_integer_time((int64_t)value);
    return true;
}

static bool choice_takes(const char *choice, const char *word)
{
    rti_time time;
    if (strcmp(choice, "T") == 0 || strcmp(choice, "L") == 0)
        return form_read_time(RTI_TIME_FLOAT, word, &time);
    return isupper((unsigned char)choice[0]) || strcmp(choice, word) == 0;
}

static rti_status check_word(const char *slot, const char *word, struct error *error)
{
    char choices[LONGEST_FORM];
    snprintf(choices, sizeof choices, "%s", slot);
    struct suggestion suggestion = {.wrong = word};
    char *rest = choices;
    for (char *choice; (choice = strtok_r(rest, "|", &rest));) {
        if (choice_takes(choice, word))
            return RTI_OK;
        if (islower((unsigned char)choice[0]))
            suggestion_offer(&suggestion, choice);
    }
    if (isupper((unsigned char)slot[0]) && !suggestion.best)
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "'%s' is not a time; write a number such as 2 or 0.5, or 'final'", word);
    return error_set(error, RTI_INVALID_ARGUMENT, "'%s' is not one of %s%s", word, slot,
                     suggestion_hint(&suggestion));
}

static rti_status take_stamp(const struct shape *shape, rti_time_type type,
                             struct arguments *arguments, struct error *error)
{
    if (!shape->stamp || arguments->count <= shape->least)
        return RTI_OK;
    const char *last = arguments->words[arguments->count - 1];
    if (check_word(shape->stamp, last, error) == RTI_OK)
        return error_set(error, RTI_INVALID_ARGUMENT, "'%s' needs a time after it", last);
    if (arguments->count < shape->least + 2 ||
        check_word(shape->stamp, arguments->words[arguments->count - 2], error) != RTI_OK)
        return RTI_OK;
    arguments->count -= 2;
    return form_read_time(type, last, &arguments->stamp) ? RTI_OK : check_word("T", last, error);
}

rti_status form_check(const char *name, const char *form, rti_time_type type,
                      struct arguments *arguments, struct error *error)
{
    struct shape shape;
    read_shape(form, &shape);
    if (take_stamp(&shape, type, arguments, error))
        return error->status;

    const char *space = form[0] ? " " : "";
    if (arguments->count < shape.least ||
        (shape.repeated && (arguments->count - shape.least) % shape.repeated))
        return error_set(error, RTI_INVALID_ARGUMENT, "too few words; write '%s %s'", name, form);
    for (size_t i = 0; i < arguments->count; i++) {
        if (i >= shape.count && !(shape.repeated && shape.count >= shape.repeated))
            return error_set(error, RTI_INVALID_ARGUMENT, "unexpected '%s'; write '%s%s%s'",
                             arguments->words[i], name, space, form);
        size_t slot = i;
        while (slot >= shape.count)
            slot -= shape.repeated;
        if (check_word(shape.slots[slot], arguments->words[i], error))
            return error->status;
    }
    return RTI_OK;
}
