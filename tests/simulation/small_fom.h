/* The FOM of every simulated run. */
#ifndef SIMULATION_SMALL_FOM_H
#define SIMULATION_SMALL_FOM_H

#include <rti/types.h>

/* Its handles. Each of the two classes has six below it, whose handles follow its own. */
enum { THING = 2, THING_STATE = 2, NEWS = 2 };

/* As the `modules` field of a frame. */
rti_bytes small_fom(void);

#endif
