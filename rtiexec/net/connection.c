#include "net/connection.h"

#include "wire/socket.h"

#include <errno.h>
#include <inttypes.h>
#include <poll.h>
#include <stdlib.h>
#include <sys/uio.h>
#include <unistd.h>

enum { MOST_PIECES = 256 };

/* How often a paused connection is checked for a peer that has gone. libevent's EV_CLOSED does not
 * fire for a reset. */
#define HANG_UP_CHECK (100 * MILLISECOND)

struct connection {
    struct peer peer;
    struct switchboard *board;
    struct list link;
    int descriptor;
    struct event *readable;
    struct event *writable;
    struct event *timer;   /* for the handshake, and while paused */
    struct buffer partial; /* the start of a frame */
    bool reading;
    bool awaiting_room;
    bool hung_up; /* what is left in the socket is read even if a receiver is slow */
};

static struct timeval timeval_of(uint64_t nanoseconds)
{
    uint64_t microseconds = (nanoseconds + MICROSECOND - 1) / MICROSECOND;
    return (struct timeval){(time_t)(microseconds / 1000000),
                            (suseconds_t)(microseconds % 1000000)};
}

static void start_timer(struct connection *connection, uint64_t nanoseconds)
{
    struct timeval delay = timeval_of(nanoseconds);
    event_add(connection->timer, &delay);
}

static void connection_close(struct connection *connection)
{
    core_disconnect(&connection->peer, clock_now());
    struct event *events[] = {connection->readable, connection->writable, connection->timer};
    for (size_t i = 0; i < sizeof events / sizeof *events; i++)
        if (events[i])
            event_free(events[i]);
    close(connection->descriptor);
    buffer_free(&connection->partial);
    list_remove(&connection->link);
    connection->board->count--;
    free(connection);
}

static bool is_transient(int failure)
{
    return failure == EAGAIN || failure == EINTR;
}

/* Returns how many bytes came, or -1 at the end. */
static ssize_t receive(const struct connection *connection, uint8_t *place, size_t size)
{
    ssize_t count = recv(connection->descriptor, place, size, 0);
    if (count < 0 && is_transient(errno))
        return 0;
    return count > 0 ? count : -1;
}

/* Short frames go through the shared buffer, so that a connection needs next to none of its own. */
static bool read_shared(struct connection *connection)
{
    uint8_t *input = connection->board->input;
    size_t kept = buffer_size(&connection->partial);
    ssize_t count = receive(connection, input + kept, READ_SIZE - kept);
    if (count <= 0)
        return count == 0;
    if (kept > 0) {
        memcpy(input, buffer_data(&connection->partial), kept);
        buffer_consume(&connection->partial, kept);
    }
    size_t size = kept + (size_t)count;
    size_t used = core_receive(&connection->peer, (rti_bytes){input, size}, clock_now());
    if (!buffer_append(&connection->partial, input + used, size - used))
        peer_dismiss_for_memory(&connection->peer);
    return true;
}

static bool read_long_frame(struct connection *connection)
{
    struct buffer *partial = &connection->partial;
    uint8_t *room = buffer_reserve(partial, READ_SIZE);
    if (!room) {
        peer_dismiss_for_memory(&connection->peer);
        return true;
    }
    ssize_t count = receive(connection, room, READ_SIZE);
    if (count <= 0)
        return count == 0;
    buffer_commit(partial, (size_t)count);
    rti_bytes input = {buffer_data(partial), buffer_size(partial)};
    buffer_consume(partial, core_receive(&connection->peer, input, clock_now()));
    return true;
}

static void on_readable(evutil_socket_t descriptor, short what, void *context)
{
    (void)descriptor, (void)what;
    struct connection *connection = context;
    bool was_greeted = connection->peer.greeted;
    bool is_open = buffer_size(&connection->partial) <= READ_SIZE / 2 ? read_shared(connection)
                                                                      : read_long_frame(connection);
    if (!is_open)
        connection_close(connection);
    else if (connection->peer.greeted && !was_greeted)
        event_del(connection->timer);
}

/* Returns how much the socket took of what it was `offered`, or -1. */
static ssize_t write_some(const struct connection *connection, size_t *offered)
{
    rti_bytes pieces[MOST_PIECES];
    struct iovec vectors[MOST_PIECES];
    size_t count = outbox_gather(&connection->peer.outbox, pieces, MOST_PIECES);
    *offered = 0;
    for (size_t i = 0; i < count; i++) {
        vectors[i] = (struct iovec){(void *)pieces[i].data, pieces[i].size};
        *offered += pieces[i].size;
    }
    if (count == 1)
        return send(connection->descriptor, pieces[0].data, pieces[0].size, MSG_NOSIGNAL);
    return sendmsg(connection->descriptor,
                   &(struct msghdr){.msg_iov = vectors, .msg_iovlen = count}, MSG_NOSIGNAL);
}

