/* One word out of a fixed list, which ends with NULL. */
#ifndef CONFIG_CHOICE_H
#define CONFIG_CHOICE_H

struct choice_text {
    char text[512];
};

/* The word's index, or -1. */
int choice_find(const char *const *choices, const char *word);

/* "a, b or c" */
struct choice_text choice_list(const char *const *choices);

/* "must be a, b or c, not 'd'", with a guess at what was meant. */
struct choice_text choice_refusal(const char *const *choices, const char *word);

#endif
