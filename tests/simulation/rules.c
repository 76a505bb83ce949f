/* The table in docs/time.md, written as plainly as can be: no keys, no heaps, no horizons. */
#include "world.h"

#include "core/member.h"

static bool is_next(enum request_kind kind)
{
    return kind == REQUEST_NEXT || kind == REQUEST_NEXT_AVAILABLE;
}

static bool stops_at_messages(enum request_kind kind)
{
    return is_next(kind) || kind == REQUEST_STEP || flushes(kind);
}

void rules_regulation_asked(struct node *node, moment lookahead)
{
    node->standing.lookahead = lookahead;
    node->standing.wants_regulation = true;
    EACH_NODE (other, node->world) {
        other->standing.met_newcomer = true;
        other->standing.galt = 0;
        other->standing.lits = 0;
    }
}

void rules_requested(struct node *node, enum request_kind kind, moment target)
{
    struct standing *standing = &node->standing;
    standing->request = kind;
    standing->target = target;
    standing->earliest_seen = NEVER;
    standing->earliest_notice = NEVER;
    standing->last_seen = NULL;
    standing->is_unsure = false;
    standing->met_newcomer = false;
    EACH_NODE (other, node->world)
        standing->met_newcomer |= other->stage != STAGE_DONE && other->standing.wants_regulation;
}

void rules_lookahead_set(struct node *node, moment lookahead)
{
    node->standing.lookahead = lookahead;
    node->standing.floor = reach_from(node, node->standing.time, false);
}

/* Whether a message for `time` would not be in the federate's past. */
static bool is_safe(const struct standing *standing, moment time)
{
    return standing->closed ? time > standing->time : time >= standing->time;
}

static void check_message(struct node *node, moment time)
{
    struct standing *standing = &node->standing;
    require(node, is_safe(standing, time), "got a message for %.21Lg in its past, at %.21Lg", time,
            standing->time);
    require(node, standing->request || standing->wants_regulation,
            "got a message in timestamp order unasked");
    require(node, !standing->request || flushes(standing->request) || time <= standing->target,
            "got a message beyond its request");
    FORESEE(node, time >= standing->lits, "got a message for %.21Lg, below its LITS of %.21Lg",
            time, standing->lits);
    node->world->verdict.tallies[TALLY_LITS_CHECKED] += time == standing->lits;
    standing->earliest_seen = earlier(standing->earliest_seen, time);
    reach_message_taken(node, time);
}

static void check_grant(const struct node *node, moment time)
{
    const struct standing *standing = &node->standing;
    moment stop = earlier(standing->earliest_seen, standing->earliest_notice);
    stop = later(standing->time, earlier(standing->target, stop));
    require(node, standing->request && time >= standing->time && time <= standing->target,
            "was granted %.21Lg, which it did not ask for", time);
    if (standing->request == REQUEST_STEP)
        steps_check_grant(node, time, earlier(standing->earliest_seen, standing->earliest_notice));
    else if (flushes(standing->request))
        require(node, time <= stop, "was granted a flush beyond a message");
    else if (!is_next(standing->request))
        require(node, time == standing->target, "was granted less than it asked for");
    else if (!standing->is_unsure)
        require(node, time == stop, "was granted %.21Lg and not %.21Lg", time, stop);
    if (!flushes(standing->request) && standing->last_seen)
        require(node, standing->last_seen->time <= time, "got a message beyond its grant");
}

/* Only a GALT beyond its target ends a flush that waits in vain. */
static void check_flush_had_cause(const struct node *node, const rti_event *grant)
{
    const struct standing *standing = &node->standing;
    if (standing->request != REQUEST_FLUSH_NEXT || standing->is_unsure ||
        earlier(standing->earliest_seen, standing->earliest_notice) != NEVER ||
        !standing->constrained)
        return;
    /* A GALT beyond the final time reads as the final time. */
    moment galt = moment_of(grant->galt);
    require(node,
            moment_of(grant->time) == standing->target &&
                (galt > standing->target || galt == moment_final(node->world->type)),
            "was granted a flush with nothing to bring, at GALT %.21Lg", galt);
}

