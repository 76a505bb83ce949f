/* rti script: plays each file against an rtiexec, and reports. */
#include "command.h"
#include "host.h"
#include "interrupt.h"
#include "script/events.h"
#include "script/play.h"
#include "script/report.h"
#include "script/verb.h"

#include "log/level.h"

#include <rti/federate.h>

struct script_request {
    struct words files;
    const char *address;
    struct host_options host;
    bool json;
    bool list_verbs;
};

static int fail(const char *cause)
{
    fprintf(stderr, "rti script: %s\n", cause);
    return EXIT_FAILURE;
}

static int play_files(const struct script_request *request, const struct venue *venue)
{
    struct script_report report;
    script_report_begin(&report, request->json);
    for (size_t i = 0; i < request->files.count && !interrupt_signal() && !ferror(stdout); i++) {
        struct verdict verdict;
        play_script(venue, request->files.items[i], &verdict);
        script_report_add(&report, request->files.items[i], &verdict);
    }
    if (!script_report_end(&report))
        return fail("out of memory");
    return report.failed ? EXIT_FAILURE : EXIT_SUCCESS;
}

static int play_at(const struct script_request *request, const char *address)
{
    struct venue venue = {.address = address, .caretaker = rti_open()};
    if (!venue.caretaker)
        return fail("out of memory");
    rti_status connecting =
        rti_connect(venue.caretaker, &(rti_connect_options){.address = address});
    struct error error;
    int status;
    if (connecting == RTI_INVALID_LOCAL_SETTINGS_DESIGNATOR) {
        fail(rti_error(venue.caretaker));
        status = EXIT_WRONG_CALL;
    } else if (connecting) {
        status = fail(rti_error(venue.caretaker));
    } else {
        status = interrupt_catch(&error) ? fail(error.text) : play_files(request, &venue);
    }
    rti_close(venue.caretaker);
    return status;
}

static int play_on_private_host(const struct script_request *request)
{
    struct error error;
    struct host host;
    if (host_start(&host, &request->host, &error))
        return fail(error.text);
    int status = play_at(request, host.address);
    return host_stop(&host, &error) ? fail(error.text) : status;
}

static int carry_out(const struct script_request *request, const struct command_line *line)
{
    if (request->list_verbs) {
        verb_print_all(stdout);
        event_print_all(stdout);
        return EXIT_SUCCESS;
    }
    if (request->files.count == 0)
        return arguments_refuse(line, "missing FILE");
    if (request->address && (request->host.log || request->host.log_level))
        return arguments_refuse(line, "the rtiexec at --address keeps its own log; give --log and "
                                      "--log-level to that rtiexec");
    return request->address ? play_at(request, request->address) : play_on_private_host(request);
}

int command_script(int argc, char **argv)
{
    struct script_request request = {.host.transport = HOST_TCP};
    int level = -1;
    const struct flag flags[] = {
        {"--address", "ADDRESS", "use this rtiexec, not a private one", .text = &request.address},
        {"--log", "FILE", "log the scripts to this SQLite file", .text = &request.host.log},
        {"--log-level", "LEVEL", "how much to log", .choice = &level, .choices = log_level_names},
        {"--json", NULL, "print the results as one JSON object", .on = &request.json},
        {"--verbs", NULL, "list the verbs and events of the language", .on = &request.list_verbs},
        {0},
    };
    const struct command_line line = {
        .name = "rti script",
        .usage = "[OPTION]... FILE...",
        .summary = "Plays several federates, one step at a time, and checks what each one sees.",
        .notes = "A script has one step a line, NAME VERB ARGUMENT... [fails ERROR], as in:\n"
                 "  A join\n"
                 "  A advance 5\n"
                 "  A expect grant 5\n"
                 "  A advance 4 fails LogicalTimeAlreadyPassed",
        .flags = flags,
        .operands = &request.files,
        .operand_name = "FILE"};
    int status;
    if (!arguments_parse(&line, argc, argv, &status))
        return status;
    request.host.log_level = level < 0 ? NULL : log_level_names[level];
    status = carry_out(&request, &line);
    arguments_free(&line);
    interrupt_pass_on();
    return status;
}
