/* The lead's part in finding where a run stops. From the ranges that the witnesses report, it rules
 * out whole spans of time. Where it cannot, it asks for the changes, and replays them. */
#ifndef STOP_DETECTOR_H
#define STOP_DETECTOR_H

#include <rti/types.h>

#include "sim/plan/plan.h"
#include "sim/stop/bulletin.h"
#include "sim/stop/replay.h"

/* What it has from one witness. */
struct testimony {
    struct buffer stream; /* of bulletins; it may end in a part of one */
    struct buffer spans;  /* the bulletins of that kind that are not cleared */
    double spanned;       /* the `until` of the last of those */
    double detailed;      /* that of the last changes */
};

/* Zeroed, it may be freed. */
struct detector {
    const struct plan *plan;
    struct testimony *testimonies; /* by federate */
    struct replay replay;
    struct verdict verdict;
    uint64_t narrowings; /* how often it has asked for changes */
};

/* False if memory ran out. */
bool detector_init(struct detector *detector, const struct plan *plan);

/* Takes a piece of a witness's stream. */
rti_status detector_take(struct detector *detector, uint32_t from, rti_bytes piece,
                         struct error *error);

/* Goes as far as it can. Returns whether there is a new verdict, which all must then hear. */
bool detector_decide(struct detector *detector);

void detector_free(struct detector *detector);

#endif