static void take_outlook(struct node *node, const rti_event *grant)
{
    struct standing *standing = &node->standing;
    moment galt = moment_of(grant->galt);
    moment lits = moment_of(grant->lits);
    FORESEE(node, lits <= galt && (!standing->constrained || lits >= moment_of(grant->time)),
            "was told of LITS %.21Lg, which is not between its time and GALT", lits);
    if (standing->met_newcomer)
        return;
    standing->galt = later(standing->galt, galt);
    standing->lits = later(standing->lits, lits);
}

static void take_grant(struct node *node, moment time)
{
    struct standing *standing = &node->standing;
    check_grant(node, time);
    node->world->verdict.tallies[TALLY_GRANTS]++;
    if (standing->regulating)
        standing->floor = reach_from(node, time, closes(standing->request));
    standing->closed = closes(standing->request) || (standing->closed && time == standing->time);
    standing->time = time;
    rules_requested(node, REQUEST_NONE, 0);
}

static void take_regulation(struct node *node, moment time)
{
    struct standing *standing = &node->standing;
    require(node, standing->wants_regulation && time >= standing->time, "got a wrong start");
    node->world->verdict.tallies[TALLY_LATE_STARTS] += time > standing->time;
    standing->closed = standing->closed && time == standing->time;
    standing->time = time;
    standing->floor = 0;
    /* Whether another federate has closed this time is for the host to say. */
    const struct timeline *timeline = &node->session.membership->timeline;
    standing->floor = reach_from(node, time, standing->closed || timeline->floor > timeline->time);
    standing->regulating = true;
    standing->wants_regulation = false;
    standing->last_seen = NULL;
}

static void take_constraint(struct node *node, moment time)
{
    struct standing *standing = &node->standing;
    require(node, standing->wants_constraint && time == standing->time, "got a wrong constraint");
    require(node, !standing->regulation_first || !standing->wants_regulation,
            "got its roles in the wrong order");
    /* The same goes for whether a time that it closed alone stays closed. */
    standing->closed = standing->closed && node->session.membership->timeline.closed;
    standing->constrained = true;
    standing->term++;
    standing->wants_constraint = false;
}

static bool can_send_to(const struct node *sender, const struct node *receiver)
{
    return sender != receiver && is_present(sender) && is_present(receiver) &&
           sender->standing.regulating && receiver->senders & bit_of(sender);
}

/* A grant is wrong as soon as a message could undercut it, whether or not one is sent. */
static void check_reach(const struct node *sender, const struct node *receiver)
{
    const struct standing *standing = &receiver->standing;
    if (!can_send_to(sender, receiver))
        return;
    moment earliest = reach_earliest_to(sender, receiver);
    FORESEE(receiver, !standing->constrained || is_safe(standing, earliest),
            "was granted too much: %s could send for %.21Lg, and it is at %.21Lg", sender->name,
            earliest, standing->time);
    FORESEE(receiver, earliest >= standing->galt,
            "could get a message from %s for %.21Lg, below the GALT of its grant, %.21Lg",
            sender->name, earliest, standing->galt);
}

void rules_event_taken(struct node *node, const rti_event *event)
{
    moment time = moment_of(event->time);
    if (event->order == RTI_ORDER_TIMESTAMP) {
        check_message(node, time);
    } else if (event->kind == RTI_EVENT_GRANT) {
        check_flush_had_cause(node, event);
        take_outlook(node, event);
        take_grant(node, time);
    } else if (event->kind == RTI_EVENT_REGULATING) {
        take_regulation(node, time);
    } else if (event->kind == RTI_EVENT_CONSTRAINED) {
        take_constraint(node, time);
    }
    EACH_NODE (other, node->world) {
        check_reach(node, other);
        check_reach(other, node);
    }
}

/* If no message comes before `galt`. */
static moment grant_time(const struct node *node, moment galt)
{
    const struct standing *standing = &node->standing;
    if (!stops_at_messages(standing->request) || !standing->constrained)
        return standing->target;
    moment target = earlier(standing->target, realtime_ceiling(node));
    moment message = earlier(ledger_earliest_due(node), standing->earliest_notice);
    if (standing->request == REQUEST_STEP)
        return steps_grant_time(node, earlier(message, galt));
    return earlier(later(standing->time, earlier(target, message)), galt);
}

/* Until it has declared its links, a federate has one from everyone. */
static bool holds_back(const struct node *sender, const struct node *receiver)
{
    return sender != receiver && (receiver->wants_links || receiver->senders & bit_of(sender));
}

