/* An object instance that a model publishes, with its last values for those who join late. */
#ifndef LEAD_ENTITY_H
#define LEAD_ENTITY_H

#include <rti/types.h>

struct entity {
    rti_object object;
    rti_object_class object_class;
    rti_attribute_value *values; /* which own their data */
    size_t count;
    size_t capacity;
    char name[];
};

/* Both fail only if memory ran out. */
struct entity *entity_new(const char *name);
bool entity_keep(struct entity *entity, rti_attribute_value value);

/* NULL if it has had no value for that attribute. */
const rti_attribute_value *entity_value(const struct entity *entity, rti_attribute attribute);

void entity_free(struct entity *entity);

#endif
