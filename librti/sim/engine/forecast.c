#include "sim/engine/forecast.h"

#include "sim/times.h"

struct rti_forecast {
    rti_lp *lp;
    double earliest;
    forecast_listener *listener; /* may be NULL */
    void *context;
};

void rti_forecast_add(rti_forecast *forecast, uint64_t name, uint32_t to, double time)
{
    rti_lp *lp = forecast->lp;
    if (isnan(time)) {
        rti_lp_fail(lp, "it predicts an event for LP %u at a time that is no number", to);
    } else if (to >= rti_lp_count(lp)) {
        rti_lp_fail(lp, "it predicts an event for LP %u, but there is no such LP", to);
    } else if (to != lp->id) {
        forecast->earliest = earlier(forecast->earliest, time);
        if (forecast->listener)
            forecast->listener(forecast->context, lp, name, to, time);
    }
}

static double ask_model(rti_lp *lp, forecast_listener *listener, void *context)
{
    rti_forecast forecast = {lp, INFINITY, listener, context};
    lp->engine->plan->model.given.predict(&forecast, lp->id, lp->now, lp->state);
    return forecast.earliest;
}

void forecast_promise(rti_lp *lp)
{
    double earliest = ask_model(lp, NULL, NULL);
    if (earliest > lp->promise)
        engine_set_promise(lp->engine, lp, earliest);
}

void forecast_list(rti_lp *lp, forecast_listener *listener, void *context)
{
    ask_model(lp, listener, context);
}
