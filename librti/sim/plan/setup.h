/* The shape of a model after its parameters: what `configure` has said. */
#ifndef PLAN_SETUP_H
#define PLAN_SETUP_H

#include "base/list.h"
#include "config/arguments.h"
#include "sim/plan/links.h"
#include "sim/plan/model.h"
#include "sim/random.h"

/* The nearest of the statuses. */
#define BAD_INPUT_FILE RTI_ERROR_READING_FDD

/* As rti_sim_set_stop() was given it. */
struct model_stop {
    rti_sim_predicate *predicate;
    const char *const *inputs;
    bool is_stable;
};

/* What the model says in place of a run. */
struct answer {
    FILE *stream; /* open during `configure` */
    char *text;   /* NULL if the model is to run */
    size_t size;
};

struct rti_sim_setup {
    uint32_t lps;
    double until;
    double step; /* 0 if the model gives none */
    struct links links;
    struct model_stop stop;
    struct answer answer;

    struct model *model;
    const struct words *settings; /* each --set, during `configure` */
    rti_random random;
    struct list blocks;
    struct list files;
    struct error refusal;
};

/* Runs `configure`, and checks what it leaves. A bad input file is BAD_INPUT_FILE, and any
 * other refusal RTI_INVALID_ARGUMENT. Free the setup whatever the result. */
rti_status setup_configure(rti_sim_setup *setup, struct model *model, const struct words *settings,
                           uint64_t seed, struct error *error);

/* Adds the contents of the files that were read. */
uint64_t setup_hash_files(const rti_sim_setup *setup, uint64_t hash);
bool setup_has_read(const rti_sim_setup *setup, const char *path);

/* A zeroed one may be freed. */
void setup_free(rti_sim_setup *setup);

#endif
