#include "sim/plan/plan.h"

#include <rti/version.h>

#include "sim/hash.h"

static uint64_t hash_parameter(uint64_t hash, const rti_sim_parameter *parameter,
                               const rti_sim_setup *setup)
{
    if (parameter->real)
        return hash_real(hash, *parameter->real);
    if (!parameter->text)
        return hash_word(hash, parameter->flag ? *parameter->flag : (uint64_t)*parameter->integer);
    /* A file counts by its contents, as each machine may keep it elsewhere. */
    const char *text = *parameter->text;
    return hash_text(hash, text && !setup_has_read(setup, text) ? text : "");
}

uint64_t plan_fingerprint(const struct plan *plan)
{
    const struct model *model = &plan->model;
    const rti_sim_setup *setup = &plan->setup;
    uint64_t hash = setup_hash_files(setup, hash_text(0, RTI_VERSION));
    for (const rti_sim_parameter *parameter = model->parameters; parameter->name; parameter++)
        hash = hash_parameter(hash, parameter, setup);
    hash = hash_word(hash_word(hash, model->measure_count), model->kind_count);
    hash = hash_word(hash_word(hash, plan->publish), plan->watchers);
    hash = hash_text(hash, plan->stop.condition.text ? plan->stop.condition.text : "");
    hash = hash_word(hash_real(hash, plan->stop.interval), plan->stop.is_central);
    hash = hash_real(hash, setup->links.lookahead);
    hash = hash_bytes(hash, setup->links.items, setup->links.count * sizeof *setup->links.items);
    return hash_bytes(hash, plan->mapping.homes, setup->lps * sizeof *plan->mapping.homes);
}

void plan_free(struct plan *plan)
{
    mapping_free(&plan->mapping);
    setup_free(&plan->setup);
    model_free(&plan->model);
}
