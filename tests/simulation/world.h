/* The state of one simulated run. */
#ifndef SIMULATION_WORLD_H
#define SIMULATION_WORLD_H

#include "draw.h"
#include "moment.h"
#include "simulation.h"
#include "small_fom.h"

#include "client/session/session.h"
#include "core/core.h"

enum { MOST_NODES = 6, MOST_LETTERS = 1024, MOST_OBJECTS = 512 };

/* All runs together stay within the world's lists. */
enum { MOST_STEPS = MOST_LETTERS / MOST_NODES / 2, MOST_LISTED_AT_ONCE = 4 };

/* A set of nodes has a bit for each. */
enum { ALL_NODES = (1 << MOST_NODES) - 1 };

enum { CLASS_OF_ALL = NEWS };
_Static_assert(NEWS == THING, "one handle serves for both kinds of class");

/* What a receiver is due of one message. */
enum due {
    DUE_NOTHING,
    DUE_ONCE,
    DUE_PERHAPS,    /* it was retracted, unsubscribed or removed, perhaps on its way */
    DUE_IF_REVIVED, /* it lies behind a removal that may yet be retracted */
    DUE_TAKEN,
    DUE_NOTIFIED
};

/* A message that a library accepted. Its tag is its place in the world's list. */
struct letter {
    struct node *sender;
    enum message_kind kind;
    rti_object object;
    moment time; /* NEVER without a timestamp */
    bool ordered;
    rti_retraction retraction;
    bool is_final;             /* it was sent so, or its sender has stopped regulating since */
    bool withdrawn;            /* by the program */
    bool retracted;            /* and the host has heard of that */
    unsigned crossed;          /* the receivers of whose links its sender had yet to hear */
    unsigned arrived_in_order; /* these two are by how the host sent it */
    unsigned arrived_unordered;
    enum due due[MOST_NODES];
    unsigned routed_in_term[MOST_NODES]; /* if the receiver was constrained then; else 0 */
    unsigned taken_in_term[MOST_NODES];  /* if it was taken in timestamp order; else 0 */
};

/* A federate's place in time, as its own calls and events imply. */
struct standing {
    moment time;
    moment lookahead;
    moment floor;
    moment promise;
    moment galt; /* these two as its grants have told, until somebody asks to regulate */
    moment lits;
    unsigned term; /* counts the times that it became constrained */
    bool closed;
    bool regulating;
    bool constrained;
    bool asynchronous;
    bool wants_regulation;
    bool wants_constraint;
    bool regulation_first; /* it was still pending when constraint was asked for */

    /* Of the pending request */
    bool is_unsure;    /* something that the program cannot see may have stopped it early */
    bool met_newcomer; /* so its grant's GALT may not hold */
    enum request_kind request;
    moment target;
    moment earliest_seen; /* among the messages that it has brought */
    moment earliest_notice;
    const struct letter *last_seen;
};

/* A federate's place in time, as the host has logged it. */
struct logged_standing {
    moment time;
    moment gvt; /* the last for which it counted */
    bool regulating;
    bool constrained;
    bool flushes; /* its latest request was a flush of either kind */
};

/* A link with a delay, as far as the sender's library has been told of it. */
struct route {
    moment delay;
    moment promise;
    bool carries_news;
    bool carries_things;
};

/* These three count in steps. */
struct superstep {
    moment start;
    moment end;
    bool is_classic;
};

/* A stepping federate, as far as the host has heard. */
struct host_view {
    moment step;
    struct ready_frame ready; /* its last, for the proposal */
    bool is_on;
    bool is_ready;
};

struct node_stepping {
    moment listed[MOST_STEPS * MOST_LISTED_AT_ONCE]; /* all since it started to step */
    struct superstep granted_in;
    struct host_view at_host;
    size_t listed_count;
    bool has_left; /* so its handle may be another's, in a new federation */
    bool is_on;
};

