/* Random federates. What one does depends on its seed and on the events that must be repeatable. */
#include "program.h"

#include "client/session/instance.h"
#include "client/session/promising.h"
#include "client/session/retracting.h"
#include "client/session/sending.h"
#include "client/session/taking.h"
#include "client/session/timekeeping.h"

static moment pick_time_from(struct node *node, moment time)
{
    rti_time_type type = node->world->type;
    return earlier(moment_add(type, time, pick_span(node)), moment_final(type));
}

static void join(struct node *node)
{
    struct join_frame call = {.federation = "run",
                              .name = node->name,
                              .create = true,
                              .time_type = (wire_u8)node->world->type,
                              .modules = small_fom()};
    begin_call(node);
    expect(node, session_call(&node->session, FRAME(JOIN, .join = call), &node->call), RTI_OK);
}

static void request(struct node *node, enum request_kind kind, moment target)
{
    expect(node, timekeeping_request(&node->session, kind, time_at(node, target)), RTI_OK);
    rules_requested(node, kind, target);
}

static bool is_waiting(const struct node *node)
{
    const struct standing *standing = &node->standing;
    return standing->request || standing->wants_regulation || standing->wants_constraint;
}

static void advance(struct node *node)
{
    if (is_waiting(node) || interests_declare_links(node))
        return;
    if (node->stepping.is_on) {
        strides_say_ready(node);
        return;
    }
    static const enum request_kind kinds[] = {REQUEST_ADVANCE, REQUEST_ADVANCE_AVAILABLE,
                                              REQUEST_NEXT,    REQUEST_NEXT_AVAILABLE,
                                              REQUEST_FLUSH,   REQUEST_FLUSH_NEXT};
    enum request_kind kind = pick(node, 2) ? REQUEST_ADVANCE : REQUEST_NEXT;
    if (is_wild(node) && pick(node, 2))
        kind = kinds[pick(node, sizeof kinds / sizeof *kinds)];
    request(node, kind, pick_time_from(node, node->standing.time));
}

static void change_regulation(struct node *node)
{
    struct standing *standing = &node->standing;
    if (standing->regulating) {
        expect(node, timekeeping_unregulate(&node->session), RTI_OK);
        standing->regulating = false;
        reach_regulation_ended(node);
        EACH_LETTER (letter, node->world)
            letter->is_final |= letter->sender == node;
    } else if (node->stepping.is_on) {
        expect(node, timekeeping_regulate(&node->session, time_at(node, 0)),
               RTI_STEPPING_IS_ENABLED);
    } else if (!standing->request && !standing->wants_regulation) {
        moment lookahead = pick_span(node);
        expect(node, timekeeping_regulate(&node->session, time_at(node, lookahead)), RTI_OK);
        rules_regulation_asked(node, lookahead);
    }
}

static void change_constraint(struct node *node)
{
    struct standing *standing = &node->standing;
    if (node->stepping.is_on) {
        expect(node, timekeeping_unconstrain(&node->session), RTI_STEPPING_IS_ENABLED);
    } else if (standing->constrained) {
        expect(node, timekeeping_unconstrain(&node->session), RTI_OK);
        standing->constrained = false;
        standing->is_unsure = true;
    } else if (!standing->request && !standing->wants_constraint) {
        expect(node, timekeeping_constrain(&node->session), RTI_OK);
        standing->wants_constraint = true;
        standing->regulation_first = standing->wants_regulation;
    }
}

static void change_stepping(struct node *node)
{
    if (is_waiting(node))
        return;
    if (!node->stepping.is_on)
        strides_start(node);
    else if (pick(node, 3) == 0)
        strides_stop(node);
}

/* A federate that waits for a step is refused for that alone. */
static rti_status refusal_of(const struct node *node, rti_status usual)
{
    return node->standing.request == REQUEST_STEP ? RTI_IN_TIME_ADVANCING_STATE : usual;
}

static void change_lookahead(struct node *node)
{
    if (!node->standing.regulating || node->standing.request)
        return;
    moment lookahead = pick_span(node);
    bool is_refused = lookahead < node->standing.lookahead && reach_promise_stands(node);
    if (is_refused && !is_wild(node))
        return;
    expect(node, timekeeping_set_lookahead(&node->session, time_at(node, lookahead)),
           is_refused ? RTI_INVALID_LOOKAHEAD : RTI_OK);
    if (!is_refused)
        rules_lookahead_set(node, lookahead);
}

static void promise(struct node *node)
{
    const struct standing *standing = &node->standing;
    if (!standing->regulating)
        return;
    moment from = pick(node, 4) ? reach_earliest_to(node, NULL) : standing->time;
    moment earliest = pick_time_from(node, pick_time_from(node, from));
    bool is_lower = earliest < standing->promise;
    expect(node, promising_promise(&node->session, time_at(node, earliest)),
           is_lower ? RTI_INVALID_LOGICAL_TIME : RTI_OK);
    if (!is_lower)
        reach_promised(node, earliest);
}

