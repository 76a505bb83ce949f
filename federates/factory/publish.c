#include "publish.h"

#include <endian.h>

enum { FIELDS_AT_MOST = 5 };

/* All attributes are HLAinteger32BE. */
static void publish(rti_lp *lp, const char *object_class, uint64_t instance,
                    const char *const *attributes, const uint32_t *numbers)
{
    uint32_t encoded[FIELDS_AT_MOST];
    rti_sim_value values[FIELDS_AT_MOST];
    size_t count = 0;
    for (; attributes[count]; count++) {
        encoded[count] = htobe32(numbers[count]);
        values[count] = (rti_sim_value){attributes[count], &encoded[count], sizeof *encoded};
    }
    rti_lp_publish(lp, object_class, instance, values, count);
}

void publish_resource(rti_lp *lp, const struct floor *floor, uint32_t resource)
{
    static const char *const attributes[] = {"Plant", "Index", "Capacity", "Busy", "Waiting", NULL};
    const struct station *station = &floor->stations[resource];
    uint32_t plant = rti_lp_id(lp);
    const uint32_t numbers[] = {plant, resource, station->capacity, station->busy,
                                station->waiting};
    publish(lp, "Resource", (uint64_t)resource * rti_lp_count(lp) + plant, attributes, numbers);
}

void publish_entity(rti_lp *lp, const struct entity *entity)
{
    static const char *const attributes[] = {"Plant", "Module", "Type", NULL};
    const uint32_t numbers[] = {rti_lp_id(lp), entity->module, entity->type};
    publish(lp, "Entity", entity->number, attributes, numbers);
}

void withdraw_entity(rti_lp *lp, const struct entity *entity)
{
    rti_lp_withdraw(lp, "Entity", entity->number);
}
