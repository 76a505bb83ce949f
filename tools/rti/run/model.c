#include "model.h"

#include "call.h"
#include "complain.h"
#include "consult.h"
#include "guests.h"
#include "supervise.h"

#include "../interrupt.h"

#include <stdio.h>
#include <stdlib.h>

struct label {
    char name[32];
    char index[24];
};

/* The programs of a run, and the texts that they point to. */
struct federates {
    struct program *programs;
    struct label *labels;
    size_t count;
};

static bool list_federates(struct federates *federates, const struct subject *model,
                           const struct words *flags, const struct host *host)
{
    federates->programs = calloc(federates->count, sizeof *federates->programs);
    federates->labels = calloc(federates->count, sizeof *federates->labels);
    if (!federates->programs || !federates->labels)
        return false;
    for (size_t i = 0; i < federates->count; i++) {
        struct label *label = &federates->labels[i];
        snprintf(label->name, sizeof label->name, "federate %zu", i);
        snprintf(label->index, sizeof label->index, "%zu", i);
        const char *ours[] = {"--index", label->index, host->pid ? "--address" : NULL,
                              host->address, NULL};
        federates->programs[i] =
            (struct program){.name = label->name, .command = subject_command(model, ours, flags)};
        if (!federates->programs[i].command)
            return false;
    }
    return true;
}

static void free_federates(struct federates *federates)
{
    for (size_t i = 0; federates->programs && i < federates->count; i++)
        free(federates->programs[i].command);
    free(federates->programs);
    free(federates->labels);
}

static int run_federates(const struct subject *model, const struct words *flags, size_t count,
                         const struct host *host)
{
    struct error error;
    struct federates federates = {.count = count};
    if (list_federates(&federates, model, flags, host))
        supervise(&(struct lineup){federates.programs, count, .is_model = true}, host, &error);
    else
        error_no_memory(&error);
    free_federates(&federates);
    return error.status ? complain(&error) : EXIT_SUCCESS;
}

int model_run(const struct subject *model, const struct words *flags,
              const struct host_options *options)
{
    size_t count = 0;
    int status = consult_check(model, flags, &count);
    if (status != EXIT_SUCCESS)
        return status;

    struct error error;
    struct host host = {.output = -1};
    if (interrupt_catch(&error) || (options && host_start(&host, options, &error)))
        return complain(&error);
    if (host.pid && run_call_has(flags, FLAGS("--realtime")))
        host_offer_pace(&host);
    status = run_federates(model, flags, count, &host);
    if (status == EXIT_SUCCESS && host.pid)
        guests_await(&host);
    return host_stop(&host, &error) ? complain(&error) : status;
}
