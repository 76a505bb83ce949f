/* Who is due which message. */
#include "world.h"

static struct letter *letter_tagged(struct world *world, rti_bytes tag)
{
    size_t place;
    memcpy(&place, tag.data, sizeof place);
    return &world->letters[place];
}

static struct letter *letter_numbered(struct world *world, uint32_t sender, uint64_t serial)
{
    EACH_LETTER (letter, world)
        if (letter->retraction.sender.id == sender && letter->retraction.serial == serial)
            return letter;
    return NULL;
}

static void excuse(struct letter *letter, const struct node *receiver)
{
    if (letter->due[receiver->index] == DUE_ONCE || letter->due[receiver->index] == DUE_IF_REVIVED)
        letter->due[receiver->index] = DUE_PERHAPS;
}

/* Nothing of an object comes after its removal, unless that is retracted. */
static void move_updates(const struct letter *removal, const struct node *receiver, enum due from,
                         enum due to)
{
    for (struct letter *letter = receiver->world->letters; letter < removal; letter++)
        if (letter->kind == MESSAGE_UPDATE && letter->object.id == removal->object.id &&
            letter->ordered && (!removal->ordered || letter->time > removal->time) &&
            letter->due[receiver->index] == from)
            letter->due[receiver->index] = to;
}

static void route(struct world *world, struct letter *letter)
{
    EACH_NODE (node, world) {
        unsigned heard =
            letter->kind == MESSAGE_INTERACTION ? node->host_sends_news : node->host_sends_things;
        if (heard & bit_of(letter->sender) && node != letter->sender)
            letter->due[node->index] = DUE_ONCE;
        letter->routed_in_term[node->index] = node->standing.constrained ? node->standing.term : 0;
        if (letter->kind == MESSAGE_DELETE && !letter->ordered)
            move_updates(letter, node, DUE_ONCE, DUE_PERHAPS);
    }
}

static void note_declaration(struct node *node, const struct declare_frame *declaration)
{
    if (declaration->action == DECLARE_PUBLISH)
        return;
    unsigned senders = senders_of_class(declaration->class_id);
    if (declaration->scope != SCOPE_INTERACTION) {
        node->host_sends_things |= senders;
    } else if (declaration->action == DECLARE_SUBSCRIBE) {
        node->host_sends_news |= senders;
    } else {
        node->host_sends_news &= ~senders;
        EACH_LETTER (letter, node->world)
            if (letter->kind == MESSAGE_INTERACTION && senders & bit_of(letter->sender))
                excuse(letter, node);
    }
}

static void note_retraction(struct node *sender, uint64_t serial)
{
    EACH_LETTER (letter, sender->world) {
        if (letter->sender != sender || letter->retraction.serial != serial)
            continue;
        letter->retracted = true;
        EACH_NODE (node, sender->world) {
            excuse(letter, node);
            if (letter->kind == MESSAGE_DELETE)
                move_updates(letter, node, DUE_IF_REVIVED, DUE_ONCE);
        }
    }
}

void ledger_frame_reached_host(struct node *node, const struct frame *frame)
{
    if (frame->type == FRAME_SEND)
        route(node->world, letter_tagged(node->world, frame->send.tag));
    else if (frame->type == FRAME_DECLARE)
        note_declaration(node, &frame->declare);
    else if (frame->type == FRAME_RETRACT)
        note_retraction(node, frame->retract.serial);
}

/* With both roles, only a message that crossed the news of a link may lose its order. */
static void note_unordered_arrival(struct node *node, struct letter *letter)
{
    letter->arrived_unordered |= bit_of(node);
    bool crossed = letter->crossed & bit_of(node);
    if (letter->kind == MESSAGE_DELETE && crossed)
        EACH_LETTER (update, node->world)
            if (update->kind == MESSAGE_UPDATE && update->object.id == letter->object.id &&
                !((update->arrived_in_order | update->arrived_unordered) & bit_of(node)) &&
                update < letter)
                excuse(update, node);
    if (node->standing.constrained && letter->routed_in_term[node->index] == node->standing.term) {
        require(node, crossed, "got a message in receive order in spite of the roles");
        node->world->verdict.tallies[TALLY_CROSSED_LINKS]++;
    }
}

void ledger_frame_arrived(struct node *node, const struct frame *frame)
{
    if (frame->type != FRAME_DELIVER || !frame->deliver.serial || node->stage == STAGE_DONE)
        return;
    struct letter *letter = letter_tagged(node->world, frame->deliver.tag);
    if (frame->deliver.mode == DELIVER_RECEIVE_ORDER)
        note_unordered_arrival(node, letter);
    else if (frame->deliver.mode == DELIVER_TIMESTAMP_ORDER)
        letter->arrived_in_order |= bit_of(node);
}

static bool comes_before(const struct letter *a, const struct letter *b)
{
    if (a->time != b->time)
        return a->time < b->time;
    int by_name = strcmp(a->sender->name, b->sender->name);
    return by_name ? by_name < 0 : a < b;
}

