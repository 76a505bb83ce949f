#include "federation.h"

#include "complain.h"
#include "plan.h"
#include "supervise.h"

#include "../interrupt.h"

#include <rti/rti.h>

#include <stdlib.h>

typedef rti_status federation_service(rti_federate *federate, const struct run_plan *plan);

static rti_status create(rti_federate *federate, const struct run_plan *plan)
{
    rti_create_options options = {.federation = plan->federation,
                                  .time_type = plan->time_type,
                                  .fom_files = (const char *const *)plan->modules};
    return rti_create_federation(federate, &options);
}

static rti_status destroy(rti_federate *federate, const struct run_plan *plan)
{
    return rti_destroy_federation(federate, plan->federation);
}

/* The connection lasts for the one call, so that the library has no thread when we fork. */
static rti_status call(federation_service *service, const struct run_plan *plan,
                       const struct host *host, struct error *error)
{
    rti_federate *federate = rti_open();
    if (!federate)
        return error_no_memory(error);
    rti_status status =
        rti_connect(federate, &(rti_connect_options){.address = host->address, .timeout = -1});
    if (!status)
        status = service(federate, plan);
    if (status)
        error_format(error, status, "%s", rti_error(federate));
    rti_close(federate);
    return status;
}

static int run_programs(const struct run_plan *plan, const struct host *host)
{
    const struct lineup lineup = {
        .programs = plan->programs, .count = plan->program_count, .federation = plan->federation};
    struct error error;
    if ((plan->modules && call(create, plan, host, &error)) || supervise(&lineup, host, &error))
        return complain(&error);

    /* This is for the log alone. A program may have destroyed the federation already. */
    call(destroy, plan, host, &error);
    return EXIT_SUCCESS;
}

static int run_on_private_host(const struct run_plan *plan, const struct host_options *options)
{
    struct error error;
    struct host host;
    if (interrupt_catch(&error) || host_start(&host, options, &error))
        return complain(&error);
    if (options->ratio > 0)
        host_offer_pace(&host);
    int status = run_programs(plan, &host);
    return host_stop(&host, &error) ? complain(&error) : status;
}

int federation_run(const char *path, const struct words *modules,
                   const struct host_options *options)
{
    struct run_plan plan;
    int status = run_plan_read(&plan, path, modules) ? complain(&plan.file.error)
                                                     : run_on_private_host(&plan, options);
    run_plan_free(&plan);
    return status;
}
