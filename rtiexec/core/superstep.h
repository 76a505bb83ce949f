/* Super-steps: the runs of steps between the boundaries at which all stepping members meet. */
#ifndef CORE_SUPERSTEP_H
#define CORE_SUPERSTEP_H

#include "core/stepper.h"

/* Adopts the call's settings if no member steps. Otherwise they must be the federation's, or the
 * call is refused. */
bool superstep_agree(const struct member *caller, const struct enable_steps_frame *call);

void superstep_enter(struct stepper *stepper);
void superstep_leave(struct stepper *stepper);

/* Gives a pending "ready" its target, or parks the member at the boundary. */
void superstep_place(struct stepper *stepper);

/* Starts the next super-step, if all members are parked. */
void superstep_turn_over(struct federation *federation);

#endif
