#include "sim/stop/lookout.h"

static void look(struct lookout *lookout)
{
    const struct condition *condition = lookout->meter.condition;
    double values[MOST_TERMS];
    for (uint32_t term = 0; term < condition->term_count; term++)
        values[term] = partial_total(&lookout->meter.dials[term].partial, &condition->terms[term]);
    lookout->is_stopped = condition_holds(condition, values);
}

bool lookout_start(struct lookout *lookout, const struct engine *engine)
{
    if (!meter_start(&lookout->meter, engine, engine->tallies))
        return false;
    look(lookout);
    return true;
}

void lookout_pass(struct lookout *lookout, double time)
{
    if (meter_pass(&lookout->meter, time))
        look(lookout);
}

uint64_t lookout_run(struct lookout *lookout, struct engine *engine, double safe, uint64_t most)
{
    uint64_t count = 0;
    for (double time; count < most && (time = engine_next_time(engine)) < safe; count++) {
        lookout_pass(lookout, time);
        if (lookout->is_stopped || engine->error->status)
            break;
        const rti_lp *lp = engine_run_next(engine);
        if (lp && meter_see(&lookout->meter, (uint32_t)(lp - engine->lps), &engine->running,
                            engine->measured))
            look(lookout);
    }
    return count;
}

void lookout_free(struct lookout *lookout)
{
    meter_free(&lookout->meter);
}
