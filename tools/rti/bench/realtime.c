#include "realtime.h"

#include "lateness.h"
#include "member.h"

#include <errno.h>
#include <inttypes.h>
#include <poll.h>
#include <sys/mman.h>
#include <sys/prctl.h>

/* In these first steps the timer loop finds out when the clock started. They are not counted. */
#define WARM_UP_SECONDS 0.2

enum { QUERIES = 20 };

/* What the workers share. Each has a row of `instants`, and the timer loop has the last. */
struct timetable {
    instant start;
    instant instants[];
};

struct trial {
    struct plan plan; /* its count includes the warm-up */
    uint64_t warm_up;
    uint64_t hertz;
    const struct host *host;
    struct timetable *timetable;
};

static instant *row_of(const struct trial *trial, size_t worker)
{
    return trial->timetable->instants + worker * trial->plan.count;
}

static instant deadline_of(const struct trial *trial, uint64_t step)
{
    return trial->timetable->start + step * SECOND / trial->hertz;
}

static rti_status step_in_time(const struct trial *trial, struct member *member)
{
    if (member_join(member))
        return member->error->status;
    rti_status status = rti_set_pace(member->rti, NULL, (double)trial->hertz);
    if (status)
        return error_set(member->error, status, "%s", rti_error(member->rti));
    status = member_meet(member, "go");
    for (uint64_t step = 1; !status && step <= trial->plan.count; step++) {
        status = member_advance(member, step);
        row_of(trial, member->index)[step - 1] = clock_now();
    }
    return status ? status : member_leave(member);
}

/* The paced time of an answer is read after its question was sent. So each gives a start that is
 * too early, which counts against the grants, and the latest is the best. */
static rti_status find_start(const struct trial *trial, rti_federate *rti)
{
    instant *start = &trial->timetable->start;
    for (int answers = 0; answers < QUERIES;) {
        rti_pace pace = {0};
        instant asked_at = clock_now();
        rti_status status = rti_query_pace(rti, "bench", &pace);
        if (status && status != RTI_FEDERATION_EXECUTION_DOES_NOT_EXIST)
            return status;
        if (pace.state != RTI_PACE_RUNNING && *start)
            break;
        if (pace.state != RTI_PACE_RUNNING) {
            poll(NULL, 0, 1);
            continue;
        }
        instant guess = asked_at - (instant)(pace.time.real / pace.ratio * SECOND);
        *start = guess > *start ? guess : *start;
        answers++;
    }
    return RTI_OK;
}

/* Without the usual 50 us of timer slack, it is as punctual as a process can be. */
static void sleep_to_each_deadline(const struct trial *trial, struct worker *worker)
{
    prctl(PR_SET_TIMERSLACK, 1UL);
    for (uint64_t step = 1; step <= trial->plan.count; step++) {
        struct timespec deadline = clock_timespec(deadline_of(trial, step));
        while (clock_nanosleep(CLOCK_MONOTONIC, TIMER_ABSTIME, &deadline, NULL) == EINTR)
            continue;
        row_of(trial, trial->plan.federates)[step - 1] = clock_now();
        worker_progress(worker);
    }
}

static rti_status be_timer_loop(const struct trial *trial, struct worker *worker,
                                struct error *error)
{
    rti_federate *rti = rti_open();
    rti_status status = rti_connect(rti, &(rti_connect_options){.address = trial->host->address});
    if (status == RTI_OK)
        status = find_start(trial, rti);
    if (status)
        error_format(error, status, "%s", rti_error(rti));
    rti_close(rti);
    if (status == RTI_OK)
        sleep_to_each_deadline(trial, worker);
    return status;
}

static rti_status work(void *context, struct board *board, size_t index, struct error *error)
{
    const struct trial *trial = context;
    if (index == trial->plan.federates)
        return be_timer_loop(trial, &board->workers[index], error);
    struct member member = {.plan = &trial->plan,
                            .host = trial->host,
                            .index = index,
                            .board = board,
                            .worker = &board->workers[index],
                            .error = error};
    rti_status status = step_in_time(trial, &member);
    if (status == RTI_OK)
        member_free(&member);
    return status;
}

static rti_status run(struct trial *trial, struct error *error)
{
    struct crew crew;
    struct host host;
    if (crew_open(&crew, trial->plan.federates + 1, error))
        return error->status;
    trial->host = &host;
    rti_status status = host_start(&host, &trial->plan.host, error);
    if (status == RTI_OK)
        status = crew_run(
            &crew, &(struct job){"worker", work, trial, trial->plan.patience, host.pid}, error);
    if (host_stop(&host, error))
        status = error->status;
    trial->host = NULL;
    crew_close(&crew);
    return status;
}

static rti_status fill(const struct trial *trial, struct lateness *lateness, struct error *error)
{
    double *sample = lateness->microseconds;
    for (size_t worker = 0; worker <= trial->plan.federates; worker++) {
        for (uint64_t step = trial->warm_up + 1; step <= trial->plan.count; step++) {
            instant came = row_of(trial, worker)[step - 1];
            instant deadline = deadline_of(trial, step);
            if (came < deadline)
                return error_set(error, RTI_INTERNAL_ERROR,
                                 "federate %zu was granted step %" PRIu64 " before its deadline",
                                 worker, step);
            *sample++ = (double)(came - deadline) / MICROSECOND;
        }
    }
    return RTI_OK;
}

static rti_status evaluate(const struct trial *trial, const struct plan *plan, bool json,
                           struct error *error)
{
    struct lateness lateness;
    if (!lateness_init(&lateness, plan->federates, plan->count))
        return error_no_memory(error);
    rti_status status = fill(trial, &lateness, error);
    if (status == RTI_OK)
        lateness_report(&lateness, plan, trial->hertz, json);
    lateness_free(&lateness);
    return status;
}

rti_status realtime_measure(const struct plan *plan, uint64_t hertz, bool json, struct error *error)
{
    struct trial trial = {
        .plan = *plan, .warm_up = 1 + (uint64_t)(WARM_UP_SECONDS * (double)hertz), .hertz = hertz};
    trial.plan.count += trial.warm_up;
    size_t size =
        sizeof(struct timetable) + (plan->federates + 1) * trial.plan.count * sizeof(instant);
    trial.timetable =
        mmap(NULL, size, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS | MAP_POPULATE, -1, 0);
    if (trial.timetable == MAP_FAILED)
        return error_no_memory(error);
    rti_status status = run(&trial, error);
    if (status == RTI_OK)
        status = evaluate(&trial, plan, json, error);
    munmap(trial.timetable, size);
    return status;
}
