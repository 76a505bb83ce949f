/* What a run shows: its results, the lines of `narrate`, and the entities under --publish. */
#ifndef WARGAME_REPORT_H
#define WARGAME_REPORT_H

#include "game.h"

enum measure {
    BUSY_STEPS,
    COVERAGE,
    SCANS,
    ACTIVITIES,
    HAILS,
    SHOTS,
    HITS,
    MISSES,
    REPAIRED,
    LOSSES,
    MEASURES
};

extern const rti_sim_measure report_measures[];

/* Each prints a line under `narrate`. `name` is that of the event or the activity. */
void report_side(const struct side *side, const char *name, const char *text);
void report_entity(const struct side *side, const char *name, const struct entity *entity,
                   const char *format, ...) RTI_PRINTF(4, 5);

/* Updates all of the side's entities. */
void report_publish(const struct side *side);

#endif
