/* All that a run shows: measures, the lines of `narrate`, and published pucks. Pucks are given as
 * they are after the event. */
#ifndef PUCKS_REPORT_H
#define PUCKS_REPORT_H

#include "sector.h"

extern const rti_sim_measure report_measures[];

void report_start(const struct sector *sector, const struct puck *puck);
void report_collision(const struct sector *sector, const struct puck *one,
                      const struct puck *other);
void report_bounce(const struct sector *sector, const struct puck *puck);
void report_hand_over(const struct sector *sector, const struct puck *puck);

/* Sets the gauges from the pucks that the sector owns. */
void report_levels(const struct sector *sector);

/* Samples the gaps between all pucks that it knows. */
void report_gaps(const struct sector *sector);

#endif