/* The federation's pace, as the operator's orders and the log imply. */
struct paced_time {
    moment origin;
    moment latest;       /* of all grants */
    moment latest_paced; /* of those since the federation last ran free */
    moment last_step;    /* this and the next are of the order that is being given */
    double last_ratio;
    double ratio;
    instant since;
    bool is_paused;
    bool has_started;
};

enum stage { STAGE_OUTSIDE, STAGE_SETTING_UP, STAGE_RUNNING, STAGE_FINISHING, STAGE_DONE };

struct node {
    struct world *world;
    size_t index;

    /* The library, the wire and the host's end of it */
    struct session session;
    struct buffer upstream;
    struct buffer downstream;
    struct peer peer;
    unsigned sloth[3];
    bool connected;
    bool crashed; /* the connection ends once `upstream` is empty */

    /* The program */
    char name[2];
    uint64_t random;
    uint64_t digest;
    struct call call;
    rti_object object;
    enum stage stage;
    unsigned steps_done;
    unsigned steps_left;
    unsigned declarations_done;
    unsigned senders;    /* those whom it may hear */
    unsigned subscribed; /* those to whose news it is subscribed now */
    bool calling;
    bool subscribes_late; /* so that messages cross the news of it */
    bool advances_late;   /* it takes its roles first */
    bool wants_links;     /* and has yet to declare them */
    moment delays[MOST_NODES];

    /* The referee's notes */
    uint32_t id;
    unsigned host_sends_news; /* of these senders */
    unsigned host_sends_things;
    struct standing standing;
    struct logged_standing logged;
    moment old_horizon; /* what it held when the pace was last changed */
    struct route routes[MOST_NODES];
    struct node_stepping stepping;
    uint64_t known[MOST_OBJECTS];
    size_t known_count;
};

struct world {
    struct scenario scenario;
    struct verdict verdict;
    uint64_t random;
    instant now;
    rti_time_type type;
    bool has_promises;
    bool has_links;
    bool is_stuck; /* at rest, and no program has acted since */
    bool owes_gvt; /* it must be the next record */
    moment gvt;
    moment origin;
    moment unit;
    moment step_size; /* 0 if nobody steps */
    struct superstep superstep;
    rti_stepping_options step_options;
    struct paced_time pace;
    struct peer operators_peer;
    uint64_t operators_random;
    unsigned orders_left;
    struct core core;
    struct node nodes[MOST_NODES];
    size_t node_count;
    struct letter letters[MOST_LETTERS];
    size_t letter_count;
};

#define EACH_NODE(each, world)                                                                 \
    for (struct node * (each) = (world)->nodes; (each) < (world)->nodes + (world)->node_count; \
         (each)++)
#define EACH_LETTER(each, world)                    \
    for (struct letter * (each) = (world)->letters; \
         (each) < (world)->letters + (world)->letter_count; (each)++)

static inline unsigned bit_of(const struct node *node)
{
    return 1U << node->index;
}

static inline bool is_present(const struct node *node)
{
    return node->stage != STAGE_DONE && node->session.membership;
}

static inline uint32_t class_of_sender(size_t index)
{
    return CLASS_OF_ALL + 1 + (uint32_t)index;
}

static inline unsigned senders_of_class(uint32_t class_id)
{
    for (size_t sender = 0; sender < MOST_NODES; sender++)
        if (class_id == class_of_sender(sender))
            return 1U << sender;
    return class_id == CLASS_OF_ALL ? ALL_NODES : 0;
}

static inline bool closes(enum request_kind kind)
{
    return kind == REQUEST_ADVANCE || kind == REQUEST_NEXT || kind == REQUEST_STEP;
}

static inline bool flushes(enum request_kind kind)
{
    return kind == REQUEST_FLUSH || kind == REQUEST_FLUSH_NEXT;
}

