#include "config/arguments.h"

#include "base/array.h"
#include "base/suggest.h"
#include "config/choice.h"

#include <rti/logical_time.h>
#include <rti/version.h>

#include <errno.h>
#include <float.h>
#include <inttypes.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { HELP_WIDTH = 80 };

static const struct flag implied_flags[] = {
    {.name = "--help", .help = "show this help"},
    {.name = "--version", .help = "show the version"},
    {0},
};

int arguments_refuse(const struct command_line *line, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    fprintf(stderr, "%s: ", line->name);
    vfprintf(stderr, format, arguments);
    fprintf(stderr, "\nTry '%s --help'.\n", line->name);
    va_end(arguments);
    return EXIT_WRONG_CALL;
}

static int label_width(const struct flag *flag)
{
    return (int)(strlen(flag->name) + (flag->value_name ? 1 + strlen(flag->value_name) : 0));
}

static int widest_label(const struct flag *flags, int widest)
{
    for (const struct flag *flag = flags; flag && flag->name; flag++)
        if (label_width(flag) > widest)
            widest = label_width(flag);
    return widest;
}

/* Prints each word after a space, from column `indent`, which the cursor is at. */
static void print_wrapped(const char *text, int indent)
{
    int column = indent;
    while (*text) {
        int length = (int)strcspn(text, " ");
        if (column > indent && column + 1 + length > HELP_WIDTH)
            column = printf("\n%*s", indent, "") - 1;
        column += printf(" %.*s", length, text);
        text += length;
        text += strspn(text, " ");
    }
    putchar('\n');
}

static void print_flags(const struct flag *flags, int width)
{
    for (const struct flag *flag = flags; flag && flag->name; flag++) {
        int indent =
            printf("  %s%s%s%*s ", flag->name, flag->value_name ? " " : "",
                   flag->value_name ? flag->value_name : "", width - label_width(flag), "");
        print_wrapped(flag->help, indent);
        if (flag->choices) {
            printf("%*s", indent, "");
            print_wrapped(choice_list(flag->choices).text, indent);
        }
    }
}

void arguments_print_flags(const struct flag *flags)
{
    print_flags(flags, widest_label(flags, 0));
}

static void print_help(const struct command_line *line)
{
    int width = widest_label(line->flags, widest_label(implied_flags, 0));
    printf("Usage: %s %s\n\n%s\n\nOptions:\n", line->name, line->usage, line->summary);
    print_flags(line->flags, width);
    print_flags(implied_flags, width);
    if (line->notes)
        printf("\n%s\n", line->notes);
}

/* --help and --version are answered whatever else is wrong with the call. */
static bool answer_implied_flag(const struct command_line *line, int argc, char *const *argv)
{
    for (int i = 1; i < argc && strcmp(argv[i], "--") != 0; i++) {
        if (strcmp(argv[i], "--help") == 0 || strcmp(argv[i], "-h") == 0) {
            print_help(line);
            return true;
        }
        if (strcmp(argv[i], "--version") == 0) {
            printf("%.*s (Escapement) %s\n", (int)strcspn(line->name, " "), line->name,
                   RTI_VERSION);
            return true;
        }
    }
    return false;
}

/* Like the other steps of reading, this returns 0 or an exit status. */
static int add_word(const struct command_line *line, struct words *words, const char *word)
{
    if (!ARRAY_RESERVE(words->items, words->capacity, words->count + 2)) {
        fprintf(stderr, "%s: out of memory\n", line->name);
        return EXIT_FAILURE;
    }
    words->items[words->count++] = word;
    return 0;
}

static int store_integer(const struct command_line *line, const struct flag *flag, const char *text)
{
    uint64_t most = flag->most ? flag->most : UINT64_MAX;
    errno = 0;
    uint64_t value = strtoull(text, NULL, 10);
    bool is_number = text[strspn(text, "0123456789")] == '\0';
    if (is_number && errno == 0 && value >= flag->least && value <= most) {
        *flag->integer = value;
        return 0;
    }
    if (flag->most || errno == ERANGE)
        return arguments_refuse(
            line, "%s must be a whole number from %" PRIu64 " to %" PRIu64 ", not '%s'", flag->name,
            flag->least, most, text);
    return arguments_refuse(line, "%s must be a whole number of at least %" PRIu64 ", not '%s'",
                            flag->name, flag->least, text);
}