static void check_timestamp_order(struct node *node, struct letter *letter)
{
    struct standing *standing = &node->standing;
    require(node, letter->ordered && standing->constrained,
            "got timestamp order without the roles");
    bool lost_in_crash = letter->sender->crashed && !letter->retracted;
    require(node, !letter->withdrawn || lost_in_crash || flushes(standing->request),
            "got a message that could still be retracted");
    require(node, !standing->last_seen || comes_before(standing->last_seen, letter),
            "got messages out of order at %.21Lg", letter->time);
    standing->last_seen = letter;
    letter->taken_in_term[node->index] = standing->term;
}

static void check_receive_order(const struct node *node, const struct letter *letter)
{
    const struct standing *standing = &node->standing;
    require(node,
            !standing->constrained || standing->asynchronous || standing->request ||
                standing->wants_regulation,
            "got a message in receive order while not advancing");
    for (const struct letter *other = node->world->letters; other < letter; other++)
        if (other->sender == letter->sender && !other->ordered)
            require(node,
                    other->due[node->index] != DUE_ONCE || letter->ordered ||
                        !(node->subscribed & bit_of(letter->sender)),
                    "got one sender's messages in receive order out of order");
}

static void note_message(struct node *node, const rti_event *event)
{
    struct letter *letter = letter_tagged(node->world, event->tag);
    enum due *due = &letter->due[node->index];
    require(node, *due == DUE_ONCE || *due == DUE_PERHAPS, "got a message twice, or not its own");
    require(node, moment_of(event->time) == letter->time, "got a changed timestamp");
    require(node, event->kind != RTI_EVENT_INTERACTION || node->subscribed & bit_of(letter->sender),
            "got a message after unsubscribing");
    *due = DUE_TAKEN;
    node->world->verdict.tallies[TALLY_DELIVERIES]++;
    if (event->order == RTI_ORDER_TIMESTAMP)
        check_timestamp_order(node, letter);
    else
        check_receive_order(node, letter);
    if (event->kind == RTI_EVENT_REMOVE && letter->ordered && !letter->retracted)
        move_updates(letter, node, DUE_ONCE, DUE_IF_REVIVED);
}

static void note_notice(struct node *node, const rti_event *event)
{
    struct standing *standing = &node->standing;
    struct letter *letter =
        letter_numbered(node->world, event->retraction.sender.id, event->retraction.serial);
    if (!letter) {
        require(node, false, "got a notice of no message");
        return;
    }
    enum due *due = &letter->due[node->index];
    require(node, letter->retracted && (*due == DUE_TAKEN || *due == DUE_PERHAPS),
            "got a notice twice, or of a message that stands");
    *due = DUE_NOTIFIED;
    node->world->verdict.tallies[TALLY_NOTICES]++;
    if (standing->constrained && letter->arrived_in_order & bit_of(node)) {
        require(node, letter->time >= standing->time, "got a notice in its past");
        reach_message_taken(node, letter->time);
    }
    if (standing->constrained && letter->taken_in_term[node->index] == standing->term)
        standing->earliest_notice = earlier(standing->earliest_notice, letter->time);
    else
        standing->is_unsure = true;
}

static void note_knowledge(struct node *node, const rti_event *event)
{
    size_t place = 0;
    while (place < node->known_count && node->known[place] != event->object.id)
        place++;
    bool is_known = place < node->known_count;
    if (!require(node, is_known == (event->kind != RTI_EVENT_DISCOVER),
                 "discovered an object twice, or heard of one that it does not know"))
        return;
    if (event->kind == RTI_EVENT_DISCOVER)
        node->known[node->known_count++] = event->object.id;
    if (event->kind == RTI_EVENT_REMOVE) {
        node->known[place] = node->known[--node->known_count];
        node->world->verdict.tallies[TALLY_REMOVALS]++;
    }
}

void ledger_event_taken(struct node *node, const rti_event *event)
{
    if (event->object.id)
        note_knowledge(node, event);
    if (event->kind == RTI_EVENT_RETRACTED)
        note_notice(node, event);
    else if (event->order && event->tag.size > 0) /* a removal for a leaver has no tag */
        note_message(node, event);
}

moment ledger_earliest_due(const struct node *node)
{
    moment earliest = NEVER;
    EACH_LETTER (letter, node->world)
        if (letter->ordered && letter->due[node->index] == DUE_ONCE &&
            !(letter->arrived_unordered & bit_of(node)))
            earliest = earlier(earliest, letter->time);
    return earliest;
}

moment ledger_earliest_notice(const struct node *node)
{
    moment earliest = NEVER;
    EACH_LETTER (letter, node->world)
        if (letter->retracted && letter->arrived_in_order & bit_of(node) &&
            letter->due[node->index] != DUE_NOTIFIED)
            earliest = earlier(earliest, letter->time);
    return earliest;
}

void ledger_check_complete(const struct node *node)
{
    EACH_LETTER (letter, node->world) {
        enum due due = letter->due[node->index];
        require(node, due != DUE_ONCE, "never got a message for %.21Lg", letter->time);
        require(node, due != DUE_TAKEN || !letter->retracted, "never got a retraction notice");
    }
    size_t existing = 0;
    EACH_NODE (other, node->world)
        existing += other != node && other->object.id != 0 && node->senders & bit_of(other);
    require(node, node->known_count == existing, "knows %zu objects of %zu", node->known_count,
            existing);
}
