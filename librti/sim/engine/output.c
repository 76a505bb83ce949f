#include "sim/engine/output.h"

#include "sim/engine/effects.h"
#include "sim/engine/engine.h"

#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

bool output_next_field(rti_bytes *fields, rti_bytes *field)
{
    const uint64_t *size = fields->data;
    if (fields->size < sizeof *size || *size > fields->size - sizeof *size)
        return false;
    *field = (rti_bytes){size + 1, *size};
    size_t taken = sizeof *size + padded(*size);
    *fields =
        (rti_bytes){(const char *)size + taken, fields->size > taken ? fields->size - taken : 0};
    return true;
}

static size_t field_size(size_t size)
{
    return sizeof(uint64_t) + padded(size);
}

static size_t name_size(const char *name)
{
    return field_size(strlen(name) + 1);
}

/* Both return the place after the field. */
static uint64_t *put_field(uint64_t *at, const void *data, size_t size)
{
    *at = size;
    if (size > 0)
        memcpy(at + 1, data, size);
    return at + field_size(size) / sizeof *at;
}

static uint64_t *put_name(uint64_t *at, const char *name)
{
    return put_field(at, name, strlen(name) + 1);
}

static void *make_room(struct engine *engine, size_t size)
{
    if (engine->effects)
        return effects_add(engine->effects, EFFECT_OUTPUT, size);
    void *room = buffer_reserve(&engine->output, size);
    if (room)
        buffer_commit(&engine->output, size);
    return room;
}

/* Returns the zeroed room for its fields, or NULL after a fault. */
static uint64_t *add_record(rti_lp *lp, enum output_kind kind, size_t size)
{
    struct engine *engine = lp->engine;
    struct output_record *record = make_room(engine, sizeof *record + size);
    if (!record) {
        rti_lp_fail(lp, "out of memory for its output");
        return NULL;
    }
    *record = (struct output_record){engine->running, lp->id, kind, size};
    return memset(record->fields, 0, size);
}

static void add_text(rti_lp *lp, enum output_kind kind, const char *text, size_t length)
{
    uint64_t *at = add_record(lp, kind, field_size(length));
    if (at)
        put_field(at, text, length);
}

void output_add_fault(rti_lp *lp, const char *message)
{
    add_text(lp, OUTPUT_FAULT, message, strlen(message));
}

void rti_lp_print(rti_lp *lp, const char *format, ...)
{
    char *text;
    va_list arguments;
    va_start(arguments, format);
    int length = vasprintf(&text, format, arguments);
    va_end(arguments);
    if (length < 0) {
        rti_lp_fail(lp, "it cannot print '%.100s'", format);
        return;
    }
    add_text(lp, OUTPUT_PRINT, text, (size_t)length);
    free(text);
}

static void add_change(rti_lp *lp, enum output_kind kind, const char *object_class, uint64_t entity,
                       const rti_sim_value *values, size_t count)
{
    if (!object_class || (count > 0 && !values)) {
        rti_lp_fail(lp, "it publishes with NULL for the class or the values");
        return;
    }
    size_t size = name_size(object_class) + field_size(sizeof entity);
    for (const rti_sim_value *value = values; count > 0 && value < values + count; value++) {
        if (!value->attribute || (value->size > 0 && !value->data) ||
            value->size > LARGEST_EVENT_DATA) {
            rti_lp_fail(lp, "it publishes a value with no attribute, no data, or over 16 MiB");
            return;
        }
        size += name_size(value->attribute) + field_size(value->size);
    }
    uint64_t *at = add_record(lp, kind, size);
    if (!at)
        return;
    at = put_field(put_name(at, object_class), &entity, sizeof entity);
    for (size_t i = 0; i < count; i++)
        at = put_field(put_name(at, values[i].attribute), values[i].data, values[i].size);
}

void rti_lp_publish(rti_lp *lp, const char *object_class, uint64_t entity,
                    const rti_sim_value *values, size_t count)
{
    if (lp->engine->plan->publish)
        add_change(lp, OUTPUT_PUBLISH, object_class, entity, values, count);
}

void rti_lp_withdraw(rti_lp *lp, const char *object_class, uint64_t entity)
{
    if (lp->engine->plan->publish)
        add_change(lp, OUTPUT_WITHDRAW, object_class, entity, NULL, 0);
}
