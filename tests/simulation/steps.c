/* The rules of docs/stepping.md, written plainly. The referee reads what reaches the host, and what
 * the host logs, and checks each super-step before it relies on it. */
#include "world.h"

moment steps_time_of(const struct world *world, moment step)
{
    moment size = world->step_size;
    moment time = world->type == RTI_TIME_INTEGER ? step * size : (double)step * (double)size;
    return time > moment_final(world->type) ? NEVER : time;
}

moment steps_step_at(const struct world *world, moment time)
{
    moment step = floorl(time / world->step_size) + 1;
    while (steps_time_of(world, step) > time)
        step--;
    return step;
}

static moment present_step(const struct node *node)
{
    return steps_step_at(node->world, node->standing.time);
}

moment steps_waking(const struct node *node, moment message)
{
    if (message > moment_final(node->world->type) || message > node->world->origin + 1e9L)
        return NEVER;
    moment step = steps_step_at(node->world, message);
    step += steps_time_of(node->world, step) < message;
    return steps_time_of(node->world, later(step, present_step(node) + 1));
}

static moment first_listed(const struct node *node)
{
    moment first = NEVER;
    for (size_t i = 0; i < node->stepping.listed_count; i++)
        if (node->stepping.listed[i] > present_step(node))
            first = earlier(first, node->stepping.listed[i]);
    return first;
}

static moment stop_in(const struct node *node, const struct superstep *superstep, moment message)
{
    moment next = present_step(node) + 1;
    moment step = superstep->is_classic ? later(next, superstep->start + 1) : superstep->end;
    step = later(next, earlier(step, first_listed(node)));
    return earlier(steps_time_of(node->world, step), steps_waking(node, message));
}

moment steps_grant_time(const struct node *node, moment message)
{
    return stop_in(node, &node->world->superstep, message);
}

static bool is_parked(const struct node *node)
{
    return node->standing.request == REQUEST_STEP &&
           present_step(node) >= node->world->superstep.end;
}

bool steps_check_if_parked(const struct node *node)
{
    if (!is_parked(node))
        return false;
    bool has_cause = false;
    EACH_NODE (other, node->world)
        has_cause |= is_present(other) && other->stepping.is_on && !is_parked(other);
    require(node, has_cause, "waits at a boundary that all have reached");
    node->world->verdict.tallies[TALLY_BOUNDARY_WAITS]++;
    return true;
}

void steps_check_grant(const struct node *node, moment time, moment message)
{
    struct world *world = node->world;
    const struct superstep *superstep = &node->stepping.granted_in;
    moment step = steps_step_at(world, time);
    moment expected = stop_in(node, superstep, message);
    require(node, time == steps_time_of(world, step) && step > present_step(node),
            "was granted %.21Lg, which is no later step", time);
    require(node, step <= superstep->end, "was granted a step beyond the boundary");
    require(node, node->standing.is_unsure ? time <= expected : time == expected,
            "was woken at %.21Lg and not %.21Lg", time, expected);

    const rti_step *told = &node->session.membership->stepping.step;
    require(node,
            told->number == step && told->is_listed == (step == first_listed(node)) &&
                told->is_boundary == (step == superstep->end) &&
                (told->technique == RTI_STEP_CLASSIC) == superstep->is_classic,
            "was told the wrong things of its step");
    world->verdict.tallies[TALLY_STEPS_SKIPPED] += step > present_step(node) + 1;
    world->verdict.tallies[TALLY_STEPS_FOR_MESSAGES] += time < stop_in(node, superstep, NEVER);
    world->verdict.tallies[TALLY_CLASSIC_STEPS] += superstep->is_classic;
}

void steps_frame_reached_host(struct node *node, const struct frame *frame)
{
    if (frame->type != FRAME_READY)
        return;
    node->stepping.at_host.is_ready = true;
    node->stepping.at_host.ready = frame->ready;
}

static void check_superstep(struct world *world, const struct superstep_record *record)
{
    moment start = NEVER;
    moment lengths = 0;
    double steps = 0;
    double busy_steps = 0;
    unsigned count = 0;
    EACH_NODE (node, world) {
        const struct host_view *view = &node->stepping.at_host;
        if (!view->is_on)
            continue;
        require(node, view->is_ready && view->step >= world->superstep.end,
                "was not ready at the boundary when a super-step began");
        start = earlier(start, view->step);
        lengths += view->ready.length;
        steps += view->ready.steps;
        busy_steps += view->ready.busy_steps;
        count++;
    }
    const rti_stepping_options *options = &world->step_options;
    moment end = start + earlier(floorl(lengths / count), options->cap);
    world->superstep = (struct superstep){
        start, steps_time_of(world, end) < NEVER ? end : steps_step_at(world, INT64_MAX),
        options->technique ? options->technique == RTI_STEP_CLASSIC
                           : busy_steps / steps >= options->dense};
    require(world->nodes,
            record->start == start && record->length == world->superstep.end - start &&
                (strcmp(record->technique, "classic") == 0) == world->superstep.is_classic,
            "is in a super-step that does not follow from the proposals");
    world->verdict.tallies[TALLY_SHARED_SUPERSTEPS] += count > 1;
}

static void note_leaving(struct node *node)
{
    struct world *world = node->world;
    bool was_on = node->stepping.at_host.is_on;
    node->stepping.at_host = (struct host_view){0};
    bool any_steps = false;
    EACH_NODE (other, world)
        any_steps |= other->stepping.at_host.is_on;
    if (!any_steps)
        world->superstep = (struct superstep){0};
    world->verdict.tallies[TALLY_STEPPERS_LEFT] += was_on && any_steps;
}

static void note_record(struct node *node, const struct record *record)
{
    struct world *world = node->world;
    struct host_view *view = &node->stepping.at_host;
    const char *service = record->kind == RECORD_SERVICE ? record->service.name : "";
    if (strcmp(service, "step") == 0) {
        *view = (struct host_view){.is_on = true,
                                   .step = steps_step_at(world, moment_of(record->service.time))};
        world->verdict.tallies[TALLY_LATE_STEPPERS] += world->superstep.end > 0;
    } else if (record->kind == RECORD_LEFT || strcmp(service, "unstep") == 0) {
        note_leaving(node);
        node->stepping.has_left = record->kind == RECORD_LEFT;
    } else if (record->kind == RECORD_ADVANCE && view->is_on) {
        view->is_ready = false;
        view->step = steps_step_at(world, moment_of(record->advance.granted));
        node->stepping.granted_in = world->superstep;
    }
}

void steps_read_log(struct world *world, const struct record *record)
{
    if (record->kind == RECORD_SUPERSTEP)
        check_superstep(world, &record->superstep);
    EACH_NODE (node, world)
        if (node->id && node->id == record->federate && !node->stepping.has_left)
            note_record(node, record);
}
