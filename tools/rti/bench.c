/* rti bench: reads the call, and runs the measurement that it asks for. */
#include "command.h"

#include "bench/floor.h"
#include "bench/merge.h"
#include "bench/realtime.h"
#include "bench/report.h"
#include "bench/workloads.h"
#include "config/choice.h"
#include "log/level.h"

#include <inttypes.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

enum { MOST_FEDERATES = 10000, MOST_BYTES = 64 << 20 };
enum { USUAL_HERTZ = 100, MOST_HERTZ = 100000, USUAL_SECONDS = 10, MOST_TIMED_GRANTS = 50000000 };

/* Times stay exact in a double, and a stream's bytes fit in 64 bits. */
static const uint64_t most_count = UINT64_C(100000000000);

/* The first five are in the order of enum workload. */
static const char *const subjects[] = {"lockstep", "traffic", "pingpong", "stream", "sparse",
                                       "memory",   "merge",   "realtime", "floor",  NULL};
enum { SUBJECT_MEMORY = WORKLOAD_SPARSE + 1, SUBJECT_MERGE, SUBJECT_REALTIME, SUBJECT_FLOOR };

static const char *const transports[] = {[HOST_TCP] = "tcp", [HOST_UNIX] = "unix", NULL};

static const char summary[] =
    "Measures a federation with one process per federate, and checks every message.\n"
    "\n"
    "Workloads:\n"
    "  lockstep  all advance one time unit at a time, K times\n"
    "  traffic   the same, each sending a timestamped update to all others in each step\n"
    "  pingpong  K round trips of an interaction between two federates\n"
    "  stream    one federate sends K updates to all others, in receive order\n"
    "  sparse    next message requests up to time K, with events at a tenth of the times\n"
    "  memory    the size of rtiexec and of a federate: idle, and over K steps of lockstep\n"
    "  merge     merging steps into rtiexec's future-time list, of up to K steps\n"
    "  realtime  how late K paced steps are granted, beside a bare timer loop\n"
    "  floor [WORKLOAD]\n"
    "            what the kernel alone costs for that exchange (default: lockstep)";

struct request {
    struct plan plan;
    bool merge;
    bool realtime;
    uint64_t hertz;
    bool floor;
    bool against_floor;
    bool json;
    uint64_t pairs;
    uint64_t idle_federates;
    const char *transport;
    int log_level;
};

/* Roughly a second's work. */
static uint64_t default_count(const struct plan *plan)
{
    uint64_t federates = plan->federates;
    uint64_t copies = (federates - 1) * (1 + plan->bytes / 1024);
    uint64_t count = 40000 / federates;
    if (plan->workload == WORKLOAD_TRAFFIC || plan->workload == WORKLOAD_PINGPONG)
        count /= 1 + copies / 16;
    else if (plan->workload == WORKLOAD_SPARSE)
        count /= 1 + copies / 160;
    else if (plan->workload == WORKLOAD_STREAM)
        count = 1000000 / copies;
    else if (plan->workload == WORKLOAD_SOAK)
        count *= 5;
    return count < 10 ? 10 : count;
}

/* Returns EXIT_SUCCESS or EXIT_WRONG_CALL, as do the next two. */
static int choose_workload(const struct command_line *line, struct request *request)
{
    const char *const *word = line->operands->items;
    request->floor = strcmp(*word, "floor") == 0;
    word += request->floor;
    const char *name = *word ? *word++ : subjects[WORKLOAD_LOCKSTEP];
    int subject = choice_find(subjects, name);
    if (subject < 0)
        return arguments_refuse(line, "the workload %s", choice_refusal(subjects, name).text);
    if (*word)
        return arguments_refuse(line, "give one workload, not also '%s'", *word);
    if (subject >= SUBJECT_MEMORY && (request->floor || request->against_floor))
        return arguments_refuse(line, "'%s' has no floor", name);
    request->merge = subject == SUBJECT_MERGE;
    request->realtime = subject == SUBJECT_REALTIME;
    request->plan.workload = subject >= SUBJECT_MEMORY ? WORKLOAD_SOAK : (enum workload)subject;
    request->plan.name = name;
    return EXIT_SUCCESS;
}

