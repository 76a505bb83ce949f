/* One federate's socket: reading, writing and flow control. */
#ifndef NET_CONNECTION_H
#define NET_CONNECTION_H

#include "core/core.h"

#include <event2/event.h>

enum { READ_SIZE = 256 * 1024 };

/* What all connections share. */
struct switchboard {
    struct event_base *events;
    struct core core;
    struct list connections;
    size_t count;
    uint8_t input[READ_SIZE];
};

/* Takes over the descriptor. Returns the connection's peer, or NULL if memory ran out. */
struct peer *connection_open(struct switchboard *board, int descriptor);

/* Writes once to each connection that has output, and carries out what else the core decided. */
void connections_attend(struct switchboard *board);

/* Says goodbye to all, and closes them. */
void connections_close_all(struct switchboard *board, const char *cause);

#endif
