#include "client/session/stepping.h"

#include "client/session/timekeeping.h"

#include <float.h>
#include <inttypes.h>

static rti_status check_options(struct session *session, const rti_stepping_options *options)
{
    struct error *error = &session->error;
    if ((unsigned)options->technique > RTI_STEP_PIGGY_BACKED)
        return error_set(error, RTI_INVALID_ARGUMENT, "there is no stepping technique %d",
                         (int)options->technique);
    if (!(options->dense >= 0 && options->dense <= 1))
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "the option 'dense' is a share of steps, so it must be from 0 to 1");
    if (!(options->throttle >= 0 && options->throttle <= DBL_MAX))
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "the throttle is a number of events, so it must be finite and positive");
    if (options->history > RTI_LONGEST_STEP_HISTORY)
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "a history of %" PRIu64 " steps is over the limit of %d", options->history,
                         RTI_LONGEST_STEP_HISTORY);
    return RTI_OK;
}

static rti_status check_start(struct session *session, rti_time step_size, time_key *size)
{
    if (session->membership->stepping.is_on)
        return error_set(&session->error, RTI_STEPPING_IS_ENABLED, "the federate steps already");
    if (timekeeping_need_rest(session) ||
        timekeeping_check_time(session, "step size", step_size, size))
        return session->error.status;
    if (*size == 0)
        return error_set(&session->error, RTI_INVALID_LOGICAL_TIME,
                         "the step size must be above 0");
    if (!session->membership->timeline.constrained)
        return error_set(&session->error, RTI_TIME_CONSTRAINED_IS_NOT_ENABLED,
                         "only a constrained federate can step; take the roles first");
    return RTI_OK;
}

static void forget(struct stepping *stepping)
{
    history_free(&stepping->history);
    *stepping = (struct stepping){0};
}

rti_status stepping_enable(struct session *session, rti_time step_size,
                           const rti_stepping_options *options, struct call *call)
{
    const struct timeline *timeline = &session->membership->timeline;
    struct stepping *stepping = &session->membership->stepping;
    struct enable_steps_frame frame = {
        .technique = (wire_u8)options->technique, .cap = options->cap, .dense = options->dense};
    if (check_start(session, step_size, &frame.size) || check_options(session, options))
        return session->error.status;
    uint32_t window = options->history ? (uint32_t)options->history : RTI_DEFAULT_STEP_HISTORY;
    rti_status status =
        history_init(&stepping->history, window)
            ? session_call(session, FRAME(ENABLE_STEPS, .enable_steps = frame), call)
            : error_no_memory(&session->error);
    if (status) {
        forget(stepping);
        return status;
    }
    stepping->is_on = true;
    stepping->call = call;
    stepping->grid = grid_make(timeline->type, frame.size);
    stepping->throttle = options->throttle > 0 ? options->throttle : RTI_DEFAULT_STEP_THROTTLE;
    stepping->step.number = grid_step_at(&stepping->grid, timeline->time);
    return RTI_OK;
}

void stepping_conclude(struct membership *membership, const struct reply_frame *reply)
{
    membership->stepping.call = NULL;
    membership->stepping.cap = (uint32_t)reply->number;
    if (reply->status)
        forget(&membership->stepping);
}

static rti_status need_stepping(struct session *session)
{
    const struct stepping *stepping = &session->membership->stepping;
    if (stepping->is_on && !stepping->call)
        return RTI_OK;
    return error_set(&session->error, RTI_STEPPING_IS_NOT_ENABLED,
                     "the federate has no step size; call rti_enable_stepping() first");
}

rti_status stepping_disable(struct session *session)
{
    if (need_stepping(session) || timekeeping_need_rest(session) ||
        session_put(session, BARE_FRAME(DISABLE_STEPS)))
        return session->error.status;
    forget(&session->membership->stepping);
    return RTI_OK;
}

static rti_time_string time_text(const struct grid *grid, uint64_t step)
{
    return key_format(grid->type, grid_time(grid, step));
}

static rti_status refuse_beyond_grid(struct session *session, const char *what, const char *which)
{
    const struct grid *grid = &session->membership->stepping.grid;
    return error_set(&session->error, RTI_INVALID_LOGICAL_TIME,
                     "%s %s is beyond the last step of size %s, which is at %s", what, which,
                     key_format(grid->type, grid->size).text, time_text(grid, grid->last).text);
}

static rti_status refuse_off_grid(struct session *session, time_key time)
{
    const struct grid *grid = &session->membership->stepping.grid;
    rti_time_string text = key_format(grid->type, time);
    uint64_t before = grid_step_at(grid, time);
    if (before == grid->last)
        return refuse_beyond_grid(session, "time", text.text);
    return error_set(&session->error, RTI_INVALID_LOGICAL_TIME,
                     "time %s is off the grid of steps of size %s; the nearest are %s and %s",
                     text.text, key_format(grid->type, grid->size).text,
                     time_text(grid, before).text, time_text(grid, before + 1).text);
}

