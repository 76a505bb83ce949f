/* rti pace: shows or changes the pace of a federation, without joining it. */
#include "command.h"

#include "pace/order.h"
#include "pace/report.h"
#include "pace/roster.h"

#include <poll.h>
#include <stdio.h>

/* Federates that run flat out say how far they have got only once they have heard of the order. */
enum { SETTLING_MS = 50 };

struct request {
    const struct command_line *line;
    const char *address;
    const char *federation;
    bool json;
    struct order order;
};

static int fail(const char *cause)
{
    fprintf(stderr, "rti pace: %s\n", cause);
    return EXIT_FAILURE;
}

static int change(rti_federate *rti, const struct request *request, const struct roster *roster)
{
    if (roster->count > 1) {
        char names[1024];
        roster_names(roster, names, sizeof names);
        return arguments_refuse(request->line, "give --federation with one of %s", names);
    }
    const struct roster_entry *federation = roster->entries;
    rti_time amount = {0};
    rti_pace before;
    if (order_read_amount(request->line, &request->order, federation->time_type, &amount))
        return EXIT_WRONG_CALL;
    if (rti_query_pace(rti, federation->name, &before) ||
        order_give(rti, federation->name, &request->order, amount))
        return fail(rti_error(rti));
    if (before.state == RTI_PACE_FREE || before.laggard_count > 0)
        poll(NULL, 0, SETTLING_MS);
    return EXIT_SUCCESS;
}

static int change_and_show(rti_federate *rti, const struct request *request)
{
    struct roster roster;
    struct error error;
    int status = EXIT_SUCCESS;
    if (roster_fetch(&roster, rti, request->federation, &error))
        status = fail(error.text);
    else if (request->order.kind != ORDER_SHOW)
        status = change(rti, request, &roster);
    for (size_t i = 0; status == EXIT_SUCCESS && i < roster.count; i++) {
        /* One that has just been let go may be over already. */
        rti_status shown = pace_report(rti, roster.entries[i].name, request->json, &error);
        if (shown == RTI_FEDERATION_EXECUTION_DOES_NOT_EXIST || shown == RTI_NOT_CONNECTED)
            fprintf(stderr, "rti pace: federation '%s' has ended\n", roster.entries[i].name);
        else if (shown)
            status = fail(error.text);
    }
    roster_free(&roster);
    return status;
}

static int carry_out(const struct request *request)
{
    rti_federate *rti = rti_open();
    rti_status connecting =
        rti_connect(rti, &(rti_connect_options){.address = request->address, .timeout = -1});
    int status;
    if (connecting == RTI_INVALID_LOCAL_SETTINGS_DESIGNATOR)
        status = arguments_refuse(request->line, "%s", rti_error(rti));
    else
        status = connecting ? fail(rti_error(rti)) : change_and_show(rti, request);
    rti_close(rti);
    return status;
}

int command_pace(int argc, char **argv)
{
    const char *usual = getenv("RTI_FEDERATION");
    struct request request = {.federation = usual && *usual ? usual : NULL};
    struct words operands = {0};
    const struct flag flags[] = {
        {"--address", "ADDRESS",
         "where rtiexec listens (default: $RTI_ADDRESS, else " RTI_DEFAULT_ADDRESS ")",
         .text = &request.address},
        {"--federation", "NAME", "which one (default: $RTI_FEDERATION, else the only one)",
         .text = &request.federation},
        {"--json", NULL, "print a line of JSON for each federation", .on = &request.json},
        {0},
    };
    const struct command_line line = {
        .name = "rti pace",
        .usage = "[ACTION] [OPTION]...",
        .summary = "Changes the pace of a running federation, and shows it with those who lag.\n\n"
                   "  show          only that, for each federation (the default)\n"
                   "  ratio RATIO   run at this much logical time per second; or just RATIO\n"
                   "  free          run as fast as it can\n"
                   "  pause         hold every federate at the paced time\n"
                   "  step AMOUNT   pause, and go on by this much logical time\n"
                   "  resume        end the pause",
        .notes = "'rti run --realtime' prints the address of its rtiexec.\n"
                 "Exit status: 0 if it was done, 1 if not, 2 for a wrong call.",
        .flags = flags,
        .operands = &operands,
    };
    request.line = &line;
    int status = order_refuse_negative(&line, argc, argv);
    if (status || !arguments_parse(&line, argc, argv, &status))
        return status;
    status = order_read(&line, &request.order);
    if (status == EXIT_SUCCESS)
        status = carry_out(&request);
    arguments_free(&line);
    return status;
}
