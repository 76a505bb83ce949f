/* What the agents of a paced run tell each other. A notice is a header and any number of items, and
 * goes to everyone. All get the notices in one order, but for their own.
 *
 * An *instant* here is in seconds of the lead's clock, and a *time* is simulated. */
#ifndef PACING_NOTICE_H
#define PACING_NOTICE_H

#include "sim/pacing/formulas.h"

#include <stdint.h>

/* A message that may yet be sent, or one that is sent and not confirmed. It never changes: to move
 * or fire it, its owner ends it and adds another. */
struct prediction {
    uint64_t serial; /* among its owner's */
    uint32_t owner;
    uint32_t receiver;
    double fires;   /* the earliest time at which it is sent */
    double arrives; /* and for which */
    double fence;   /* while it stands, an event may yet come for this time; see agent_safe() */
    double pace;    /* wall seconds for each unit of time, while it is active */
    struct record record;
    uint64_t is_sent;
};

enum item_kind {
    ITEM_ADD,
    ITEM_END,   /* from the owner, or from the receiver of one that is sent */
    ITEM_READY, /* the sender waits for pacing to start */
    ITEM_START,
    ITEM_LATE,
    ITEM_PROBE, /* asks the lead for its clock */
    ITEM_ECHO,
    ITEM_KINDS
};

struct start {
    double instant;
    double time; /* on the timer then */
};

struct echo {
    uint64_t asker;
    double asked; /* by the asker's clock */
    double heard;
};

struct lateness {
    uint32_t sender;
    uint32_t receiver;
    double time;
    double bound;
};

struct item {
    uint64_t kind;
    union {
        struct prediction prediction; /* to add or end */
        uint64_t starts;              /* that one who is ready has seen */
        struct start start;
        struct lateness lateness;
        double asked;
        struct echo echo;
    };
};

struct notice {
    double sent;
    double effective; /* when all have it, if the bound holds; only then does it change the pace */
    double next;      /* the time of the sender's next event */
    double latency;   /* as the sender measures them */
    double clock_error;
    uint64_t is_whole; /* its clock is set, and with this notice all its predictions are out */
    struct item items[];
};

#endif
