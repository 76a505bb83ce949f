#include "sim/program/ending.h"

#include "sim/times.h"

#include <float.h>

/* By default, that many fit into the model's own end time. */
enum { USUAL_SAMPLES = 100 };

static bool read_time(const char *text, double *time)
{
    rti_time parsed;
    if (rti_time_parse(RTI_TIME_FLOAT, text, &parsed) || !(parsed.real >= 0))
        return false;
    *time = parsed.real + 0.0;
    return true;
}

static rti_status choose_until(struct plan *plan, const struct options *options,
                               struct error *error)
{
    const char *text = options->until;
    double until = text || options->stop ? INFINITY : plan->setup.until;
    if (text && strcmp(text, "inf") != 0 && !read_time(text, &until))
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "--until must be a time of 0 or more, or inf, not '%.100s'", text);
    plan->until = until >= DBL_MAX ? INFINITY : until;
    return RTI_OK;
}

static rti_status adopt_predicate(struct plan *plan, struct error *error)
{
    const struct model_stop *given = &plan->setup.stop;
    struct condition *condition = &plan->stop.condition;
    if (!given->predicate)
        return RTI_OK;
    for (const char *const *input = given->inputs; input && *input; input++)
        if (condition_add_input(condition, &plan->model, *input, error))
            return error_set(error, RTI_INVALID_ARGUMENT, "an input of the model's condition, %s",
                             error->text);
    if (!condition_exists(condition))
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "the model's condition needs a measure or time among its inputs");
    condition->predicate = given->predicate;
    condition->predicate_is_stable = given->is_stable;
    return RTI_OK;
}

static rti_status choose_interval(struct plan *plan, const struct options *options,
                                  struct error *error)
{
    double *interval = &plan->stop.interval;
    if (options->interval && options->detection == DETECT_EXHAUSTIVE)
        return error_set(error, RTI_INVALID_ARGUMENT, "--interval goes with --detect interval");
    if (options->interval && !(read_time(options->interval, interval) && isnormal(*interval)))
        return error_set(error, RTI_INVALID_ARGUMENT,
                         "--interval must be a time above 0, not '%.100s'", options->interval);
    if (!options->interval && options->detection == DETECT_INTERVAL) {
        double share = plan->setup.until / USUAL_SAMPLES;
        *interval = isnormal(share) ? share : 1;
    }
    return *interval > 0 ? condition_check_stable(&plan->stop.condition, &plan->model, error)
                         : RTI_OK;
}

rti_status ending_choose(struct plan *plan, const struct options *options, struct error *error)
{
    struct stop_settings *stop = &plan->stop;
    if (choose_until(plan, options, error) || adopt_predicate(plan, error))
        return error->status;
    if (options->stop &&
        condition_set_formula(&stop->condition, &plan->model, options->stop, error))
        return error_set(error, RTI_INVALID_ARGUMENT, "--stop, %s", error->text);
    /* No range of values can rule out a predicate. */
    stop->is_central = options->combination == COMBINE_CENTRAL || stop->condition.predicate;
    return choose_interval(plan, options, error);
}
