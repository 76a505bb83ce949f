/* What rtiexec is told by its flags and its configuration file. */
#ifndef RTIEXEC_SETTINGS_H
#define RTIEXEC_SETTINGS_H

#include "config/arguments.h"
#include "config/json.h"
#include "core/limits.h"
#include "log/log.h"

struct listen_address {
    const char *text;
    struct json source; /* absent unless the address comes from the file */
    const char *bound;  /* what to tell federates, once rtiexec listens there */
};

struct settings {
    struct listen_address *addresses; /* at least one */
    size_t address_count;
    size_t address_capacity;
    bool insecure;
    double ratio; /* of each new federation; 0 for none */
    struct limits limits;
    struct log_settings log;
    bool log_is_named; /* by the user, so no other file may take its place */

    /* What the texts above point into, besides argv. */
    struct json_file file;
    char *log_path;
};

/* Returns true if rtiexec should run. Otherwise it has printed the help, the version or an error,
 * and `*status` is the exit status. The settings are to be freed in any case, and must not move. */
bool settings_read(struct settings *settings, int argc, char **argv, int *status);

/* Reports an address that makes no sense as an error of where it came from. Returns the exit
 * status. */
int settings_refuse_address(const struct listen_address *address, const char *cause);

void settings_free(struct settings *settings);

#endif
