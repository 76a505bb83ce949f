/* How a random federate starts to step, says that it is ready, and stops. */
#include "program.h"

#include "client/session/stepping.h"

/* A newcomer can be put at the final time, by those who have finished. */
static bool has_a_next_step(const struct node *node)
{
    const struct world *world = node->world;
    return node->standing.time < world->origin + 1e6L &&
           steps_time_of(world, steps_step_at(world, node->standing.time) + 1) < NEVER;
}

void strides_start(struct node *node)
{
    const struct world *world = node->world;
    if (!world->step_size || !node->standing.constrained || !has_a_next_step(node))
        return;
    rti_stepping_options options = world->step_options;
    options.throttle = 1 + (double)pick(node, 12);
    options.history = 1 + pick(node, 30);
    begin_call(node);
    expect(node,
           stepping_enable(&node->session, time_at(node, world->step_size), &options, &node->call),
           RTI_OK);
    node->stepping.is_on = true;
    node->stepping.listed_count = 0;
}

void strides_stop(struct node *node)
{
    expect(node, stepping_disable(&node->session), RTI_OK);
    node->stepping.is_on = false;
}

/* Nothing of a refused list may count. */
static void list_a_wrong_step(struct node *node, moment present)
{
    const struct world *world = node->world;
    moment next = steps_time_of(world, present + 1);
    bool is_off_grid = world->step_size > world->unit && pick(node, 2);
    rti_time work[] = {
        time_at(node, next),
        time_at(node, is_off_grid ? next - world->unit : steps_time_of(world, present))};
    expect(node, stepping_request(&node->session, work, 2),
           is_off_grid ? RTI_INVALID_LOGICAL_TIME : RTI_LOGICAL_TIME_ALREADY_PASSED);
}

void strides_say_ready(struct node *node)
{
    struct node_stepping *stepping = &node->stepping;
    if (!has_a_next_step(node)) {
        strides_stop(node);
        return;
    }
    moment present = steps_step_at(node->world, node->standing.time);
    if (pick(node, 8) == 0)
        list_a_wrong_step(node, present);
    rti_time work[MOST_LISTED_AT_ONCE];
    size_t count = 0;
    for (uint64_t left = pick(node, 2) * pick(node, MOST_LISTED_AT_ONCE + 1); left > 0; left--) {
        moment step = present + 1 + (moment)pick(node, 12);
        if (steps_time_of(node->world, step) == NEVER)
            continue;
        work[count++] = time_at(node, steps_time_of(node->world, step));
        stepping->listed[stepping->listed_count++] = step;
    }
    expect(node, stepping_request(&node->session, work, count), RTI_OK);
    rules_requested(node, REQUEST_STEP, moment_final(node->world->type));
}