static rti_status append_step(struct session *session, rti_time time, struct buffer *list)
{
    const struct membership *membership = session->membership;
    time_key key;
    uint64_t step;
    if (timekeeping_check_time(session, "step", time, &key))
        return session->error.status;
    if (!grid_find(&membership->stepping.grid, key, &step))
        return refuse_off_grid(session, key);
    if (step <= membership->stepping.step.number)
        return error_set(&session->error, RTI_LOGICAL_TIME_ALREADY_PASSED,
                         "the step at %s is not after the federate's time, %s; do the present "
                         "step's work first, and list only later ones",
                         rti_time_format(time).text,
                         key_format(time.type, membership->timeline.time).text);
    uint8_t *at = buffer_reserve(list, sizeof(wire_u64));
    if (!at)
        return error_no_memory(&session->error);
    wire_put_u64(at, step);
    buffer_commit(list, sizeof(wire_u64));
    return RTI_OK;
}

static rti_status list_work(struct session *session, const rti_time *work, size_t count,
                            struct buffer *list)
{
    if (count > 0 && !work)
        return error_set(&session->error, RTI_INVALID_ARGUMENT,
                         "the steps are NULL, but their count is %zu", count);
    buffer_consume(list, buffer_size(list));
    for (size_t i = 0; i < count; i++)
        if (append_step(session, work[i], list))
            return session->error.status;
    return session_check_size(session, buffer_size(list));
}

/* rtiexec reads a proposal only at a boundary, which a federate's first step may be too. */
static void add_history(struct stepping *stepping, struct ready_frame *ready)
{
    struct history *history = &stepping->history;
    const rti_step *step = &stepping->step;
    uint32_t events = stepping->events < UINT32_MAX ? (uint32_t)stepping->events : UINT32_MAX;
    history_note(history, step->number, (struct past_step){events, step->is_boundary});
    bool is_asked = stepping->cap > 1 && (step->is_boundary || history->steps == 1);
    ready->length = is_asked ? history_propose(history, stepping->throttle, stepping->cap) : 1;
    ready->steps = history->steps;
    ready->busy_steps = history->busy_steps;
}

rti_status stepping_request(struct session *session, const rti_time *work, size_t count)
{
    struct membership *membership = session->membership;
    struct stepping *stepping = &membership->stepping;
    struct buffer *list = &membership->listed_steps;
    if (need_stepping(session) || timekeeping_need_rest(session))
        return session->error.status;
    if (stepping->step.number == stepping->grid.last)
        return refuse_beyond_grid(session, "the next", "step");
    if (list_work(session, work, count, list))
        return session->error.status;
    struct ready_frame ready = {.notices_taken = membership->notices_taken,
                                .work = {buffer_data(list), buffer_size(list)}};
    add_history(stepping, &ready);
    if (session_put(session, FRAME(READY, .ready = ready)))
        return session->error.status;
    /* Only rtiexec knows how far this goes, so no timestamp is safe to send meanwhile. */
    timekeeping_note_request(session, REQUEST_STEP, key_final(membership->timeline.type));
    return RTI_OK;
}

rti_status stepping_set_events(struct session *session, uint64_t events)
{
    if (need_stepping(session) || timekeeping_need_rest(session))
        return session->error.status;
    session->membership->stepping.events = events;
    return RTI_OK;
}

rti_status stepping_time_of(struct session *session, uint64_t number, rti_time *time)
{
    const struct grid *grid = &session->membership->stepping.grid;
    if (need_stepping(session))
        return session->error.status;
    if (number > grid->last)
        return refuse_beyond_grid(session, "that", "step");
    *time = key_to_time(grid->type, grid_time(grid, number));
    return RTI_OK;
}

rti_status stepping_query(struct session *session, rti_step *step)
{
    if (need_stepping(session))
        return session->error.status;
    *step = session->membership->stepping.step;
    return RTI_OK;
}

void stepping_take(struct membership *membership, const struct item *grant)
{
    struct stepping *stepping = &membership->stepping;
    stepping->step = (rti_step){
        .number = grid_step_at(&stepping->grid, grant->time),
        .technique = grant->step_flags & STEP_CLASSIC ? RTI_STEP_CLASSIC : RTI_STEP_PIGGY_BACKED,
        .is_listed = grant->step_flags & STEP_LISTED,
        .is_boundary = grant->step_flags & STEP_BOUNDARY,
        .is_idle = grant->step_flags & STEP_IDLE,
    };
    stepping->events = membership->messages_taken + stepping->step.is_listed;
}
