/* The event loop: listeners and connections around one core. */
#ifndef NET_SERVER_H
#define NET_SERVER_H

#include "base/error.h"
#include "core/core.h"

struct server;

/* From here on SIGINT and SIGTERM end server_run(). NULL if resources ran out. `ratio` paces
 * each new federation, unless it is 0. */
struct server *server_new(struct limits limits, double ratio, struct notice_sink notices);

/* Starts to listen. An address that other machines can reach is refused unless `insecure`. An
 * address that makes no sense, or needs `insecure`, gives RTI_INVALID_LOCAL_SETTINGS_DESIGNATOR.
 * `*bound` is the address to give to federates, valid for the server's life. */
rti_status server_listen(struct server *server, const char *address, bool insecure,
                         const char **bound, struct error *error);

/* Serves until a signal, then tells the federates and ends every federation. */
rti_status server_run(struct server *server, struct record_sink sink, struct error *error);

void server_free(struct server *server);

#endif
