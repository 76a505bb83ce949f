#include "sim/methods/method.h"

const struct method *const methods[METHOD_COUNT] = {
    &sequential_method,    &conservative_method, &null_blocked_method, &null_eager_method,
    &stepped_method,       &superstep_method,    &timewarp_method,     &lazy_method,
    &lazy_rollback_method, &reevaluate_method,   &risk_free_method,    &predicted_method,
    &paced_method,
};
