#include "config/json_source.h"

#include <stdbool.h>
#include <string.h>

#define PUNCTUATION "{}[],:"

/* cJSON takes every control character for space. */
static bool is_space(char c)
{
    return c > 0 && c <= ' ';
}

static const char *skip_space(const char *at)
{
    while (is_space(*at))
        at++;
    return at;
}

/* From an opening quote to the closing one, or to the end of the text. */
static const char *closing_quote(const char *at)
{
    for (at++; *at && *at != '"'; at++)
        if (*at == '\\' && at[1])
            at++;
    return at;
}

/* A token is a string, a punctuation mark, or a run of anything else. */
static const char *next_token(const char *at)
{
    if (*at == '"') {
        at = closing_quote(at);
        at += *at == '"';
    } else if (*at && strchr(PUNCTUATION, *at)) {
        at++;
    } else {
        while (*at && !is_space(*at) && !strchr(PUNCTUATION "\"", *at))
            at++;
    }
    return skip_space(at);
}

const char *json_source_value(const char *text, size_t index)
{
    const char *at = skip_space(text);
    for (; *at; at = next_token(at)) {
        if (strchr("}],", *at))
            continue;
        if (index-- == 0)
            break;
        if (*next_token(at) == ':')
            at = next_token(next_token(at));
    }
    return at;
}

/* cJSON reads a broken \u escape as a NUL, which would cut the string short. */
static const char *escape_fault(const char *escape)
{
    bool is_unicode = escape[0] == 'u' && strspn(escape + 1, "0123456789abcdefABCDEF") >= 4;
    if (is_unicode)
        return strncmp(escape, "u0000", 5) == 0 ? "text cannot hold \\u0000" : NULL;
    if (escape[0] && strchr("\"\\/bfnrt", escape[0]))
        return NULL;
    return "a backslash that starts no escape; write it as \\\\";
}

static const char *string_fault(const char *at)
{
    for (at++; *at != '"'; at++) {
        if (*at == '\0' || *at == '\n')
            return "the closing quote is missing";
        const char *cause = *at == '\\' ? escape_fault(++at) : NULL;
        if (cause)
            return cause;
    }
    return NULL;
}

struct json_fault json_source_check_strings(const char *text)
{
    for (const char *at = skip_space(text); *at; at = next_token(at))
        if (*at == '"' && string_fault(at))
            return (struct json_fault){at, string_fault(at)};
    return (struct json_fault){0};
}

static bool starts_with(const char *text, const char *start)
{
    return strncmp(text, start, strlen(start)) == 0;
}

static bool is_comment(const char *at)
{
    return *at == '#' || starts_with(at, "//") || starts_with(at, "/*");
}

/* The mistakes that people make by hand. */
static const char *token_fault(const char *at)
{
    const char *next = next_token(at);
    if (is_comment(at))
        return "JSON has no comments";
    if (*at == '\'' || starts_with(at, "\u201c") || starts_with(at, "\u2018"))
        return "text and keys need plain double quotes (\")";
    if (starts_with(at, "\u00a0"))
        return "a no-break space; use a plain one";
    if (*at == ',' && (*next == '}' || *next == ']'))
        return "a comma with nothing after it; remove it";
    if (*next == ':' && !strchr(PUNCTUATION "\"", *at))
        return "a key needs double quotes";
    if (*at == '"' && string_fault(at))
        return string_fault(at);
    if (*next == '"' && !strchr("{[,:", *at))
        return "a comma or a colon is missing";
    return NULL;
}

struct json_fault json_source_explain(const char *text, const char *stop)
{
    const char *last = skip_space(text);
    if (!*last)
        return (struct json_fault){text, "the file is empty"};

    for (const char *at = last; *at && at <= stop; at = next_token(at)) {
        if (token_fault(at))
            return (struct json_fault){at, token_fault(at)};
        last = at;
    }
    if (*skip_space(stop) == '\0')
        return (struct json_fault){last, "the file ends too soon; is a } or ] missing?"};
    return (struct json_fault){last, "unexpected text"};
}
