/* An agent's potential output messages (POM), and what the others have to be told of them.
 *
 * One that is new, gone or earlier is told at once. That it has moved later is told at once only if
 * the run would otherwise be paced for it in vain. Other such updates share a budget. */
#ifndef PACING_OUTPUTS_H
#define PACING_OUTPUTS_H

#include "base/buffer.h"
#include "sim/pacing/board.h"

/* Only the earliest are told. They cover the rest. */
enum { MOST_OUTPUTS = 32 };

/* A potential output message, as the federate sees it now. */
struct prospect {
    uint64_t name;
    uint32_t lp; /* whose name that is */
    uint32_t receiver;
    double lag;      /* the least delay to that federate */
    double arrives;  /* at least one lag after the federate's next event */
    double foreseen; /* the same by the model alone */
};

/* In order of arrival. Zeroed, it is empty. */
struct prospects {
    struct prospect items[MOST_OUTPUTS];
    size_t count;
};

void prospects_add(struct prospects *prospects, struct prospect prospect);

struct output {
    struct prospect prospect;
    struct prediction told;
    double told_at;
    double volunteered; /* the arrival that was last told with no need */
    double due;         /* the instant for an update that waits for its share; else INFINITY */
};

/* The sums behind a struct record. */
struct history {
    double fired;
    double withdrawn;
    double error;
    double unavoidable;
};

struct output_settings {
    uint32_t self;
    uint32_t federates;
    double least_delay; /* between any two federates */
    double until;
    double budget; /* updates in a second, for all federates together */
};

struct outputs {
    struct output_settings settings;
    struct output items[MOST_OUTPUTS];
    size_t count;
    struct buffer sends;       /* a struct prospect for each that is not yet told */
    struct history *histories; /* by receiver */
    uint64_t serials;

    uint64_t added;
    uint64_t updates;
    uint64_t withdrawals;
};

/* The present, and where the news goes. */
struct revision {
    double instant;
    double bound; /* see timing_bound() */
    double next;  /* the time of the federate's next event */
    const struct board *board;
    struct buffer *items;
};

/* These three return false if memory ran out. Free it whatever the result. */
bool outputs_init(struct outputs *outputs, struct output_settings settings);
bool outputs_note_send(struct outputs *outputs, uint32_t receiver, double lag, double arrives);
bool outputs_revise(struct outputs *outputs, const struct prospects *prospects,
                    const struct revision *revision);

/* The instant at which the next update gets its share. */
double outputs_next_instant(const struct outputs *outputs);

void outputs_free(struct outputs *outputs);

#endif
