/* What a model's `predict` can do: list the events that an LP may yet send to other LPs.
 *
 * Together, the predictions cover all that the LP can schedule for others, unless an event from
 * another LP comes first. So the earliest of them is a promise, as of rti_lp_promise(), and an LP
 * that breaks it stops the run. One that an earlier prediction covers may be left out. */
#ifndef RTI_SIM_FORECAST_H
#define RTI_SIM_FORECAST_H

#include <rti/api.h>

#include <stdint.h>

/* Valid until `predict` returns. */
typedef struct rti_forecast rti_forecast;

/* The LP may schedule an event for LP `to`, to happen at `time` or later. `name` is the model's
 * own, and tells which prediction of the call before this one replaces. */
RTI_API void rti_forecast_add(rti_forecast *forecast, uint64_t name, uint32_t to, double time);

#endif
