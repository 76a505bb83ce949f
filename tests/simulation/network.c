/* Ordered connections that take any time, and break at any frame. */
#include "world.h"

void network_connect(struct node *node)
{
    session_start(&node->session);
    core_connect(&node->world->core, &node->peer);
    node->connected = true;
}

static void flush(struct node *node)
{
    struct buffer *outbox = &node->session.outbox;
    buffer_append(&node->upstream, buffer_data(outbox), buffer_size(outbox));
    buffer_consume(outbox, buffer_size(outbox));
}

void network_crash(struct node *node, bool loses_frames)
{
    flush(node);
    if (loses_frames)
        node->upstream.end -= draw(&node->world->random, buffer_size(&node->upstream) + 1);
    node->crashed = true;
    node->world->verdict.tallies[TALLY_CRASHES]++;
}

static void disconnect(struct node *node)
{
    core_disconnect(&node->peer, node->world->now);
    node->connected = false;
}

bool network_move_up(struct node *node)
{
    if (!node->connected)
        return false;
    flush(node);
    rti_bytes rest = {buffer_data(&node->upstream), buffer_size(&node->upstream)};
    struct frame frame;
    if (frame_read(&rest, UINT64_MAX, &frame) != FRAME_READ) {
        if (node->crashed)
            disconnect(node);
        return node->crashed;
    }
    node->world->verdict.tallies[TALLY_LOCAL_GRANTS] += frame.type == FRAME_ADVANCED;
    node->world->verdict.tallies[TALLY_RECALLS_ANSWERED] += frame.type == FRAME_RETURN;
    ledger_frame_reached_host(node, &frame);
    steps_frame_reached_host(node, &frame);
    gvt_frame_reached_host(node, &frame);
    core_handle(&node->peer, &frame, node->world->now);
    require(node, !node->peer.closing, "the host dismissed it for a frame of type %d", frame.type);
    buffer_consume(&node->upstream, buffer_size(&node->upstream) - rest.size);
    return true;
}

static void show_referee(struct node *node, rti_bytes frames)
{
    for (struct frame frame; frame_read(&frames, UINT64_MAX, &frame) == FRAME_READ;) {
        ledger_frame_arrived(node, &frame);
        reach_frame_arrived(node, &frame);
    }
}

bool network_move_down(struct node *node)
{
    rti_bytes pieces[2];
    if (!node->connected || node->crashed || outbox_gather(&node->peer.outbox, pieces, 2) == 0)
        return false;
    size_t size = pieces[0].size;
    if (draw(&node->world->random, 2))
        size = 1 + draw(&node->world->random, size);
    buffer_append(&node->downstream, pieces[0].data, size);
    peer_wrote(&node->peer, size);

    rti_bytes input = {buffer_data(&node->downstream), buffer_size(&node->downstream)};
    input.size = session_receive(&node->session, input);
    show_referee(node, input);
    buffer_consume(&node->downstream, input.size);
    require(node, !node->session.ending.status, "its session ended: %s", node->session.ending.text);
    return true;
}

void network_free(struct node *node)
{
    if (node->connected)
        disconnect(node);
    session_end(&node->session, RTI_NOT_CONNECTED, "the run is over");
    buffer_free(&node->call.data);
    session_free(&node->session);
    buffer_free(&node->upstream);
    buffer_free(&node->downstream);
}
