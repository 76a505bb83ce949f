#include "sim/lead/herald.h"

#include "base/array.h"
#include "sim/lead/entity.h"
#include "sim/times.h"

#include <inttypes.h>
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* Each advance is a round trip. */
#define ADVANCE_INTERVAL (20 * MILLISECOND)

enum { PAUSE_MS = 2, QUIET_PAUSES = 2500 };

static bool is_working(const struct herald *herald)
{
    return herald->port.federate && !herald->port.error->status;
}

static bool check(struct herald *herald, rti_status status)
{
    return port_check(&herald->port, status);
}

static bool run_out_of_memory(struct herald *herald)
{
    return !error_no_memory(herald->port.error);
}

bool herald_open(struct herald *herald, const struct plan *plan, struct error *error)
{
    struct federate_name name;
    snprintf(name.text, sizeof name.text, "%s-entities", plan->model.given.name);
    return port_open(&herald->port, plan, name.text, error) && port_regulate(&herald->port, 0);
}

static bool publish_class(struct herald *herald, rti_object_class object_class)
{
    rti_federate *federate = herald->port.federate;
    size_t count;
    if (map_get(&herald->classes, object_class.id))
        return true;
    if (!check(herald, rti_list_attributes(federate, object_class, NULL, 0, &count)))
        return false;
    rti_attribute *attributes = calloc(count, sizeof *attributes);
    if (!attributes || !map_put(&herald->classes, object_class.id, herald))
        run_out_of_memory(herald);
    else if (check(herald, rti_list_attributes(federate, object_class, attributes, count, &count)))
        check(herald, rti_publish_attributes(federate, object_class, attributes, count));
    free(attributes);
    return is_working(herald);
}

/* Its removal is to follow its updates, whatever order the FOM gives to deletes. */
static bool register_entity(struct herald *herald, struct entity *entity, const char *class_name)
{
    rti_federate *federate = herald->port.federate;
    rti_attribute privilege;
    return check(herald, rti_find_object_class(federate, class_name, &entity->object_class)) &&
           publish_class(herald, entity->object_class) &&
           check(herald, rti_reserve_name(federate, entity->name)) &&
           check(herald, rti_register_object(federate, entity->object_class, entity->name,
                                             &entity->object)) &&
           check(herald, rti_find_attribute(federate, entity->object_class,
                                            "HLAprivilegeToDeleteObject", &privilege)) &&
           check(herald, rti_set_attribute_order(federate, entity->object, &privilege, 1,
                                                 RTI_ORDER_TIMESTAMP));
}

/* NULL after a fault. */
static struct entity *add_entity(struct herald *herald, const char *name, const char *class_name)
{
    struct entity *entity = entity_new(name);
    if (entity && map_put_name(&herald->entities, entity->name, entity))
        return register_entity(herald, entity, class_name) ? entity : NULL;
    free(entity);
    run_out_of_memory(herald);
    return NULL;
}

/* Only a pace that has just been set can keep the grant back. The model has got to that time
 * already, and the paced time moves there once rtiexec hears of it. */
static void advance(struct herald *herald)
{
    rti_federate *federate = herald->port.federate;
    rti_time now = rti_float_time(herald->now);
    rti_status status = rti_request_advance_available(federate, now);
    while (status == RTI_OK &&
           (status = rti_await_grant(federate, (double)ADVANCE_INTERVAL / SECOND, NULL)) ==
               RTI_TIMEOUT)
        status = rti_keep_pace(federate, now, &(rti_pace){0});
    check(herald, status);
}

/* A watcher whose queue is full slows the run. Returns whether to send again. */
static bool has_waited_for_room(struct herald *herald, rti_status status)
{
    const char *reason = status == RTI_LIMIT_EXCEEDED ? rti_error(herald->port.federate) : "";
    if (!strstr(reason, "limits.queue_bytes")) {
        herald->pauses = 0;
        check(herald, status);
        return false;
    }
    if (++herald->pauses == QUIET_PAUSES)
        fprintf(stderr, "%s: the run is held up, as %.*s\n", herald->port.plan->program,
                (int)strcspn(reason, ";"), reason);
    advance(herald);
    poll(NULL, 0, PAUSE_MS);
    return is_working(herald);
}

static rti_send_options stamped(const struct herald *herald)
{
    return (rti_send_options){.time = rti_float_time(herald->now)};
}

static void send_values(struct herald *herald, rti_object object, size_t count)
{
    rti_federate *federate = herald->port.federate;
    rti_send_options options = stamped(herald);
    while (count > 0 &&
           has_waited_for_room(
               herald, rti_update_object(federate, object, herald->values, count, &options)))
        continue;
}

