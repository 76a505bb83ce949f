/* A village, which sends its ill to its own centre. */
#ifndef CLINIC_VILLAGE_H
#define CLINIC_VILLAGE_H

#include "care.h"

struct village;

void village_start(const struct care *care, rti_lp *lp);
void village_handle(const struct care *care, rti_lp *lp, struct village *village,
                    const rti_sim_event *event);

#endif
