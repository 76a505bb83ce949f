#include "sim/condition/scanner.h"

#include "sim/times.h"

#include <stdarg.h>
#include <stdio.h>
#include <strings.h>

#define DIGITS "0123456789"
#define NAME_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ_" DIGITS
#define SPACES " \t\r\n"

/* How much of a long condition an error shows, on each side of the place. */
enum { CONTEXT = 70 };

static void skip(struct scanner *scanner, size_t length)
{
    scanner->at += length;
    scanner->at += strspn(scanner->at, SPACES);
}

void scanner_start(struct scanner *scanner, const struct model *model, const char *text,
                   struct error *error)
{
    *scanner = (struct scanner){model, error, text, text};
    skip(scanner, 0);
}

bool scanner_accept(struct scanner *scanner, const char *token)
{
    size_t length = strlen(token);
    bool is_name = strspn(token, NAME_LETTERS) > 0;
    if (scanner->error->status || strncasecmp(scanner->at, token, length) != 0 ||
        (is_name && strspn(scanner->at, NAME_LETTERS) != length))
        return false;
    skip(scanner, length);
    return true;
}

static struct word take(struct scanner *scanner, size_t length)
{
    struct word word;
    snprintf(word.text, sizeof word.text, "%.*s", (int)length, scanner->at);
    skip(scanner, length);
    return word;
}

struct word scanner_take_name(struct scanner *scanner)
{
    return take(scanner, strspn(scanner->at, NAME_LETTERS));
}

bool scanner_take_number(struct scanner *scanner, double *number)
{
    const char *start = scanner->at;
    if (strspn(start, DIGITS ".") == 0)
        return false;
    size_t length = strspn(start, NAME_LETTERS ".");
    if (strchr("eE", start[length - 1]) && (start[length] == '+' || start[length] == '-'))
        length += 1 + strspn(start + length + 1, NAME_LETTERS ".");
    struct word word = take(scanner, length);
    rti_time parsed = {0};
    if (length >= sizeof word.text || rti_time_parse(RTI_TIME_FLOAT, word.text, &parsed) ||
        !isfinite(parsed.real))
        scanner_fail(scanner, start, "'%s' is not a number", word.text);
    *number = parsed.real;
    return true;
}

static void add_place(const struct scanner *scanner, const char *place)
{
    struct error *error = scanner->error;
    const char *from = place - scanner->text > CONTEXT ? place - CONTEXT : scanner->text;
    char line[2 * CONTEXT + 1];
    snprintf(line, sizeof line, "%s", from);
    for (char *at = line; (at = strpbrk(at, SPACES)); at++)
        *at = ' ';
    error_format(error, RTI_INVALID_ARGUMENT, "column %td: %s\n    %s\n    %*s^",
                 place - scanner->text + 1, error->text, line, (int)(place - from), "");
}

static void add_measures(const struct model *model, struct error *error)
{
    error_format(error, error->status, "%s\n%s", error->text,
                 model->measure_count ? "The model's measures: " : "The model has no measures.");
    for (size_t i = 0; i < model->measure_count; i++)
        error_format(error, error->status, "%s%s%s", error->text, i > 0 ? ", " : "",
                     model->measures[i].name);
}

void scanner_fail(struct scanner *scanner, const char *place, const char *format, ...)
{
    struct error *error = scanner->error;
    if (error->status)
        return;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(error->text, sizeof error->text, format, arguments);
    va_end(arguments);
    add_place(scanner, place);
    add_measures(scanner->model, error);
}

void scanner_expect(struct scanner *scanner, const char *what)
{
    const char *at = scanner->at;
    size_t length = strspn(at, NAME_LETTERS);
    if (length == 0)
        length = strcspn(at, NAME_LETTERS SPACES);
    if (*at)
        scanner_fail(scanner, at, "expected %s, but found '%.*s'", what,
                     (int)(length < CONTEXT ? length : CONTEXT), at);
    else
        scanner_fail(scanner, at, "expected %s, but the condition ends", what);
}
