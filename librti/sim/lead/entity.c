#include "sim/lead/entity.h"

#include "base/array.h"

#include <stdlib.h>
#include <string.h>

struct entity *entity_new(const char *name)
{
    size_t size = strlen(name) + 1;
    struct entity *entity = calloc(1, sizeof *entity + size);
    if (entity)
        memcpy(entity->name, name, size);
    return entity;
}

/* `count` if there is none. */
static size_t place_of(const struct entity *entity, rti_attribute attribute)
{
    size_t place = 0;
    while (place < entity->count && entity->values[place].attribute.id != attribute.id)
        place++;
    return place;
}

bool entity_keep(struct entity *entity, rti_attribute_value value)
{
    size_t place = place_of(entity, value.attribute);
    if (!ARRAY_RESERVE(entity->values, entity->capacity, place + 1))
        return false;
    void *copy = realloc((void *)entity->values[place].data, value.size + 1);
    if (!copy)
        return false;
    value.data = memcpy(copy, value.data, value.size);
    entity->values[place] = value;
    entity->count += place == entity->count;
    return true;
}

const rti_attribute_value *entity_value(const struct entity *entity, rti_attribute attribute)
{
    size_t place = place_of(entity, attribute);
    return place < entity->count ? &entity->values[place] : NULL;
}

void entity_free(struct entity *entity)
{
    for (size_t i = 0; i < entity->count; i++)
        free((void *)entity->values[i].data);
    free(entity->values);
    free(entity);
}
