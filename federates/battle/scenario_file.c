#include "scenario.h"

#include <ctype.h>
#include <string.h>

static void read_field(struct point *field, rti_json value)
{
    static const char *const keys[] = {"width", "height", NULL};
    rti_json_check_keys(value, keys);
    for (int axis = X; axis < AXES; axis++)
        rti_json_number(rti_json_required(value, keys[axis]), LEAST_FIELD, MOST_DISTANCE,
                        &field->on[axis]);
}

static bool has_control_character(const char *text)
{
    for (; *text; text++)
        if (iscntrl((unsigned char)*text))
            return true;
    return false;
}

static bool is_name_taken(const struct scenario *scenario, const char *name)
{
    for (uint32_t i = 0; i < scenario->count; i++)
        if (strcmp(scenario->players[i].name, name) == 0)
            return true;
    return false;
}

static void read_name(struct player *player, const struct scenario *scenario, rti_json value)
{
    const char *name;
    if (!rti_json_text(value, &name))
        return;
    size_t length = strlen(name);
    if (length == 0 || length > LONGEST_NAME || has_control_character(name))
        rti_json_fail(
            value,
            "give a name of 1 to %d bytes, with no tab, line break or other control character",
            LONGEST_NAME);
    else if (is_name_taken(scenario, name))
        rti_json_fail(value, "an earlier player is named '%s' too; give each its own name", name);
    else
        memcpy(player->name, name, length + 1);
}

static bool read_point(struct point *point, rti_json value)
{
    if (rti_json_type_of(value) != RTI_JSON_ARRAY || rti_json_length(value) != AXES) {
        rti_json_fail(value, "write a route point as [x, y]");
        return false;
    }
    rti_json x = rti_json_first(value);
    return rti_json_number(x, -MOST_DISTANCE, MOST_DISTANCE, &point->on[X]) &&
           rti_json_number(rti_json_next(x), -MOST_DISTANCE, MOST_DISTANCE, &point->on[Y]);
}

static void read_route(struct player *player, rti_sim_setup *setup, rti_json value)
{
    size_t count = rti_json_length(value);
    if (count == 0) {
        rti_json_fail(value, "give at least the point where the player starts, as in [[0, 0]]");
        return;
    }
    struct route *route = &player->route;
    route->points = rti_sim_allocate(setup, count, sizeof *route->points);
    if (!route->points)
        return;
    RTI_JSON_EACH (element, value) {
        struct point point;
        if (!read_point(&point, element))
            return;
        route_extend(route, point, player->speed);
    }
    if (route_duration(route) > LONGEST_ROUTE_SECONDS)
        rti_json_fail(value,
                      "it takes %.0f s, and the limit is %.0f; shorten it or raise the speed",
                      route_duration(route), LONGEST_ROUTE_SECONDS);
}

static void read_player(struct scenario *scenario, rti_sim_setup *setup, rti_json value)
{
    static const char *const keys[] = {"name",  "side",     "size",  "speed",
                                       "range", "strength", "route", NULL};
    static const char *const sides[] = {[BLUE] = "blue", [RED] = "red", NULL};
    struct player *player = &scenario->players[scenario->count];
    rti_json_check_keys(value, keys);
    read_name(player, scenario, rti_json_required(value, "name"));
    int side = BLUE;
    rti_json_choice(rti_json_required(value, "side"), sides, &side);
    player->side = (enum side)side;
    rti_json_number(rti_json_required(value, "size"), LEAST_SIZE, MOST_DISTANCE, &player->size);
    rti_json_number(rti_json_member(value, "range"), 0, MOST_DISTANCE, &player->range);
    int64_t strength = 1;
    rti_json_integer(rti_json_member(value, "strength"), 1, MOST_STRENGTH, &strength);
    player->strength = (uint32_t)strength;

    rti_json route = rti_json_required(value, "route");
    if (rti_json_length(route) > 1)
        rti_json_number(rti_json_required(value, "speed"), LEAST_SPEED, MOST_SPEED, &player->speed);
    else
        rti_json_number(rti_json_member(value, "speed"), 0, MOST_SPEED, &player->speed);
    if (!rti_sim_is_refused(setup))
        read_route(player, setup, route);
    scenario->count++;
}

void scenario_read(struct scenario *scenario, rti_sim_setup *setup, const char *path)
{
    static const char *const keys[] = {"field", "players", NULL};
    rti_json file = rti_sim_read_json(setup, path);
    rti_json_check_keys(file, keys);
    read_field(&scenario->field, rti_json_required(file, "field"));

    rti_json players = rti_json_required(file, "players");
    size_t count = rti_json_length(players);
    if (count > MOST_PLAYERS)
        rti_json_fail(players, "there are %zu, and the limit is %d", count, MOST_PLAYERS);
    if (rti_sim_is_refused(setup))
        return;
    scenario->players = rti_sim_allocate(setup, count, sizeof *scenario->players);
    if (!scenario->players)
        return;
    RTI_JSON_EACH (player, players)
        read_player(scenario, setup, player);
}
