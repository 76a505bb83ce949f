#include "roster.h"

#include "base/array.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static void add(const rti_federation_info *federation, void *context)
{
    struct roster *roster = context;
    char *name = strdup(federation->name);
    if (name && ARRAY_RESERVE(roster->entries, roster->capacity, roster->count + 1)) {
        roster->entries[roster->count++] = (struct roster_entry){name, federation->time_type};
        return;
    }
    free(name);
    roster->is_incomplete = true;
}

static rti_status keep_only(struct roster *roster, const char *name, struct error *error)
{
    size_t place = 0;
    while (place < roster->count && strcmp(roster->entries[place].name, name) != 0)
        place++;
    if (place == roster->count) {
        char names[600];
        roster_names(roster, names, sizeof names);
        return error_set(error, RTI_FEDERATION_EXECUTION_DOES_NOT_EXIST,
                         "no federation '%.300s'; rtiexec has %s", name, names);
    }
    struct roster_entry kept = roster->entries[place];
    roster->entries[place] = roster->entries[0];
    roster->entries[0] = kept;
    while (roster->count > 1)
        free(roster->entries[--roster->count].name);
    return RTI_OK;
}

rti_status roster_fetch(struct roster *roster, rti_federate *rti, const char *name,
                        struct error *error)
{
    *roster = (struct roster){0};
    rti_status status = rti_list_federations(rti, add, roster);
    if (status)
        return error_set(error, status, "%s", rti_error(rti));
    if (roster->is_incomplete)
        return error_no_memory(error);
    if (roster->count == 0)
        return error_set(
            error, RTI_FEDERATION_EXECUTION_DOES_NOT_EXIST,
            "rtiexec has no federation; 'rtiexec --realtime RATIO' paces those to come");
    return name ? keep_only(roster, name, error) : RTI_OK;
}

void roster_names(const struct roster *roster, char *text, size_t size)
{
    size_t length = 0;
    text[0] = '\0';
    for (size_t i = 0; i < roster->count && length < size; i++)
        length += (size_t)snprintf(text + length, size - length, "%s'%s'", i ? ", " : "",
                                   roster->entries[i].name);
}

void roster_free(struct roster *roster)
{
    for (size_t i = 0; i < roster->count; i++)
        free(roster->entries[i].name);
    free(roster->entries);
}
