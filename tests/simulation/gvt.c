/* The log's GVT, as docs/log.md defines it, from the other records and the frames that the host
 * got. */
#include "world.h"

#include "core/member.h"

void gvt_frame_reached_host(struct node *node, const struct frame *frame)
{
    if (frame->type == FRAME_REQUEST)
        node->logged.flushes = flushes(frame->request.kind);
    else if (frame->type == FRAME_ADVANCED || frame->type == FRAME_READY)
        node->logged.flushes = false;
}

static bool counts(const struct node *node)
{
    const struct logged_standing *logged = &node->logged;
    return logged->constrained && (logged->regulating || logged->flushes);
}

static void note_flush(struct world *world)
{
    moment least = NEVER;
    EACH_NODE (node, world)
        if (counts(node))
            least = earlier(least, node->logged.time);
    if (least <= world->gvt || least >= moment_final(world->type))
        return;
    world->gvt = least;
    world->owes_gvt = true;
    EACH_NODE (node, world)
        if (counts(node))
            node->logged.gvt = least;
}

static void note_service(struct logged_standing *logged, const struct service_record *service)
{
    if (strcmp(service->name, "regulate") == 0) {
        logged->regulating = true;
        logged->time = moment_of(service->time);
    } else if (strcmp(service->name, "unregulate") == 0) {
        logged->regulating = false;
    } else if (strcmp(service->name, "constrain") == 0) {
        logged->constrained = true;
    } else if (strcmp(service->name, "unconstrain") == 0) {
        logged->constrained = false;
    }
}

static void note_record(struct node *node, const struct record *record)
{
    if (record->kind == RECORD_SERVICE) {
        note_service(&node->logged, &record->service);
    } else if (record->kind == RECORD_LEFT) {
        node->logged = (struct logged_standing){0};
    } else if (record->kind == RECORD_DELIVERY && record->delivery.order == RTI_ORDER_TIMESTAMP) {
        require(node, moment_of(record->delivery.time) >= node->logged.gvt,
                "has a delivery below the logged GVT, %.21Lg", node->logged.gvt);
    } else if (record->kind == RECORD_ADVANCE) {
        node->logged.time = moment_of(record->advance.granted);
        if (node->logged.flushes)
            note_flush(node->world);
    }
}

void gvt_read_log(struct world *world, const struct record *record)
{
    bool is_gvt = record->kind == RECORD_GVT;
    require(world->nodes, is_gvt || !world->owes_gvt, "the log lacks GVT %.21Lg", world->gvt);
    require(world->nodes, !is_gvt || (world->owes_gvt && moment_of(record->gvt) == world->gvt),
            "the log has a wrong GVT after %.21Lg", world->gvt);
    world->owes_gvt = false;
    world->verdict.tallies[TALLY_GVTS] += is_gvt;
    if (record->kind == RECORD_CREATED)
        world->gvt = 0;
    EACH_NODE (node, world)
        if (node->peer.member && node->peer.member->id == record->federate)
            note_record(node, record);
}
