/* A private rtiexec for the length of one command. */
#ifndef TOOLS_HOST_H
#define TOOLS_HOST_H

#include "base/error.h"

#include <sys/types.h>

enum host_transport {
    HOST_TCP, /* a free port on 127.0.0.1 */
    HOST_UNIX /* a socket in a private folder */
};

struct host_options {
    enum host_transport transport;
    /* rtiexec's options of the same names, or NULL. With neither `log` nor `log_level` there is no
     * log. */
    const char *log;
    const char *log_level;
    const char *config;
    double ratio; /* for --realtime; 0 for none */
};

struct host {
    pid_t pid; /* 0 unless it has been started */
    char address[256];
    int output;       /* its standard output, where poll() reports POLLHUP once it has ended */
    char folder[100]; /* of the Unix socket, or "" */
};

/* Starts the rtiexec that is beside this program, else the one on PATH, and returns once it
 * listens. It shares our standard error. It stops when the calling thread ends, also by kill -9,
 * so call this from the main thread. Do not reap it: host_stop() does. */
rti_status host_start(struct host *host, const struct host_options *options, struct error *error);

/* Says on standard error how to reach it with rti pace. */
void host_offer_pace(const struct host *host);

/* Stops it and waits, after which the log is complete. Fails if it had died, or ends badly. Does
 * nothing for a host that is zeroed, failed to start, or was stopped before. */
rti_status host_stop(struct host *host, struct error *error);

#endif