int arguments_read_positive(const struct command_line *line, const char *what, const char *text,
                            double *number)
{
    /* This parser ignores the locale. The greatest number is its word "final". */
    rti_time parsed;
    if (rti_time_parse(RTI_TIME_FLOAT, text, &parsed) ||
        !(parsed.real > 0 && parsed.real < DBL_MAX))
        return arguments_refuse(line, "%s must be a finite number above 0, not '%s'", what, text);
    *number = parsed.real;
    return 0;
}

static int store_choice(const struct command_line *line, const struct flag *flag, const char *text)
{
    int index = choice_find(flag->choices, text);
    if (index < 0)
        return arguments_refuse(line, "%s %s", flag->name,
                                choice_refusal(flag->choices, text).text);
    *flag->choice = index;
    return 0;
}

static int store_value(const struct command_line *line, const struct flag *flag, const char *text)
{
    if (!text || !*text)
        return arguments_refuse(line, "%s needs a value: %s %s", flag->name, flag->name,
                                flag->value_name);
    if (flag->list)
        return add_word(line, flag->list, text);
    if (flag->integer)
        return store_integer(line, flag, text);
    if (flag->positive)
        return arguments_read_positive(line, flag->name, text, flag->positive);
    if (flag->choice)
        return store_choice(line, flag, text);
    *flag->text = text;
    return 0;
}

static const struct flag *find_flag(const struct flag *flags, const char *word)
{
    size_t length = strcspn(word, "=");
    for (const struct flag *flag = flags; flag && flag->name; flag++)
        if (strlen(flag->name) == length && strncmp(flag->name, word, length) == 0)
            return flag;
    return NULL;
}

static void offer_flags(struct suggestion *suggestion, const struct flag *flags)
{
    for (const struct flag *flag = flags; flag && flag->name; flag++)
        suggestion_offer(suggestion, flag->name);
}

static int refuse_unknown_flag(const struct command_line *line, const char *word)
{
    char name[256];
    snprintf(name, sizeof name, "%.*s", (int)strcspn(word, "="), word);
    struct suggestion suggestion = {.wrong = name};
    offer_flags(&suggestion, line->flags);
    offer_flags(&suggestion, implied_flags);
    return arguments_refuse(line, "unknown option '%s'%s", name, suggestion_hint(&suggestion));
}

/* Reads the flag at argv[*at], and moves on to its value if that is the next word. */
static int read_flag(const struct command_line *line, int argc, char *const *argv, int *at)
{
    const char *word = argv[*at];
    const char *equals = strchr(word, '=');
    const struct flag *flag = find_flag(line->flags, word);
    if (equals && (flag ? flag->on != NULL : find_flag(implied_flags, word) != NULL))
        return arguments_refuse(line, "%.*s takes no value", (int)(equals - word), word);
    if (!flag)
        return refuse_unknown_flag(line, word);
    if (flag->on) {
        *flag->on = true;
        return 0;
    }
    if (equals)
        return store_value(line, flag, equals + 1);

    /* In "--log --insecure" the value was forgotten; it is not a file of that name. */
    bool has_value = *at + 1 < argc && strncmp(argv[*at + 1], "--", 2) != 0;
    return store_value(line, flag, has_value ? argv[++*at] : NULL);
}

static int read_operand(const struct command_line *line, const char *word)
{
    if (!line->operands || (line->most_operands && line->operands->count == line->most_operands))
        return arguments_refuse(line, "unexpected argument '%s'", word);
    return add_word(line, line->operands, word);
}

static int read_words(const struct command_line *line, int argc, char *const *argv)
{
    bool flags_ended = false;
    for (int at = 1; at < argc; at++) {
        const char *word = argv[at];
        int status = 0;
        if (flags_ended || word[0] != '-' || word[1] == '\0')
            status = read_operand(line, word);
        else if (strcmp(word, "--") == 0)
            flags_ended = true;
        else
            status = read_flag(line, argc, argv, &at);
        if (status)
            return status;
    }
    if (line->operands && line->operands->count < line->least_operands)
        return arguments_refuse(line, "missing %s",
                                line->operand_name ? line->operand_name : "an argument");
    return 0;
}

bool arguments_parse(const struct command_line *line, int argc, char *const *argv, int *status)
{
    if (answer_implied_flag(line, argc, argv)) {
        *status = EXIT_SUCCESS;
        return false;
    }
    *status = read_words(line, argc, argv);
    if (*status)
        arguments_free(line);
    return *status == 0;
}

static void free_words(struct words *words)
{
    if (!words)
        return;
    free(words->items);
    *words = (struct words){0};
}

void arguments_free(const struct command_line *line)
{
    for (const struct flag *flag = line->flags; flag && flag->name; flag++)
        free_words(flag->list);
    free_words(line->operands);
}