static int complete_size(const struct command_line *line, struct request *request)
{
    struct plan *plan = &request->plan;
    if (!plan->federates)
        plan->federates = request->realtime ? 8 : 2;
    if (!request->realtime)
        return request->hertz ? arguments_refuse(line, "--hertz is for realtime") : EXIT_SUCCESS;
    if (!request->hertz)
        request->hertz = USUAL_HERTZ;
    if (!plan->count)
        plan->count = USUAL_SECONDS * request->hertz;
    if ((plan->count + request->hertz) * plan->federates > MOST_TIMED_GRANTS)
        return arguments_refuse(line, "realtime times up to %d grants; give a lower --count",
                                MOST_TIMED_GRANTS);
    return EXIT_SUCCESS;
}

static int complete_plan(const struct command_line *line, struct request *request)
{
    struct plan *plan = &request->plan;
    int transport = choice_find(transports, request->transport);
    if (transport < 0)
        return arguments_refuse(line, "this version has no transport '%s'; use %s",
                                request->transport, choice_list(transports).text);
    if (plan->workload == WORKLOAD_PINGPONG && plan->federates != 2)
        return arguments_refuse(line, "pingpong takes 2 federates, not %" PRIu64, plan->federates);
    if (request->floor && request->against_floor)
        return arguments_refuse(line, "give 'floor' or --against-floor, not both");
    if (request->floor && (plan->host.log || request->log_level > LOG_OFF))
        return arguments_refuse(line, "the floor has no rtiexec, and so no log");
    if (request->merge && plan->count > LONGEST_LIST)
        return arguments_refuse(line, "merge takes a --count of up to %d", LONGEST_LIST);
    if (request->pairs && !request->against_floor)
        return arguments_refuse(line, "--pairs needs --against-floor");

    plan->host.transport = (enum host_transport)transport;
    plan->host.log_level = request->log_level < 0 ? NULL : log_level_names[request->log_level];
    if (!plan->count)
        plan->count = request->merge ? USUAL_LONGEST_LIST : default_count(plan);
    if (!request->pairs)
        request->pairs = LEAST_PAIRS;
    return EXIT_SUCCESS;
}

static rti_status measure_once(const struct request *request, struct error *error)
{
    struct figures figures;
    if ((request->floor ? floor_run : workloads_run)(&request->plan, &figures, error))
        return error->status;
    report_run(&request->plan, &figures, request->floor, request->json);
    return RTI_OK;
}

/* The two take turns to go first, so that neither gains from its place. */
static rti_status measure_pair(const struct plan *plan, bool floor_first, struct pair *pair,
                               struct error *error)
{
    if ((floor_first && floor_run(plan, &pair->floor, error)) ||
        workloads_run(plan, &pair->ours, error))
        return error->status;
    return floor_first ? RTI_OK : floor_run(plan, &pair->floor, error);
}

static rti_status measure_against_floor(const struct request *request, struct error *error)
{
    struct pair pairs[MOST_PAIRS];
    bool watched = isatty(STDERR_FILENO);
    rti_status status = RTI_OK;
    for (uint64_t i = 0; !status && i < request->pairs; i++) {
        if (watched)
            fprintf(stderr, "pair %" PRIu64 " of %" PRIu64 "\r", i + 1, request->pairs);
        status = measure_pair(&request->plan, i % 2, &pairs[i], error);
    }
    if (watched)
        fprintf(stderr, "%20s\r", "");
    if (status)
        return status;
    struct comparison comparison = compare_pairs(request->plan.workload, pairs, request->pairs);
    report_comparison(&request->plan, &comparison, request->json);
    return RTI_OK;
}

