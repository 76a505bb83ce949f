#include "names.h"

#include <string.h>

enum { LONGEST_NAME = 80 };

bool names_start(struct names *names, rti_sim_setup *setup, rti_json array, uint32_t most,
                 const char *what)
{
    size_t length = rti_json_length(array);
    if (length > most)
        rti_json_fail(array, "there are %zu %ss, and the limit is %u", length, what, most);
    *names = (struct names){what, .items = rti_sim_allocate(setup, length + 1, sizeof(char *))};
    return !rti_sim_is_refused(setup);
}

static bool has_control_character(const char *name)
{
    for (; *name; name++)
        if ((unsigned char)*name < ' ')
            return true;
    return false;
}

void names_add(struct names *names, rti_json value)
{
    const char *name;
    if (!rti_json_text(value, &name))
        return;
    if (!*name || strlen(name) > LONGEST_NAME || has_control_character(name))
        rti_json_fail(value,
                      "a name must be 1 to %d bytes, with no line break or other control character",
                      LONGEST_NAME);
    else if (names_find(names, name) != NONE)
        rti_json_fail(value, "an earlier %s is named '%s' too; give each its own name", names->what,
                      name);
    else
        names->items[names->count++] = name;
}

uint32_t names_find(const struct names *names, const char *name)
{
    for (uint32_t i = 0; i < names->count; i++)
        if (strcmp(names->items[i], name) == 0)
            return i;
    return NONE;
}

uint32_t names_read(const struct names *names, rti_json value)
{
    uint32_t index = NONE;
    rti_json_name(value, names->what, names->items, &index);
    return index;
}
