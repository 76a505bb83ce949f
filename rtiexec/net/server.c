#include "net/server.h"

#include "net/connection.h"
#include "net/linger.h"
#include "net/listener.h"

#include <errno.h>
#include <fcntl.h>
#include <inttypes.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/timerfd.h>
#include <unistd.h>

struct entrance {
    struct listener listener;
    struct event *event;
    struct list link;
};

struct server {
    struct list entrances;
    struct event *interrupt;
    struct event *terminate;
    int timer;
    struct event *tick;
    instant tick_deadline;
    int spare_descriptor; /* given up to tell a federate that there is none left for it */
    bool stopped;
    struct lingering linger;
    struct switchboard board;
};

static void on_signal(evutil_socket_t number, short what, void *context)
{
    (void)number, (void)what;
    ((struct server *)context)->stopped = true;
}

static void on_tick(evutil_socket_t descriptor, short what, void *context)
{
    (void)what;
    struct server *server = context;
    uint64_t expirations;
    if (read(descriptor, &expirations, sizeof expirations) < 0)
        return;
    server->tick_deadline = INSTANT_NEVER;
    core_tick(&server->board.core, clock_now());
}

static struct peer *accept_one(struct server *server, int listening)
{
    int descriptor = accept4(listening, NULL, NULL, SOCK_CLOEXEC | SOCK_NONBLOCK);
    return descriptor < 0 ? NULL : connection_open(&server->board, descriptor);
}

static void turn_away(struct server *server, int listening)
{
    close(server->spare_descriptor);
    server->spare_descriptor = -1;
    struct peer *peer = accept_one(server, listening);
    if (peer)
        peer_dismiss(peer, RTI_LIMIT_EXCEEDED,
                     "rtiexec has no descriptor left for this connection; raise its ulimit -n");
}

static void on_arrival(evutil_socket_t listening, short what, void *context)
{
    (void)what;
    struct server *server = context;
    uint64_t limit = server->board.core.limits.connections;
    struct peer *peer = accept_one(server, listening);
    if (!peer && (errno == EMFILE || errno == ENFILE) && server->spare_descriptor >= 0)
        turn_away(server, listening);
    else if (peer && server->board.count > limit)
        peer_dismiss(peer, RTI_LIMIT_EXCEEDED,
                     "rtiexec is at its limit of %" PRIu64 " connections (limits.connections)",
                     limit);
}

static struct event *watch_signal(struct server *server, int number)
{
    struct event *event = evsignal_new(server->board.events, number, on_signal, server);
    if (event)
        event_add(event, NULL);
    return event;
}

/* libevent's own timers go by a coarse clock and round to milliseconds, and its precise ones cost a
 * system call in every turn. A timerfd takes an absolute time, and has no timer slack. */
static struct event *watch_timer(struct server *server)
{
    server->timer = timerfd_create(CLOCK_MONOTONIC, TFD_CLOEXEC | TFD_NONBLOCK);
    if (server->timer < 0)
        return NULL;
    struct event *event =
        event_new(server->board.events, server->timer, EV_READ | EV_PERSIST, on_tick, server);
    if (event)
        event_add(event, NULL);
    return event;
}

struct server *server_new(struct limits limits, double ratio, struct notice_sink notices)
{
    struct server *server = calloc(1, sizeof *server);
    if (!server)
        return NULL;
    list_init(&server->entrances);
    list_init(&server->board.connections);
    core_init(&server->board.core, limits, (struct record_sink){0});
    server->board.core.ratio = ratio;
    server->board.core.notices = notices;
    server->timer = -1;
    server->tick_deadline = INSTANT_NEVER;
    server->spare_descriptor = -1;
    server->linger = linger_new();
    server->board.events = event_base_new();
    if (server->board.events) {
        server->interrupt = watch_signal(server, SIGINT);
        server->terminate = watch_signal(server, SIGTERM);
        server->tick = watch_timer(server);
    }
    if (server->interrupt && server->terminate && server->tick)
        return server;
    server_free(server);
    return NULL;
}

rti_status server_listen(struct server *server, const char *address, bool insecure,
                         const char **bound, struct error *error)
{
    struct entrance *entrance = calloc(1, sizeof *entrance);
    if (!entrance)
        return error_no_memory(error);
    if (listener_open(&entrance->listener, address, insecure, error)) {
        free(entrance);
        return error->status;
    }
    list_append(&server->entrances, &entrance->link);
    entrance->event = event_new(server->board.events, entrance->listener.descriptor,
                                EV_READ | EV_PERSIST, on_arrival, server);
    if (!entrance->event || event_add(entrance->event, NULL) != 0)
        return error_no_memory(error);
    *bound = entrance->listener.bound.text;
    return RTI_OK;
}

static void prepare_to_wait(struct server *server)
{
    if (server->spare_descriptor < 0)
        server->spare_descriptor = open("/dev/null", O_RDONLY | O_CLOEXEC);
    instant deadline = core_deadline(&server->board.core);
    if (deadline >= server->tick_deadline)
        return;
    /* A time of 0 would turn the timer off. */
    struct itimerspec setting = {.it_value = clock_timespec(deadline ? deadline : 1)};
    timerfd_settime(server->timer, TFD_TIMER_ABSTIME, &setting, NULL);
    server->tick_deadline = deadline;
}

/* Returns what event_base_loop() does, once something has happened. */
static int take_turn(struct server *server)
{
    struct switchboard *board = &server->board;
    instant last_frame = board->core.now;
    while (linger_once(&server->linger, board->count, last_frame)) {
        int outcome = event_base_loop(board->events, EVLOOP_ONCE | EVLOOP_NONBLOCK);
        bool core_has_moved = board->core.now != last_frame || !list_is_empty(&board->core.changed);
        if (core_has_moved || server->stopped || outcome < 0)
            return outcome;
    }
    return event_base_loop(board->events, EVLOOP_ONCE);
}

/* Each turn reads all that is ready and only then writes, so that output is written together. */
rti_status server_run(struct server *server, struct record_sink sink, struct error *error)
{
    struct switchboard *board = &server->board;
    board->core.sink = sink;
    int outcome = 0;
    while (!server->stopped && outcome >= 0) {
        prepare_to_wait(server);
        outcome = take_turn(server);
        connections_attend(board);
    }
    connections_close_all(board, outcome < 0 ? "rtiexec failed" : "rtiexec was stopped");
    core_free(&board->core, clock_now());
    return outcome < 0 ? error_set(error, RTI_INTERNAL_ERROR, "the event loop failed") : RTI_OK;
}

static void free_event(struct event *event)
{
    if (event)
        event_free(event);
}

void server_free(struct server *server)
{
    LIST_EACH (link, &server->entrances) {
        struct entrance *entrance = CONTAINER_OF(link, struct entrance, link);
        free_event(entrance->event);
        listener_close(&entrance->listener);
        free(entrance);
    }
    free_event(server->interrupt);
    free_event(server->terminate);
    free_event(server->tick);
    if (server->board.events)
        event_base_free(server->board.events);
    if (server->timer >= 0)
        close(server->timer);
    if (server->spare_descriptor >= 0)
        close(server->spare_descriptor);
    free(server);
}
