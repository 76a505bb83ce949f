#include "labels.h"

#include <string.h>

enum {
    /* Each plant keeps a tally for every measure, so their number counts a hundredfold. */
    MOST_MEASURES = 5000,
    /* With a number after it, it is within the kernel's 64 characters. */
    LONGEST_STEM = 58,
};

struct label {
    char text[LONGEST_STEM + sizeof "_4294967295"];
};

bool labels_start(struct labels *labels, rti_sim_setup *setup, const rti_sim_measure *fixed)
{
    *labels = (struct labels){
        setup, .items = rti_sim_allocate(setup, MOST_MEASURES, sizeof(struct label))};
    for (; labels->items && fixed->name; fixed++)
        snprintf(labels->items[labels->count++].text, sizeof(struct label), "%s", fixed->name);
    return labels->items != NULL;
}

static bool is_letter_or_digit(char c)
{
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
}

/* Each run of other characters becomes one underscore. */
static struct label stem_of(const char *text)
{
    struct label stem = {{0}};
    size_t length = 0;
    for (; *text && length < LONGEST_STEM; text++) {
        if (is_letter_or_digit(*text))
            stem.text[length++] = *text;
        else if (length == 0 || stem.text[length - 1] != '_')
            stem.text[length++] = '_';
    }
    return stem;
}

static bool is_taken(const struct labels *labels, const struct label *label)
{
    for (uint32_t i = 0; i < labels->count; i++)
        if (strcmp(labels->items[i].text, label->text) == 0)
            return true;
    return false;
}

static struct label free_label(const struct labels *labels, const char *text)
{
    struct label stem = stem_of(text);
    struct label label = stem;
    for (uint32_t number = 2; is_taken(labels, &label); number++)
        snprintf(label.text, sizeof label.text, "%.*s_%u", LONGEST_STEM, stem.text, number);
    return label;
}

uint32_t labels_add(struct labels *labels, const rti_sim_measure *pattern, const char *plant,
                    const char *thing)
{
    if (labels->count == MOST_MEASURES) {
        rti_sim_refuse(labels->setup,
                       "the network would have more than %d results, which is the limit; give it "
                       "fewer resources or DISPOSE modules",
                       MOST_MEASURES);
        return 0;
    }
    char name[256];
    char help[256];
    snprintf(name, sizeof name, "%s %s %s", pattern->name, plant ? plant : "", thing);
    snprintf(help, sizeof help, "%s %s%s%s", pattern->help, thing, plant ? " in " : "",
             plant ? plant : "");
    struct label label = free_label(labels, name);
    labels->items[labels->count++] = label;
    return rti_sim_add_measure(labels->setup, label.text, help, pattern->kind);
}