static bool add_value(struct herald *herald, size_t *count, rti_attribute_value value)
{
    if (!ARRAY_RESERVE(herald->values, herald->capacity, *count + 1))
        return run_out_of_memory(herald);
    herald->values[(*count)++] = value;
    return true;
}

/* NULL unless the next field is a name. */
static const char *take_name(rti_bytes *fields)
{
    rti_bytes name;
    return output_next_field(fields, &name) && memchr(name.data, 0, name.size) ? name.data : NULL;
}

static void update(struct herald *herald, struct entity *entity, rti_bytes fields)
{
    size_t count = 0;
    rti_bytes data;
    for (const char *name; (name = take_name(&fields)) && output_next_field(&fields, &data);) {
        rti_attribute_value value = {.data = data.data, .size = data.size};
        if (!check(herald, rti_find_attribute(herald->port.federate, entity->object_class, name,
                                              &value.attribute)) ||
            !add_value(herald, &count, value))
            return;
        if (!entity_keep(entity, value)) {
            run_out_of_memory(herald);
            return;
        }
    }
    send_values(herald, entity->object, count);
}

static void withdraw(struct herald *herald, struct entity *entity)
{
    rti_send_options options = stamped(herald);
    while (has_waited_for_room(herald,
                               rti_delete_object(herald->port.federate, entity->object, &options)))
        continue;
    map_remove_name(&herald->entities, entity->name);
    entity_free(entity);
}

void herald_tell(struct herald *herald, const struct output_record *record)
{
    rti_bytes fields = output_fields(record);
    const char *class_name = take_name(&fields);
    rti_bytes number;
    if (!is_working(herald) || !class_name || !output_next_field(&fields, &number) ||
        number.size != sizeof(uint64_t))
        return;
    char name[1024];
    snprintf(name, sizeof name, "%.1000s-%" PRIu64, class_name, *(const uint64_t *)number.data);
    herald->now = record->cause.time;

    struct entity *entity = map_get_name(&herald->entities, name);
    if (!entity && record->kind == OUTPUT_PUBLISH)
        entity = add_entity(herald, name, class_name);
    if (entity && record->kind == OUTPUT_PUBLISH)
        update(herald, entity, fields);
    else if (entity)
        withdraw(herald, entity);

    struct error *error = herald->port.error;
    if (error->status)
        error_format(error, error->status, "LP %u at time %s cannot publish %.100s: %s", record->lp,
                     exactly(herald->now).text, name, error->text);
}

static void provide(struct herald *herald, const rti_event *request)
{
    const struct entity *entity = map_get_name(&herald->entities, request->object_name);
    size_t count = 0;
    for (size_t i = 0; entity && i < request->count; i++) {
        const rti_attribute_value *value = entity_value(entity, request->attributes[i].attribute);
        if (value && !add_value(herald, &count, *value))
            return;
    }
    if (entity)
        send_values(herald, entity->object, count);
}

static void answer(struct herald *herald)
{
    rti_federate *federate = herald->port.federate;
    const rti_event *event;
    while (is_working(herald)) {
        rti_status status = rti_next_event(federate, 0, &event);
        if (status == RTI_TIMEOUT || !check(herald, status))
            return;
        if (event->kind == RTI_EVENT_PROVIDE)
            provide(herald, event);
        else if (event->kind == RTI_EVENT_SYNC_ANNOUNCED)
            check(herald, rti_achieve_sync(federate, event->label, true));
    }
}

/* The herald says that it has no work of its own, as it is not to blame when the model lags. */
static double paced_time(struct herald *herald)
{
    rti_pace pace = {0};
    check(herald, rti_keep_pace(herald->port.federate, rti_final_time(RTI_TIME_FLOAT), &pace));
    return pace.time.real;
}

void herald_attend(struct herald *herald, double committed)
{
    if (!is_working(herald) || clock_now() < herald->next_advance)
        return;
    /* `finish` may yet publish, at the end time. And the committed time is that of the next event,
     * which can be ahead of the pace. */
    double paced = paced_time(herald);
    if (isfinite(committed))
        herald->now = later(herald->now, earlier(committed, paced));
    if (herald->now <= paced)
        advance(herald);
    answer(herald);
    herald->next_advance = clock_now() + ADVANCE_INTERVAL;
}

void herald_catch_up(struct herald *herald)
{
    if (is_working(herald) && check(herald, rti_ping(herald->port.federate)))
        answer(herald);
}

void herald_close(struct herald *herald)
{
    port_close(&herald->port);
    MAP_EACH (entry, &herald->entities)
        entity_free(entry->value);
    map_free(&herald->entities);
    map_free(&herald->classes);
    free(herald->values);
}
