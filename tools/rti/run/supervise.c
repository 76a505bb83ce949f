#include "supervise.h"

#include "keeper.h"
#include "relay.h"

#include "../child.h"
#include "../interrupt.h"

#include "base/clock.h"

#include <errno.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

struct job {
    const struct program *program;
    struct keeper keeper;
    struct relay out;
    struct relay err;
};

/* What poll() watches: first the run's own descriptors, then those of each job. */
enum { WAIT_INTERRUPT, WAIT_HOST, WAIT_READER, RUN_WAITS };
enum { WAIT_OUT, WAIT_ERR, WAIT_KEEPER, JOB_WAITS };

/* Programs that end together are not worth a word. */
enum { QUIET_MS = 5000 };

/* For the rest of a model's federates to end, once one has failed. */
enum { PATIENCE_SECONDS = 1 };

struct run {
    const struct lineup *lineup;
    const struct host *host;
    struct job *jobs;
    size_t count; /* of those whose start was tried */
    struct pollfd *waits;
    struct outlet out;
    struct outlet err;
    bool stopping;
    instant patience;    /* when to stop them; INSTANT_NEVER while none has failed */
    size_t last_running; /* how many ran when that was last said */
    struct error cause;  /* of the first failure */
};

static bool has_failed(const struct run *run)
{
    return run->cause.status != RTI_OK;
}

/* Returns 0 or an errno value, as does the next. */
static int start_labelled(struct run *run, struct job *job)
{
    const struct program *program = job->program;
    char count[32];
    snprintf(count, sizeof count, "%zu", run->lineup->count);
    const struct variable preset[] = {
        {"RTI_ADDRESS", run->host->address},
        {"RTI_FEDERATION", run->lineup->federation},
        {"RTI_FEDERATE_NAME", program->name},
        {"RTI_FEDERATE_COUNT", count},
        /* The program sees a terminal, but colours do not belong in a file. */
        {isatty(STDOUT_FILENO) ? NULL : "TERM", "dumb"},
        {0},
    };

    int out = relay_open(&job->out, program->name, &run->out, true);
    if (out < 0)
        return errno;
    int err = relay_open(&job->err, program->name, &run->err, false);
    int cause = err < 0 ? errno : keeper_start(&job->keeper, program, preset, out, err);
    close(out);
    if (err >= 0)
        close(err);
    return cause;
}

static int start_job(struct run *run, const struct program *program)
{
    struct job *job = &run->jobs[run->count++];
    *job =
        (struct job){.program = program, .keeper.reports = -1, .out.source = -1, .err.source = -1};
    if (run->lineup->is_model)
        return keeper_start(&job->keeper, program, NO_VARIABLES, STDOUT_FILENO, STDERR_FILENO);
    return start_labelled(run, job);
}

static void start_jobs(struct run *run)
{
    for (size_t i = 0; i < run->lineup->count && !has_failed(run) && !interrupt_signal(); i++) {
        const struct program *program = &run->lineup->programs[i];
        int cause = start_job(run, program);
        if (cause)
            error_format(&run->cause, RTI_INTERNAL_ERROR, "cannot start '%s': %s%s", program->name,
                         strerror(cause),
                         cause == EMFILE ? "; raise the limit with ulimit -n" : "");
    }
}

static struct pollfd *waits_of(const struct run *run, size_t job)
{
    return &run->waits[RUN_WAITS + job * JOB_WAITS];
}

static size_t running_programs(const struct run *run)
{
    size_t count = 0;
    for (size_t i = 0; i < run->count; i++)
        count += !run->jobs[i].keeper.program_ended;
    return count;
}

static void say_names(struct run *run, const char *before, bool ended)
{
    for (size_t i = 0; i < run->count; i++) {
        const char *name = run->jobs[i].program->name;
        if (run->jobs[i].keeper.program_ended == ended) {
            outlet_write(&run->err, before, strlen(before));
            outlet_write(&run->err, name, strlen(name));
            before = ", ";
        }
    }
}

/* Those that are left may be waiting for one that has ended, as at a start barrier. */
static void say_who_is_left(struct run *run)
{
    run->last_running = running_programs(run);
    say_names(run, "rti run: ended: ", true);
    say_names(run, "; still running: ", false);
    outlet_write(&run->err, "\n", 1);
}

static int longest_wait_ms(const struct run *run)
{
    if (run->stopping)
        return -1;
    if (run->patience != INSTANT_NEVER)
        return (int)(clock_remaining(run->patience) / MILLISECOND) + 1;
    return running_programs(run) < run->last_running ? QUIET_MS : -1;
}

/* A negative descriptor is skipped, and with no events poll() still tells of a closed other end. */
static void await_news(struct run *run)
{
    struct pollfd *waits = run->waits;
    waits[WAIT_INTERRUPT] = (struct pollfd){run->stopping ? -1 : interrupt_descriptor(), POLLIN, 0};
    waits[WAIT_HOST] = (struct pollfd){.fd = run->stopping ? -1 : run->host->output};
    waits[WAIT_READER] = (struct pollfd){.fd = run->stopping ? -1 : run->out.descriptor};
    for (size_t i = 0; i < run->count; i++) {
        waits = waits_of(run, i);
        waits[WAIT_OUT] = (struct pollfd){run->jobs[i].out.source, POLLIN, 0};
        waits[WAIT_ERR] = (struct pollfd){run->jobs[i].err.source, POLLIN, 0};
        waits[WAIT_KEEPER] = (struct pollfd){run->jobs[i].keeper.reports, POLLIN, 0};
    }
    int ready = poll(run->waits, RUN_WAITS + run->count * JOB_WAITS, longest_wait_ms(run));
    if (ready == 0 && run->patience == INSTANT_NEVER)
        say_who_is_left(run);
    if (ready >= 0 || errno == EINTR)
        return;

    /* Blind, we can still stop the programs and wait for their keepers. */
    if (!has_failed(run))
        error_format(&run->cause, RTI_INTERNAL_ERROR, "cannot watch the programs: %s",
                     strerror(errno));
    for (size_t i = 0; run->stopping && i < run->count; i++)
        waits_of(run, i)[WAIT_KEEPER].revents = run->jobs[i].keeper.reports < 0 ? 0 : POLLIN;
}