/* Notes a broken rule unless `holds`, which it returns. The first one ends the run. */
bool require(const struct node *node, bool holds, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The same for a fault that has done no harm yet. */
#define FORESEE(node, holds, format, ...) \
    require(node, (holds) || !is_sought(node, format), format, __VA_ARGS__)

static inline bool is_sought(const struct node *node, const char *fault)
{
    return !node->world->scenario.sought || strstr(fault, node->world->scenario.sought);
}

/* network.c. Each move returns whether it did anything. */
void network_connect(struct node *node);
void network_crash(struct node *node, bool loses_frames);
bool network_move_up(struct node *node);
bool network_move_down(struct node *node);
void network_free(struct node *node);

/* program.c */
void program_init(struct node *node);
bool program_take(struct node *node);
bool program_act(struct node *node);

/* ledger.c: every accepted message arrives once, and in order. */
void ledger_frame_reached_host(struct node *node, const struct frame *frame);
void ledger_frame_arrived(struct node *node, const struct frame *frame);
void ledger_event_taken(struct node *node, const rti_event *event);
void ledger_check_complete(const struct node *node);
/* The earliest message in timestamp order that the node is still due. */
moment ledger_earliest_due(const struct node *node);
/* The earliest of those whose retraction it has yet to take. */
moment ledger_earliest_notice(const struct node *node);

/* reach.c: how early a regulator can send. */
moment reach_from(const struct node *node, moment time, bool closed);
/* What it may send now: to one receiver, or where no delay holds (NULL); and to all at once. */
moment reach_earliest_to(const struct node *node, const struct node *receiver);
moment reach_earliest_send(const struct node *node, enum message_kind kind);
/* Its bound, if any request is granted at `grant` and no message comes before `waking`. */
moment reach_bound(const struct node *node, const struct node *receiver, moment grant,
                   moment waking);
bool reach_promise_stands(const struct node *node);
/* The receivers that have a delay for it, which its library does not yet apply to this kind. */
unsigned reach_uninformed_of(const struct node *node, enum message_kind kind);
void reach_promised(struct node *node, moment earliest);
void reach_message_taken(struct node *node, moment time);
void reach_regulation_ended(struct node *node);
void reach_frame_arrived(struct node *node, const struct frame *frame);
void reach_check_informed(const struct node *node); /* in a world at rest */

/* steps.c: the rules of stepping. */
moment steps_time_of(const struct world *world, moment step); /* NEVER beyond the final time */
moment steps_step_at(const struct world *world, moment time);
/* When a message for that time wakes the node, and when it is woken if that is its earliest. */
moment steps_waking(const struct node *node, moment message);
moment steps_grant_time(const struct node *node, moment message);
void steps_check_grant(const struct node *node, moment time, moment message);
/* In a world at rest: whether the node waits at a boundary, for which there must be a cause. */
bool steps_check_if_parked(const struct node *node);
void steps_frame_reached_host(struct node *node, const struct frame *frame);
void steps_read_log(struct world *world, const struct record *record);

/* gvt.c: the log has just the rows of GVT that it should, and no delivery undercuts one. */
void gvt_frame_reached_host(struct node *node, const struct frame *frame);
void gvt_read_log(struct world *world, const struct record *record);

/* realtime.c: no grant comes before its deadline, none is kept back after it, and the paced time
 * does not jump. */
void realtime_open(struct world *world);
void realtime_meddle(struct world *world);
/* For a world in which nothing else moves. False if it is not the pace that holds it. */
bool realtime_move_on(struct world *world);
void realtime_read_log(struct world *world, const struct record *record);
void realtime_check_horizons(struct world *world);
/* In a world at rest: whether the node may have to wait for that time. */
bool realtime_may_hold(const struct node *node, moment time);
/* The GALT that its pending flush met, which depends on the moment at which the host heard of it.
 */
moment realtime_ceiling(const struct node *node);

/* rules.c: the rules of time. */
void rules_regulation_asked(struct node *node, moment lookahead);
void rules_requested(struct node *node, enum request_kind kind, moment target);
void rules_lookahead_set(struct node *node, moment lookahead);
void rules_event_taken(struct node *node, const rti_event *event);
/* These two need a world at rest. The first is false if the referee cannot know the answer. */
bool rules_find_galts(struct world *world, moment galts[MOST_NODES]);
void rules_check_at_rest(struct node *node, moment galt);

#endif
