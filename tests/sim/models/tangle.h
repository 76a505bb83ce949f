#ifndef SIM_TANGLE_H
#define SIM_TANGLE_H

#include <rti/sim.h>

/* One that `makes_promises` also needs --set promises=true. */
rti_sim_model tangle_model(bool makes_promises);

#endif
