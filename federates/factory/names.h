/* The names that a network file gives to its types, plants, resources and modules. */
#ifndef FACTORY_NAMES_H
#define FACTORY_NAMES_H

#include <rti/sim.h>

/* In place of an index. */
#define NONE UINT32_MAX

struct names {
    const char *what;   /* such as "plant", for messages */
    const char **items; /* ends with NULL */
    uint32_t count;
};

/* Makes room for one name for each element of the array, of which there may be `most`. Returns
 * false if the run is refused. */
bool names_start(struct names *names, rti_sim_setup *setup, rti_json array, uint32_t most,
                 const char *what);

/* Adds the name that the value gives, which has to be new. */
void names_add(struct names *names, rti_json value);

/* The index of the name, or NONE. */
uint32_t names_find(const struct names *names, const char *name);

/* The index of the name that the value gives. NONE if the value is absent, or after an error. */
uint32_t names_read(const struct names *names, rti_json value);

#endif
