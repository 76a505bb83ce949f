/* A health centre: one queue, and staff who assess each patient and then treat or refer them. */
#ifndef CLINIC_CENTRE_H
#define CLINIC_CENTRE_H

#include "care.h"

struct centre;

void centre_start(rti_lp *lp);
void centre_handle(const struct care *care, rti_lp *lp, struct centre *centre,
                   const rti_sim_event *event);

#endif
