/* A federate's agent under Adaptive Partial Pacing. It is a step function: notices, prospects and
 * readings of the own clock go in; a notice, and how far the federate may run, come out.
 *
 * The dissertation's safety rests on the wall clock. Here it rests on the order of notices alone,
 * so a broken latency bound costs time, and is reported, but changes no result. */
#ifndef PACING_AGENT_H
#define PACING_AGENT_H

#include "sim/pacing/clocks.h"
#include "sim/pacing/outputs.h"
#include "sim/pacing/timer.h"

struct agent_settings {
    struct output_settings outputs;
    double latency; /* in seconds; 0 to measure it */
    double drift_rate;
};

/* From another agent's last notice. */
struct peer {
    bool is_whole;
    double next;
    double latency;
    double clock_error;
};

struct agent {
    struct agent_settings settings;
    struct clocks clocks;
    struct board board;
    struct outputs outputs;
    struct timer timer;
    struct peer *peers; /* by federate, with this one as it has last told */
    uint32_t whole_peers;

    double next;
    double held_at; /* real time keeps the federate before this, so no later message is late */
    double safe;
    uint64_t starts;      /* how many it has seen */
    bool has_said_ready;  /* since the last of those */
    double owes_start_at; /* to one who waits for it, if the timer is running here then */
    struct buffer draft;  /* the items for the next notice */
    struct buffer notice;

    uint64_t starts_led;
    uint64_t late_count; /* of messages for this federate */
    bool has_seen_late;
    struct lateness first_late; /* for any federate */
    double largest_bound;
};

enum agent_status { AGENT_OK, AGENT_NO_MEMORY, AGENT_DAMAGED_NOTICE };

/* Free it whatever the result. */
enum agent_status agent_init(struct agent *agent, struct agent_settings settings);

/* `notice` is aligned as its struct. */
enum agent_status agent_hear(struct agent *agent, uint32_t from, const void *notice, size_t size,
                             double clock);

/* Call it after events have run or notices have come, and at agent_next_clock(). `next` is the time
 * of the federate's next event. No event may yet leave it for a time before all prospects, unless
 * one comes in first. Afterwards `agent->notice` is to be sent, unless it is empty. */
enum agent_status agent_turn(struct agent *agent, double clock, double next,
                             const struct prospects *prospects);

/* No event can still arrive for an earlier time. */
static inline double agent_safe(const struct agent *agent)
{
    return agent->safe;
}

/* The federate may run the events before this time. */
double agent_limit(const struct agent *agent);

/* When it needs its next turn, if nothing comes before. */
double agent_next_clock(const struct agent *agent);

void agent_free(struct agent *agent);

#endif
