#include "call.h"

#include "subject.h"

#include <stdlib.h>
#include <string.h>

static const char *const own_flags[] = {"--log", "--log-level", NULL};
static const char *const switches[] = {"--json",    "--publish", "--self-check", "--help", "-h",
                                       "--version", NULL};

static bool is_among(const char *word, const char *const *flags)
{
    size_t length = strcspn(word, "=");
    for (; *flags; flags++)
        if (strlen(*flags) == length && strncmp(*flags, word, length) == 0)
            return true;
    return false;
}

/* By the rule of arguments_parse(), if the flag at `at` takes a value. */
static bool is_before_value(int argc, char *const *argv, int at)
{
    return !strchr(argv[at], '=') && at + 1 < argc && strncmp(argv[at + 1], "--", 2) != 0;
}

/* The place of the first word that is no flag and no value, or 0. The word after a model's flag
 * may be either, so it is taken only if it names a model, and for lack of another. */
static int find_subject(int argc, char *const *argv)
{
    int doubtful = 0;
    for (int at = 1; at < argc; at++) {
        const char *word = argv[at];
        if (strcmp(word, "--") == 0)
            return at + 1 < argc ? at + 1 : doubtful;
        if (word[0] != '-' || word[1] == '\0')
            return at;
        if (is_among(word, switches) || !is_before_value(argc, argv, at))
            continue;
        at++;
        if (!doubtful && subject_is_model(argv[at]))
            doubtful = at;
    }
    return doubtful;
}

static bool make_room(struct words *words, int argc)
{
    words->capacity = (size_t)argc + 1;
    words->items = calloc(words->capacity, sizeof *words->items);
    return words->items != NULL;
}

static void add(struct words *words, const char *word)
{
    words->items[words->count++] = word;
}

bool run_call_sort(struct run_call *call, int argc, char *const *argv)
{
    *call = (struct run_call){0};
    if (!make_room(&call->own, argc) || !make_room(&call->passed, argc))
        return false;
    int subject = find_subject(argc, argv);
    bool flags_ended = false;
    add(&call->own, argv[0]);
    for (int at = 1; at < argc; at++) {
        flags_ended |= strcmp(argv[at], "--") == 0;
        if (at == subject) {
            call->subject = argv[at];
        } else if (flags_ended || !is_among(argv[at], own_flags)) {
            add(&call->passed, argv[at]);
        } else {
            add(&call->own, argv[at]);
            if (is_before_value(argc, argv, at))
                add(&call->own, argv[++at]);
        }
    }
    return true;
}

bool run_call_has(const struct words *words, const char *const *flags)
{
    for (size_t i = 0; i < words->count && strcmp(words->items[i], "--") != 0; i++)
        if (is_among(words->items[i], flags))
            return true;
    return false;
}

void run_call_free(struct run_call *call)
{
    free(call->own.items);
    free(call->passed.items);
}