static void set_asynchronous(struct node *node, bool on)
{
    if (node->standing.asynchronous != on)
        expect(node, timekeeping_set_asynchronous(&node->session, on), RTI_OK);
    node->standing.asynchronous = on;
}

static rti_status post(struct node *node, struct letter *letter)
{
    static const char long_state[1500]; /* the host splices what is as long as this */
    size_t place = (size_t)(letter - node->world->letters);
    rti_send_options options = {.tag = {&place, sizeof place}};
    letter->is_final = pick(node, 4) == 0;
    if (!letter->is_final)
        options.retraction = &letter->retraction;
    if (letter->time != NEVER)
        options.time = time_at(node, letter->time);
    if (letter->kind == MESSAGE_INTERACTION)
        return sending_interact(&node->session,
                                (rti_interaction_class){class_of_sender(node->index)}, NULL, 0,
                                &options);
    if (letter->kind == MESSAGE_DELETE)
        return sending_delete(&node->session, letter->object, &options);
    rti_attribute_value value = {{THING_STATE}, long_state, pick(node, 8) ? 8 : sizeof long_state};
    return sending_update(&node->session, letter->object, &value, 1, &options);
}

static void send(struct node *node, enum message_kind kind)
{
    struct world *world = node->world;
    struct letter *letter = &world->letters[world->letter_count];
    *letter = (struct letter){.sender = node, .kind = kind, .time = NEVER};
    if (kind != MESSAGE_INTERACTION)
        letter->object = node->object;

    moment earliest =
        node->standing.regulating ? reach_earliest_send(node, kind) : node->standing.time;
    /* A delete in receive order overtakes updates, so the schedule decides what is left of them. */
    if (pick(node, 8) || (kind == MESSAGE_DELETE && !is_wild(node)))
        letter->time = pick_time_from(node, earliest);
    moment limit = is_wild(node) ? earliest : earlier(earliest, reach_earliest_to(node, NULL));
    if (limit > 0 && pick(node, 16) == 0)
        letter->time = earlier(moment_before(world->type, limit), moment_final(world->type));
    letter->crossed = reach_uninformed_of(node, kind);
    letter->ordered = node->standing.regulating && letter->time != NEVER;

    bool is_early = letter->ordered && letter->time < earliest;
    bool is_only_below_a_delay = is_early && letter->time >= reach_earliest_to(node, NULL);
    if (is_only_below_a_delay && !is_wild(node))
        return; /* the receiver may have left, and its delay with it */
    expect(node, post(node, letter),
           is_early ? refusal_of(node, RTI_INVALID_LOGICAL_TIME) : RTI_OK);
    if (is_early) {
        world->verdict.tallies[TALLY_SENDS_REFUSED_BY_DELAYS] += is_only_below_a_delay;
        return;
    }
    world->letter_count++;
    if (kind == MESSAGE_DELETE)
        node->object.id = 0;
}

static void change_object(struct node *node)
{
    if (node->object.id)
        send(node, pick(node, 6) ? MESSAGE_UPDATE : MESSAGE_DELETE);
    else
        expect(node,
               instance_register(&node->session, (rti_object_class){class_of_sender(node->index)},
                                 NULL, &node->object),
               RTI_OK);
}

static void retract(struct node *node)
{
    struct letter *letter = node->world->letters + node->world->letter_count;
    for (uint64_t back = 1 + pick(node, 3); back > 0;) {
        if (letter == node->world->letters)
            return;
        letter--;
        back -= letter->sender == node && letter->retraction.serial;
    }
    if (!node->standing.regulating || (letter->kind == MESSAGE_DELETE && node->object.id))
        return;
    bool is_late = letter->time <= reach_earliest_send(node, letter->kind);
    if (is_late && !is_wild(node) && letter->time > reach_earliest_to(node, NULL))
        return; /* the receiver may have left, and its delay with it */
    bool can = !letter->withdrawn && !letter->is_final && !is_late;
    expect(node, retracting_retract(&node->session, letter->retraction),
           can ? RTI_OK : refusal_of(node, RTI_MESSAGE_CAN_NO_LONGER_BE_RETRACTED));
    letter->withdrawn |= can;
    if (can && letter->kind == MESSAGE_DELETE)
        node->object = letter->object;
}

/* Links come before the subscriptions, after them, or as late as the first request. */
static void set_up(struct node *node)
{
    bool may_declare = !node->subscribes_late || node->declarations_done < 2;
    if (node->steps_done == 2 && may_declare && interests_declare_next(node))
        return;
    if (node->steps_done == 3 && !node->advances_late && interests_declare_links(node))
        return;
    unsigned step = node->steps_done++;
    if (step == 0)
        join(node);
    else if (step == 1 && !node->advances_late && pick(node, 2))
        interests_declare_links(node);
    else if (step == 3 && !node->advances_late)
        request(node, REQUEST_ADVANCE_AVAILABLE, node->world->origin);
    else if (step == 4 && pick(node, node->world->has_links ? 3 : 5))
        change_regulation(node);
    else if (step == 5 && pick(node, 5))
        change_constraint(node);
    else if (step == 6 && pick(node, 4))
        strides_start(node);
    else if (step == 7)
        node->stage = STAGE_RUNNING;
}

