/* The measures of the teller, and of the tests that need no program: one of each kind, and a
 * counter of fractions. */
#ifndef STOPPING_MEASURES_H
#define STOPPING_MEASURES_H

#include <rti/sim/model.h>

enum measure { JOBS, WORK, LEVEL, LOAD, DELAY, LEAST, MOST, MEASURES };

static const rti_sim_measure measures[MEASURES + 1] = {
    [JOBS] = {"jobs", .kind = RTI_MEASURE_COUNTER},
    [WORK] = {"work", .kind = RTI_MEASURE_COUNTER},
    [LEVEL] = {"level", .kind = RTI_MEASURE_GAUGE},
    [LOAD] = {"load", .kind = RTI_MEASURE_TIME_AVERAGE},
    [DELAY] = {"delay", .kind = RTI_MEASURE_MEAN},
    [LEAST] = {"least", .kind = RTI_MEASURE_MINIMUM},
    [MOST] = {"most", .kind = RTI_MEASURE_MAXIMUM},
};

#endif
