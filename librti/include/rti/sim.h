/* The model kernel: write a discrete-event model once, and run it under any synchronization method,
 * on any number of federates, with the same result. Link with librti-sim. docs/models.md is the
 * manual.
 *
 * A model is a set of logical processes (LPs), numbered from 0, that schedule events for each
 * other. The kernel may run an LP in another process, copy its state, or undo an event and run it
 * again. So a model keeps to these rules:
 *
 * - All that an event changes is in its LP's state, which is plain bytes with no pointers. Other
 *   variables are set before the run, by parameters or `configure`, and only read from then on.
 * - Chance comes from rti_lp_random(), and output goes through the kernel.
 * - The digest reads every byte of states and events, so their structs have no padding. */
#ifndef RTI_SIM_H
#define RTI_SIM_H

#include <rti/sim/forecast.h>
#include <rti/sim/json.h>
#include <rti/sim/lp.h>
#include <rti/sim/model.h>
#include <rti/sim/random.h>
#include <rti/sim/setup.h>

#endif