/* Where a new regulator starts depends on the moment at which the host heard of it. */
static moment start_of(const struct node *node)
{
    return moment_of(key_to_time(node->world->type, node->peer.member->start));
}

static void assume_start(struct node *node)
{
    const struct member *member = node->peer.member;
    node->standing.floor = 0;
    node->standing.floor = reach_from(node, start_of(node), member->timeline.floor > member->start);
}

/* Lowers the others' GALTs to the node's bounds, and returns whether any moved. */
static bool spread_bounds(const struct node *node, moment galts[MOST_NODES])
{
    const struct standing *standing = &node->standing;
    if (!is_present(node) || !(standing->regulating || standing->wants_regulation))
        return false;
    moment galt = galts[node->index];
    moment grant = grant_time(node, galt);
    moment waking = galt;
    if (standing->promise > 0)
        waking = earlier(galt, earlier(ledger_earliest_due(node), ledger_earliest_notice(node)));
    bool moved = false;
    EACH_NODE (other, node->world) {
        moment bound = reach_bound(node, other, grant, waking);
        if (!holds_back(node, other) || bound >= galts[other->index])
            continue;
        galts[other->index] = bound;
        moved = true;
        uint64_t *tallies = node->world->verdict.tallies;
        tallies[TALLY_GALTS_FROM_DELAYS] += bound > reach_bound(node, NULL, grant, waking);
        tallies[TALLY_GALTS_FROM_PROMISES] += bound > reach_bound(node, other, grant, 0);
    }
    return moved;
}

/* The greatest solution: start with no limit, and lower the GALTs until none moves. */
bool rules_find_galts(struct world *world, moment galts[MOST_NODES])
{
    EACH_NODE (node, world) {
        const struct standing *standing = &node->standing;
        /* Every horizon is back by now. Only links can leave GALT below a new regulator's start. */
        if (is_present(node) && standing->wants_regulation &&
            require(node, world->has_links && standing->constrained, "waits to regulate"))
            assume_start(node);
        if (node->stage != STAGE_DONE && standing->is_unsure &&
            stops_at_messages(standing->request))
            return false;
        galts[node->index] = NEVER;
    }
    for (bool moved = true; moved;) {
        moved = false;
        EACH_NODE (node, world)
            moved |= spread_bounds(node, galts);
    }
    return true;
}

static bool can_be_granted(const struct node *node, moment time, moment galt)
{
    const struct standing *standing = &node->standing;
    if (!standing->constrained || standing->request == REQUEST_FLUSH)
        return true;
    if (standing->request != REQUEST_FLUSH_NEXT)
        return closes(standing->request) ? galt > time : galt >= time;
    moment brought = earlier(standing->earliest_seen, standing->earliest_notice);
    return earlier(brought, ledger_earliest_due(node)) != NEVER || galt > standing->target;
}

/* The time of what comes next: a flush stops at GALT, and a message may come before the grant. */
static moment next_deadline(const struct node *node, moment time, moment galt)
{
    const struct standing *standing = &node->standing;
    if (!standing->constrained || standing->request == REQUEST_STEP)
        return time;
    return earlier(time, flushes(standing->request) ? galt : ledger_earliest_due(node));
}

void rules_check_at_rest(struct node *node, moment galt)
{
    const struct standing *standing = &node->standing;
    FORESEE(node, standing->galt <= galt, "was granted with GALT %.21Lg, but has %.21Lg",
            standing->galt, galt);
    FORESEE(node, !standing->constrained || is_safe(standing, galt),
            "was granted too much: its GALT is %.21Lg, and it is at %.21Lg", galt, standing->time);
    if (standing->wants_regulation)
        require(node, galt < start_of(node), "waits to regulate, though GALT is at its start");
    if (standing->wants_constraint)
        require(node, galt < standing->time, "waits for a constraint that can be granted");
    if (!standing->request || steps_check_if_parked(node))
        return;
    node->world->verdict.tallies[TALLY_WAITS_CHECKED]++;
    moment time = grant_time(node, NEVER);
    node->world->verdict.tallies[TALLY_FLUSHES_WAITING] += standing->request == REQUEST_FLUSH_NEXT;
    require(node,
            !can_be_granted(node, time, galt) ||
                realtime_may_hold(node, next_deadline(node, time, galt)),
            "waits for %.21Lg, which can be granted at GALT %.21Lg", time, galt);
}
