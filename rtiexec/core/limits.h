/* What rtiexec allows. Each field is a key under "limits" in the configuration. */
#ifndef CORE_LIMITS_H
#define CORE_LIMITS_H

#include <stdint.h>

struct limits {
    uint64_t message_bytes; /* the tag and values of one message, or the modules of one call */
    uint64_t name_bytes;    /* a name or label */
    uint64_t fom_bytes;     /* one FOM module */
    uint64_t fom_depth;     /* nesting in a FOM module */
    uint64_t queue_bytes;   /* messages that wait for one federate's grants; then sends fail */
    uint64_t backlog_bytes; /* output that one federate has not read; then its senders wait */
    uint64_t future_steps;  /* the steps that one federate has listed, and not yet reached */
    uint64_t connections;
    uint64_t handshake_ms; /* from accepting a connection to its first frame */
    uint64_t recall_ms;    /* how long a new regulator waits for horizons to come back */
    uint64_t lag_ms;       /* how far a federate may fall behind the pace before it is named */
};

#define DEFAULT_LIMITS                          \
    ((struct limits){.message_bytes = 64 << 20, \
                     .name_bytes = 1024,        \
                     .fom_bytes = 32 << 20,     \
                     .fom_depth = 128,          \
                     .queue_bytes = 256 << 20,  \
                     .backlog_bytes = 4 << 20,  \
                     .future_steps = 10000000,  \
                     .connections = 10000,      \
                     .handshake_ms = 10000,     \
                     .recall_ms = 500,          \
                     .lag_ms = 100})

#endif
