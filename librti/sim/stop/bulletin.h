/* What witnesses and the detector tell each other. */
#ifndef STOP_BULLETIN_H
#define STOP_BULLETIN_H

#include "sim/stop/partial.h"

enum bulletin_kind {
    BULLETIN_SPAN,   /* a struct range for each term: where it has been since the last span */
    BULLETIN_BASE,   /* a struct partial for each term: where the changes that follow start from */
    BULLETIN_CHANGES /* each struct change since the base, or since the last of these */
};

/* From a witness, in a stream of them. */
struct bulletin {
    uint64_t kind;
    uint64_t size; /* of the body */
    double until;  /* it covers the times before this */
    uint64_t body[];
};

/* From the detector to all. */
struct verdict {
    double cleared; /* the run does not stop before this */
    double doubted; /* if it is later, each is asked for a base and the changes between the two */
    uint64_t is_stopped;
    struct stamp last; /* then, the place after which nothing counts */
};

#endif