static rti_status measure_memory(const struct request *request, struct error *error)
{
    struct plan idle_plan = request->plan;
    idle_plan.workload = WORKLOAD_IDLE;
    idle_plan.federates = request->idle_federates;
    struct figures idle;
    struct figures soak;
    if (workloads_run(&idle_plan, &idle, error) || workloads_run(&request->plan, &soak, error))
        return error->status;
    report_memory(&request->plan, request->idle_federates, &idle, &soak, request->json);
    return RTI_OK;
}

static int measure(const struct request *request)
{
    struct error error;
    rti_status status;
    if (request->merge)
        status = merge_measure(request->plan.count, request->json, &error);
    else if (request->realtime)
        status = realtime_measure(&request->plan, request->hertz, request->json, &error);
    else if (request->plan.workload == WORKLOAD_SOAK)
        status = measure_memory(request, &error);
    else if (request->against_floor)
        status = measure_against_floor(request, &error);
    else
        status = measure_once(request, &error);
    if (status)
        fprintf(stderr, "rti bench: %s\n", error.text);
    return status ? EXIT_FAILURE : EXIT_SUCCESS;
}

int command_bench(int argc, char **argv)
{
    struct request request = {.plan = {.bytes = 64, .lookahead = 1, .patience = 60},
                              .idle_federates = 100,
                              .transport = "tcp",
                              .log_level = -1};
    struct plan *plan = &request.plan;
    const struct flag flags[] = {
        {"--federates", "N", "how many federates (default: 2; for realtime, 8)",
         .integer = &plan->federates, .least = 2, .most = MOST_FEDERATES},
        {"--count", "K", "the length of the run (default: about a second; for realtime, ten)",
         .integer = &plan->count, .least = 1, .most = most_count},
        {"--bytes", "B", "the size of a message (default: 64)", .integer = &plan->bytes, .least = 1,
         .most = MOST_BYTES},
        {"--lookahead", "L", "in steps (default: 1)", .integer = &plan->lookahead, .least = 1,
         .most = most_count},
        {"--hertz", "F", "the steps in a second of realtime (default: 100)",
         .integer = &request.hertz, .least = 1, .most = MOST_HERTZ},
        {"--transport", "NAME", "tcp (default) or unix", .text = &request.transport},
        {"--against-floor", NULL, "run it and its floor in turns, and give the median ratio",
         .on = &request.against_floor},
        {"--pairs", "P", "how many turns (default: 9)", .integer = &request.pairs,
         .least = LEAST_PAIRS, .most = MOST_PAIRS},
        {"--idle", "N", "how many idle federates 'memory' averages over (default: 100)",
         .integer = &request.idle_federates, .least = 1, .most = MOST_FEDERATES},
        {"--timeout", "SECONDS", "fail after this long without progress (default: 60)",
         .integer = &plan->patience, .least = 1},
        {"--log", "FILE", "write rtiexec's log there (default: no log)", .text = &plan->host.log},
        {"--log-level", "LEVEL", "how much to log", .choice = &request.log_level,
         .choices = log_level_names},
        {"--json", NULL, "print one JSON object", .on = &request.json},
        {0},
    };
    struct words operands = {0};
    const struct command_line line = {.name = "rti bench",
                                      .usage = "WORKLOAD [OPTION]...",
                                      .summary = summary,
                                      .flags = flags,
                                      .operands = &operands,
                                      .operand_name = "WORKLOAD",
                                      .least_operands = 1};
    int status;
    if (!arguments_parse(&line, argc, argv, &status))
        return status;
    status = choose_workload(&line, &request);
    if (status == EXIT_SUCCESS)
        status = complete_size(&line, &request);
    if (status == EXIT_SUCCESS)
        status = complete_plan(&line, &request);
    if (status == EXIT_SUCCESS)
        status = measure(&request);
    arguments_free(&line);
    return status;
}
