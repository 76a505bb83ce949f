/* A traffic profile, as README.md describes it. It does not change once it has been read. */
#ifndef TRAFFIC_PROFILE_H
#define TRAFFIC_PROFILE_H

#include "distribution.h"

enum replies { NO_REPLIES, ASYNC_REPLIES, AWAITED_REPLIES };
enum choice { ANY_OTHER, BY_PICK, BY_OFFSET };

/* The processes that a group sends to are in a row, one group after another. */
struct destinations {
    const struct group **groups;
    size_t group_count; /* 0 for a group that only receives */
    uint32_t processes;
    bool has_senders;     /* the group itself is in the row, */
    uint32_t first_place; /* from this place on; else 0 */
    enum choice choice;
    struct distribution place; /* the pick or the offset */
};

struct group {
    const char *name;
    uint32_t first; /* the LP of its first process */
    uint32_t count;
    size_t state_bytes;
    uint32_t *federates;
    size_t federate_count; /* 0 for no mapping */

    struct destinations to;
    struct distribution start;
    double stagger;
    struct distribution interval;
    uint64_t quota;        /* UINT64_MAX for none */
    uint64_t burst_length; /* 0 for no bursts */
    struct distribution pause;
    enum replies replies;

    /* Shares of the messages that it sends. The rest are read-only. */
    double local;
    double spreading;
    double recovered; /* a share of those two */

    struct distribution send_work;
    struct distribution receive_work;
    struct distribution reply_work;
};

struct profile {
    double delay;
    double until;
    struct group *groups;
    size_t group_count;
    uint32_t processes;
    const struct group **group_of; /* by LP */
};

/* The profile is complete unless the run has been refused. */
void profile_read(struct profile *profile, rti_sim_setup *setup, rti_json file);

#endif
