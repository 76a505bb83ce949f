/* The model's results. */
#ifndef CLINIC_MEASURES_H
#define CLINIC_MEASURES_H

#include "tree.h"

#include <rti/sim.h>

/* To one that ends in _AT, add a level. */
enum measure {
    ARRIVALS,
    REFERRALS,
    TREATMENTS,
    RETURNS,
    PRESENT,
    WAITING,
    BUSY_STAFF,
    TIME_IN_SYSTEM,
    VISITS_AT,
    BUSY_STAFF_AT = VISITS_AT + LEVELS,
    WAIT_AT = BUSY_STAFF_AT + LEVELS,
    MEASURES = WAIT_AT + LEVELS
};

extern const rti_sim_measure measures[];

#endif
