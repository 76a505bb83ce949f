/* Reading the modules of a network file. */
#ifndef FACTORY_MODULE_FILE_H
#define FACTORY_MODULE_FILE_H

#include "network.h"

/* Reads what kind of module the object is, and checks its keys. */
void module_declare(struct module *module, rti_json object);

/* Reads the rest, once all modules of all plants are declared. */
void module_read(struct module *module, const struct network *network, const struct plant *plant,
                 rti_sim_setup *setup);

/* Checks the keys of an object that may also have a comment, "about". */
void check_described(rti_json object, const char *const *keys);

#endif
