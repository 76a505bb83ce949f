#include "log/batch.h"

#include <stdalign.h>
#include <stdlib.h>

/* The record's texts and bytes follow it. */
struct entry {
    size_t size;
    struct record record;
};

static size_t text_size(const char *text)
{
    return text ? strlen(text) + 1 : 0;
}

static const char *copy_text(uint8_t **at, const char *text)
{
    if (!text)
        return NULL;
    char *copy = (char *)*at;
    *at = (uint8_t *)stpcpy(copy, text) + 1;
    return copy;
}

static const char *member_name(const struct message_record *message, uint32_t member)
{
    const struct catalog_entry *entry = catalog_get(message->members, member);
    return entry ? entry->name : "";
}

static size_t payload_size(const struct message_record *message)
{
    size_t size = wire_size_bytes(message->tag);
    struct wire_reader values = wire_read(message->values);
    for (struct wire_value value; wire_next_value(&values, &value);)
        size += wire_size_text(member_name(message, value.member)) + wire_size_bytes(value.data);
    return size;
}

static void copy_payload(uint8_t *at, struct message_record *message)
{
    uint8_t *start = wire_put_bytes(at, message->tag);
    message->tag.data = start - message->tag.size;

    at = start;
    struct wire_reader values = wire_read(message->values);
    for (struct wire_value value; wire_next_value(&values, &value);)
        at = wire_put_bytes(wire_put_text(at, member_name(message, value.member)), value.data);
    message->values = (rti_bytes){start, (size_t)(at - start)};
}

bool batch_next_value(struct wire_reader *values, struct named_value *value)
{
    if (values->left == 0)
        return false;
    value->name = wire_get_text(values);
    value->data = wire_get_bytes(values);
    return true;
}

static size_t referenced_size(const struct record *record, bool with_payload)
{
    switch (record->kind) {
    case RECORD_CREATED:
        return text_size(record->name);
    case RECORD_JOINED:
        return text_size(record->name) + text_size(record->type);
    case RECORD_RESULT:
        return text_size(record->result.name);
    case RECORD_MESSAGE:
        return text_size(record->message.class_name) + text_size(record->message.object) +
               (with_payload ? payload_size(&record->message) : 0);
    case RECORD_SERVICE:
        return text_size(record->service.subject) + text_size(record->service.detail);
    default:
        return 0;
    }
}

static void copy_message(uint8_t *at, struct message_record *message, bool with_payload)
{
    message->class_name = copy_text(&at, message->class_name);
    message->object = copy_text(&at, message->object);
    if (with_payload)
        copy_payload(at, message);
    else
        message->tag = message->values = (rti_bytes){0};
    message->members = NULL;
}

/* Copies what the record points to, and makes it point there. */
static void copy_referenced(uint8_t *at, struct record *record, bool with_payload)
{
    switch (record->kind) {
    case RECORD_CREATED:
        record->name = copy_text(&at, record->name);
        break;
    case RECORD_JOINED:
        record->name = copy_text(&at, record->name);
        record->type = copy_text(&at, record->type);
        break;
    case RECORD_RESULT:
        record->result.name = copy_text(&at, record->result.name);
        break;
    case RECORD_MESSAGE:
        copy_message(at, &record->message, with_payload);
        break;
    case RECORD_SERVICE:
        record->service.subject = copy_text(&at, record->service.subject);
        record->service.detail = copy_text(&at, record->service.detail);
        break;
    default:
        break;
    }
}

/* Entries point into the memory, so only an empty batch can change it. */
static bool allocate(struct batch *batch, size_t least)
{
    size_t capacity = least > batch->usual_capacity ? least : batch->usual_capacity;
    free(batch->memory);
    batch->memory = malloc(capacity);
    batch->capacity = batch->memory ? capacity : 0;
    return batch->memory != NULL;
}

bool batch_add(struct batch *batch, const struct record *record, bool with_payload)
{
    size_t size = sizeof(struct entry) + referenced_size(record, with_payload);
    size += -size % alignof(struct entry);
    bool fits = size <= batch->capacity - batch->size;
    if (!fits && batch->size > 0)
        return false;
    if (batch->lost || (!fits && !allocate(batch, size))) {
        batch->lost++;
        return true;
    }

    struct entry *entry = (struct entry *)(batch->memory + batch->size);
    entry->size = size;
    entry->record = *record;
    copy_referenced((uint8_t *)(entry + 1), &entry->record, with_payload);
    batch->size += size;
    return true;
}

const struct record *batch_next(const struct batch *batch, size_t *offset)
{
    if (*offset == batch->size)
        return NULL;
    const struct entry *entry = (const struct entry *)(batch->memory + *offset);
    *offset += entry->size;
    return &entry->record;
}

void batch_clear(struct batch *batch)
{
    if (batch->capacity > batch->usual_capacity)
        batch_free(batch);
    batch->size = 0;
    batch->lost = 0;
}

void batch_free(struct batch *batch)
{
    free(batch->memory);
    *batch = (struct batch){.usual_capacity = batch->usual_capacity};
}