static void upset(struct node *node)
{
    uint64_t choice = pick(node, 8);
    const struct standing *standing = &node->standing;
    if (choice < (standing->regulating ? 1 : 3))
        change_regulation(node);
    else if (choice >= (standing->constrained ? 7 : 5))
        change_constraint(node);
    else if (choice == 3)
        set_asynchronous(node, !standing->asynchronous);
    else if (choice == 4)
        interests_change(node);
}

static void run_step(struct node *node)
{
    if (node->subscribes_late && pick(node, 8) == 0 && interests_declare_next(node))
        return;
    uint64_t choice = pick(node, node->world->has_promises ? 24 : 20);
    if (choice >= 20)
        promise(node);
    else if (choice < 8)
        advance(node);
    else if (choice < 11)
        send(node, MESSAGE_INTERACTION);
    else if (choice < 14)
        change_object(node);
    else if (choice < 16)
        retract(node);
    else if (choice < 17)
        change_lookahead(node);
    else if (is_wild(node) && node->world->step_size && choice == 17)
        change_stepping(node);
    else if (is_wild(node))
        upset(node);
}

static void end(struct node *node)
{
    uint64_t choice = pick(node, 4);
    node->stage = choice < 2 ? STAGE_DONE : STAGE_FINISHING;
    if (node->stage == STAGE_DONE)
        node->object.id = 0;
    if (choice == 0) {
        network_crash(node, is_wild(node));
    } else if (choice == 1) {
        begin_call(node);
        expect(node, session_call(&node->session, FRAME(RESIGN, .resign = {0}), &node->call),
               RTI_OK);
    }
}

/* Stays to take all that the others still send. */
static bool finish(struct node *node)
{
    if (interests_declare_next(node) || interests_declare_links(node))
        return true;
    if (node->stepping.is_on)
        strides_stop(node);
    moment final = moment_final(node->world->type);
    if (node->standing.time == final && node->standing.closed && node->standing.asynchronous)
        return false;
    set_asynchronous(node, true);
    if (node->standing.regulating && pick(node, 2))
        change_regulation(node);
    request(node, pick(node, 2) ? REQUEST_ADVANCE : REQUEST_NEXT, final);
    return true;
}

void program_init(struct node *node)
{
    interests_choose(node);
    node->subscribes_late = is_wild(node) && node->wants_links && pick(node, 2);
    node->advances_late = is_wild(node) && node->world->origin == 0 && pick(node, 4) == 0;
}

/* A flush that waits needs GALT beyond its target, and yet leaves that time open. So federates with
 * no lookahead can wait for each other, until they promise more or give up a role. */
static bool clear_the_way(struct node *node)
{
    const struct standing *standing = &node->standing;
    if (!node->world->is_stuck || standing->request != REQUEST_FLUSH_NEXT ||
        !standing->regulating || reach_from(node, standing->target, false) > standing->target)
        return false;
    if (node->world->has_promises && pick(node, 4))
        promise(node);
    else
        change_regulation(node);
    return true;
}

bool program_act(struct node *node)
{
    if (node->stage == STAGE_OUTSIDE) {
        network_connect(node);
        node->stage = STAGE_SETTING_UP;
        return true;
    }
    if (node->stage == STAGE_DONE || !node->session.message_bytes ||
        (node->calling && !node->call.answered))
        return false;
    if (node->calling)
        require(node, node->call.status == RTI_OK, "was refused: %s",
                buffer_data(&node->call.data));
    node->calling = false;

    /* A wild program also acts while it waits, now and then. */
    bool may_act = is_wild(node) && node->stage == STAGE_RUNNING && pick(node, 16) == 0;
    if (is_waiting(node) && !may_act)
        return clear_the_way(node);
    if (node->stage == STAGE_FINISHING)
        return finish(node);
    if (node->stage == STAGE_SETTING_UP)
        set_up(node);
    else if (node->steps_left-- > 0)
        run_step(node);
    else
        end(node);
    return true;
}

static void digest(struct node *node, const rti_event *event)
{
    const struct letter *letter = node->standing.last_seen;
    uint64_t sender = event->order ? (uint64_t)letter->sender->name[0] : 0;
    uint64_t parts[] = {event->kind, (uint64_t)event->time.integer, sender,
                        event->retraction.serial};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        node->digest ^= parts[i];
        node->digest = draw(&node->digest, UINT64_MAX);
    }
    node->random ^= node->digest;
}

bool program_take(struct node *node)
{
    struct item *item = NULL;
    if (node->stage != STAGE_DONE && node->session.membership)
        item = session_take(&node->session);
    if (!item)
        return false;
    const rti_event *event = &item->event;
    ledger_event_taken(node, event);
    rules_event_taken(node, event);
    if (event->order == RTI_ORDER_TIMESTAMP || event->kind == RTI_EVENT_GRANT)
        digest(node, event);
    item_free(&node->session.inbox, item);
    return true;
}
