#include "scenario.h"

#include <math.h>

/* A row of touching pucks from cushion to cushion would collide without end at one time. */
#define CLEARANCE 0.001

static void read_vector(struct vector *vector, rti_json value, double limit)
{
    if (rti_json_type_of(value) == RTI_JSON_ABSENT)
        return;
    if (rti_json_type_of(value) != RTI_JSON_ARRAY || rti_json_length(value) != AXES) {
        rti_json_fail(value, "write it as [x, y]");
        return;
    }
    rti_json x = rti_json_first(value);
    rti_json_number(x, -limit, limit, &vector->on[X]);
    rti_json_number(rti_json_next(x), -limit, limit, &vector->on[Y]);
}

static bool is_on_table(const struct table *table, struct vector position)
{
    for (int axis = X; axis < AXES; axis++)
        if (position.on[axis] < RADIUS + CLEARANCE ||
            position.on[axis] > table->length[axis] - RADIUS - CLEARANCE)
            return false;
    return true;
}

static void check_place(const struct scenario *scenario, const struct table *table,
                        const struct motion *start, rti_json position)
{
    if (!is_on_table(table, start->position))
        rti_json_fail(position,
                      "the centre has to be over %g from each cushion of the table of %g by %g",
                      RADIUS + CLEARANCE, table->length[X], table->length[Y]);
    for (uint32_t i = 0; i < scenario->count; i++)
        if (motion_gap(start, &scenario->starts[i], 0) < CLEARANCE)
            rti_json_fail(position, "the centre has to be over %g from that of puck %u",
                          DIAMETER + CLEARANCE, i);
}

static void read_puck(struct scenario *scenario, const struct table *table, rti_json value)
{
    static const char *const keys[] = {"position", "velocity", NULL};
    struct motion *start = &scenario->starts[scenario->count];
    rti_json_check_keys(value, keys);
    rti_json position = rti_json_required(value, "position");
    read_vector(&start->position, position, INFINITY);
    read_vector(&start->velocity, rti_json_member(value, "velocity"), MOST_SPEED);
    check_place(scenario, table, start, position);
    scenario->count++;
}

void scenario_read(struct scenario *scenario, rti_sim_setup *setup, const struct table *table,
                   const char *path)
{
    static const char *const keys[] = {"pucks", NULL};
    rti_json file = rti_sim_read_json(setup, path);
    rti_json_check_keys(file, keys);
    rti_json pucks = rti_json_required(file, "pucks");
    size_t count = rti_json_length(pucks);
    if (count == 0 || count > MOST_PUCKS)
        rti_json_fail(pucks, "there are %zu; give 1 to %d", count, MOST_PUCKS);
    if (rti_sim_is_refused(setup))
        return;
    scenario->starts = rti_sim_allocate(setup, count, sizeof *scenario->starts);
    if (!scenario->starts)
        return;
    RTI_JSON_EACH (puck, pucks)
        read_puck(scenario, table, puck);
}