static void take_news(struct run *run)
{
    if (run->waits[WAIT_READER].revents)
        run->out.failure = EPIPE;
    for (size_t i = 0; i < run->count; i++) {
        const struct pollfd *waits = waits_of(run, i);
        if (waits[WAIT_OUT].revents)
            relay_pump(&run->jobs[i].out);
        if (waits[WAIT_ERR].revents)
            relay_pump(&run->jobs[i].err);
        if (waits[WAIT_KEEPER].revents)
            keeper_listen(&run->jobs[i].keeper);
    }
}

static bool has_explained_itself(const struct run *run, const struct job *job)
{
    return run->lineup->is_model && job->keeper.program_ended &&
           job->keeper.wait_status == W_EXITCODE(EXIT_FAILURE, 0);
}

static const struct job *failed_job(const struct run *run)
{
    for (const struct job *job = run->jobs; job < run->jobs + run->count; job++)
        if (job->keeper.program_ended && job->keeper.wait_status != 0 &&
            !has_explained_itself(run, job))
            return job;
    return NULL;
}

/* A model's federates give up when one of them dies, and that news can come before the news of the
 * death. So the rest get a moment to end by themselves. */
static bool has_given_up(struct run *run)
{
    for (size_t i = 0; i < run->count && run->patience == INSTANT_NEVER; i++)
        if (has_explained_itself(run, &run->jobs[i]))
            run->patience = clock_deadline(PATIENCE_SECONDS);
    return run->patience != INSTANT_NEVER &&
           (running_programs(run) == 0 || clock_remaining(run->patience) == 0);
}

static void blame(struct run *run, const struct job *job)
{
    error_format(&run->cause, RTI_INTERNAL_ERROR, run->lineup->is_model ? "%s %s%s" : "'%s' %s%s",
                 job->program->name, child_describe(job->keeper.wait_status).text,
                 running_programs(run) ? ", so the others were stopped" : "");
}

/* A federate that calls exit(0) in mid-run says nothing, and those that miss it are quiet too. */
static void note_giving_up(struct run *run)
{
    run->cause = (struct error){.status = RTI_INTERNAL_ERROR};
    for (const struct job *job = run->jobs; job < run->jobs + run->count; job++)
        if (job->keeper.program_ended && job->keeper.wait_status == 0)
            error_format(&run->cause, RTI_INTERNAL_ERROR,
                         "the run failed, though %s exited with status 0", job->program->name);
}

/* Programs fail when rtiexec does, so that is looked at before them. What we stop ourselves is no
 * cause. */
static void look_for_failure(struct run *run)
{
    if (has_failed(run))
        return;
    const struct job *job = run->stopping ? NULL : failed_job(run);
    int unwritten = run->out.failure ? run->out.failure : run->err.failure;
    if (interrupt_signal())
        error_format(&run->cause, RTI_INTERNAL_ERROR, "stopped by signal %d (%s)",
                     interrupt_signal(), strsignal(interrupt_signal()));
    else if (run->waits[WAIT_HOST].revents)
        error_format(&run->cause, RTI_NOT_CONNECTED, "rtiexec ended before the federates did");
    else if (job)
        blame(run, job);
    else if (has_given_up(run))
        note_giving_up(run);
    else if (unwritten)
        error_format(&run->cause, RTI_INTERNAL_ERROR, "cannot write the output: %s",
                     strerror(unwritten));
}

static bool has_keepers(const struct run *run)
{
    for (size_t i = 0; i < run->count; i++)
        if (run->jobs[i].keeper.reports >= 0)
            return true;
    return false;
}

static void watch_jobs(struct run *run)
{
    for (look_for_failure(run); has_keepers(run); look_for_failure(run)) {
        if (!run->stopping && (has_failed(run) || running_programs(run) == 0)) {
            run->stopping = true;
            for (size_t i = 0; i < run->count; i++)
                keeper_stop(&run->jobs[i].keeper);
        }
        await_news(run);
        take_news(run);
    }
    for (size_t i = 0; i < run->count; i++) {
        relay_close(&run->jobs[i].out);
        relay_close(&run->jobs[i].err);
    }
    look_for_failure(run);
}

rti_status supervise(const struct lineup *lineup, const struct host *host, struct error *error)
{
    struct run run = {
        .lineup = lineup,
        .host = host,
        .patience = INSTANT_NEVER,
        .last_running = lineup->count,
        .jobs = calloc(lineup->count, sizeof *run.jobs),
        .waits = calloc(RUN_WAITS + lineup->count * JOB_WAITS, sizeof *run.waits),
        .out.descriptor = STDOUT_FILENO,
        .err.descriptor = STDERR_FILENO,
    };
    if (run.jobs && run.waits) {
        start_jobs(&run);
        watch_jobs(&run);
    } else {
        error_no_memory(&run.cause);
    }
    free(run.jobs);
    free(run.waits);
    *error = run.cause;
    return error->status;
}
