/* A federation file, read and checked. docs/commands.md describes it. */
#ifndef RUN_PLAN_H
#define RUN_PLAN_H

#include "program.h"

#include "../path.h"

#include "config/arguments.h"
#include "config/json.h"

#include <rti/logical_time.h>

struct run_plan {
    struct json_file file; /* holds the texts, and the error */
    struct path_stem stem;
    const char *federation;
    rti_time_type time_type;
    char **modules; /* from the current folder, up to a NULL; NULL if there are none */
    struct program *programs;
    size_t program_count;
};

/* `modules`, if there are any, replace those of the file. On failure `plan->file.error` says why.
 * Free the plan whatever the result. */
rti_status run_plan_read(struct run_plan *plan, const char *path, const struct words *modules);

void run_plan_free(struct run_plan *plan);

#endif
