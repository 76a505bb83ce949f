/* Asks the model for an LP's predictions. */
#ifndef ENGINE_FORECAST_H
#define ENGINE_FORECAST_H

#include "sim/engine/engine.h"

typedef void forecast_listener(void *context, const rti_lp *lp, uint64_t name, uint32_t to,
                               double time);

/* Raises the LP's promise to its earliest prediction. */
void forecast_promise(rti_lp *lp);

/* Shows each prediction to the listener. */
void forecast_list(rti_lp *lp, forecast_listener *listener, void *context);

#endif
