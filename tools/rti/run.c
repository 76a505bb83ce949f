/* rti run: a private rtiexec, a federation in it, and the programs that a file lists. */
#include "command.h"
#include "interrupt.h"
#include "run/outlet.h"
#include "run/supervise.h"

#include "log/level.h"

#include <rti/rti.h>

#include <stdio.h>
#include <string.h>
#include <unistd.h>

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

/* Through an outlet, as standard error may be the same stalled pipe that the output was. */
static int fail(const struct error *error)
{
    char line[sizeof error->text + 16];
    snprintf(line, sizeof line, "rti run: %s\n", error->text);
    outlet_write(&(struct outlet){.descriptor = STDERR_FILENO}, line, strlen(line));
    return EXIT_FAILURE;
}

static int run_federation(const struct run_plan *plan, const struct host *host)
{
    struct error error;
    if ((plan->modules && call(create, plan, host, &error)) || supervise(plan, host, &error))
        return fail(&error);

    /* This is for the log alone. A program may have destroyed the federation already. */
    call(destroy, plan, host, &error);
    return EXIT_SUCCESS;
}

static int run_on_private_host(const struct run_plan *plan, const struct host_options *options)
{
    struct error error;
    struct host host;
    if (interrupt_catch(&error) || host_start(&host, options, &error))
        return fail(&error);
    int status = run_federation(plan, &host);
    return host_stop(&host, &error) ? fail(&error) : status;
}

int command_run(int argc, char **argv)
{
    struct words files = {0};
    struct words modules = {0};
    struct host_options options = {.transport = HOST_TCP};
    int level = -1;
    const struct flag flags[] = {
        {"--fom", "FILE", "a FOM module, in place of those in the file; may be repeated",
         .list = &modules},
        {"--log", "FILE", "log the run to this SQLite file", .text = &options.log},
        {"--log-level", "LEVEL", "how much to log", .choice = &level, .choices = log_level_names},
        {0},
    };
    const struct command_line line = {
        .name = "rti run",
        .usage = "FEDERATION.json [OPTION]...",
        .summary =
            "Starts a private rtiexec and the programs that the file lists, and shows their\n"
            "output. If one fails, all are stopped.",
        .notes = "A federation file, whose paths start at its own folder:\n"
                 "  {\"federation\": \"cars\", \"fom\": [\"cars.xml\"], \"time\": \"float\",\n"
                 "   \"federates\": [{\"name\": \"hare\", \"command\": [\"./car\", \"20\"],\n"
                 "                  \"env\": {\"SEED\": \"1\"}, \"directory\": \".\"}]}\n"
                 "Each program gets RTI_ADDRESS, RTI_FEDERATION, RTI_FEDERATE_NAME and\n"
                 "RTI_FEDERATE_COUNT.",
        .flags = flags,
        .operands = &files,
        .operand_name = "FEDERATION.json",
        .least_operands = 1,
    };
    int status;
    if (!arguments_parse(&line, argc, argv, &status))
        return status;
    if (files.count > 1) {
        status = arguments_refuse(&line, "unexpected argument '%s'%s", files.items[1],
                                  modules.count ? "; give --fom once for each module" : "");
        arguments_free(&line);
        return status;
    }
    options.log_level = level < 0 ? NULL : log_level_names[level];

    struct run_plan plan;
    if (run_plan_read(&plan, files.items[0], &modules))
        status = fail(&plan.file.error);
    else
        status = run_on_private_host(&plan, &options);
    run_plan_free(&plan);
    arguments_free(&line);
    interrupt_pass_on();
    return status;
}
