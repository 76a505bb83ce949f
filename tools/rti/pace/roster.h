/* The federations of an rtiexec. */
#ifndef PACE_ROSTER_H
#define PACE_ROSTER_H

#include "base/error.h"

#include <rti/rti.h>

struct roster_entry {
    char *name;
    rti_time_type time_type;
};

struct roster {
    struct roster_entry *entries;
    size_t count;
    size_t capacity;
    bool is_incomplete; /* memory ran out */
};

/* Lists the federation of that name, or all if it is NULL. It fails if there is none. Free the
 * roster whatever the result. */
rti_status roster_fetch(struct roster *roster, rti_federate *rti, const char *name,
                        struct error *error);

/* The names, in quotes and as far as they fit. */
void roster_names(const struct roster *roster, char *text, size_t size);

void roster_free(struct roster *roster);

#endif