/* After a failed write the connection stays until it has been read to its end, since the federate
 * may have sent more before it went. */
static void write_output(struct connection *connection)
{
    struct peer *peer = &connection->peer;
    for (bool has_room = true; has_room && peer->outbox.size > 0;) {
        size_t offered;
        ssize_t written = write_some(connection, &offered);
        if (written >= 0)
            peer_wrote(peer, (size_t)written);
        else if (!is_transient(errno))
            peer_wrote(peer, peer->outbox.size);
        has_room = written == (ssize_t)offered;
    }
    bool needs_room = peer->outbox.size > 0;
    if (needs_room && !connection->awaiting_room)
        event_add(connection->writable, NULL);
    else if (!needs_room && connection->awaiting_room)
        event_del(connection->writable);
    connection->awaiting_room = needs_room;
}

static void on_writable(evutil_socket_t descriptor, short what, void *context)
{
    (void)descriptor, (void)what;
    write_output(context);
}

static void follow_pause(struct connection *connection)
{
    bool should_read = connection->hung_up || !peer_is_paused(&connection->peer);
    if (should_read == connection->reading)
        return;
    connection->reading = should_read;
    if (should_read) {
        event_add(connection->readable, NULL);
        event_del(connection->timer);
    } else {
        event_del(connection->readable);
        start_timer(connection, HANG_UP_CHECK);
    }
}

/* The end of a TCP stream waits behind the bytes that we do not read. But a socket that was closed
 * answers a write with a reset. */
static void probe(struct connection *connection)
{
    if (connection->peer.outbox.size == 0)
        peer_send(&connection->peer, &(struct frame){.type = (enum frame_type)PROBE_FRAME});
}

static void on_timer(evutil_socket_t descriptor, short what, void *context)
{
    (void)descriptor, (void)what;
    struct connection *connection = context;
    if (!connection->peer.greeted) {
        peer_dismiss(&connection->peer, RTI_LIMIT_EXCEEDED,
                     "no greeting came within %" PRIu64 " ms (limits.handshake_ms)",
                     connection->board->core.limits.handshake_ms);
    } else if (socket_wait(connection->descriptor, POLLRDHUP, 0)) {
        connection->hung_up = true;
        follow_pause(connection);
    } else {
        probe(connection);
        start_timer(connection, HANG_UP_CHECK);
    }
}

struct peer *connection_open(struct switchboard *board, int descriptor)
{
    struct connection *connection = calloc(1, sizeof *connection);
    if (!connection) {
        close(descriptor);
        return NULL;
    }
    connection->board = board;
    connection->descriptor = descriptor;
    list_append(&board->connections, &connection->link);
    board->count++;
    core_connect(&board->core, &connection->peer);

    struct event_base *base = board->events;
    connection->readable =
        event_new(base, descriptor, EV_READ | EV_PERSIST, on_readable, connection);
    connection->writable =
        event_new(base, descriptor, EV_WRITE | EV_PERSIST, on_writable, connection);
    connection->timer = evtimer_new(base, on_timer, connection);
    if (!connection->readable || !connection->writable || !connection->timer ||
        event_add(connection->readable, NULL) != 0) {
        connection_close(connection);
        return NULL;
    }
    connection->reading = true;
    socket_tune(descriptor);
    start_timer(connection, board->core.limits.handshake_ms * MILLISECOND);
    return &connection->peer;
}

void connections_attend(struct switchboard *board)
{
    for (struct peer *peer; (peer = core_next_changed(&board->core));) {
        struct connection *connection = CONTAINER_OF(peer, struct connection, peer);
        if (!connection->awaiting_room || peer->closing)
            write_output(connection);
        if (peer->closing)
            connection_close(connection);
        else
            follow_pause(connection);
    }
}

void connections_close_all(struct switchboard *board, const char *cause)
{
    core_stop(&board->core);
    LIST_EACH (link, &board->connections)
        peer_dismiss(&CONTAINER_OF(link, struct connection, link)->peer, RTI_NOT_CONNECTED, "%s",
                     cause);
    connections_attend(board);
}
