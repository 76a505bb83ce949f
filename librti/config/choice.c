#include "config/choice.h"

#include "base/suggest.h"

#include <stdio.h>
#include <string.h>

int choice_find(const char *const *choices, const char *word)
{
    for (int i = 0; choices[i]; i++)
        if (strcmp(choices[i], word) == 0)
            return i;
    return -1;
}

struct choice_text choice_list(const char *const *choices)
{
    struct choice_text list = {""};
    for (size_t i = 0; choices[i]; i++) {
        const char *separator = choices[i + 1] ? ", " : " or ";
        size_t used = strlen(list.text);
        snprintf(list.text + used, sizeof list.text - used, "%s%s", i ? separator : "", choices[i]);
    }
    return list;
}

struct choice_text choice_refusal(const char *const *choices, const char *word)
{
    struct suggestion suggestion = {.wrong = word};
    for (size_t i = 0; choices[i]; i++)
        suggestion_offer(&suggestion, choices[i]);

    struct choice_text refusal;
    snprintf(refusal.text, sizeof refusal.text, "must be %.300s, not '%.80s'%.100s",
             choice_list(choices).text, word, suggestion_hint(&suggestion));
    return refusal;
}
