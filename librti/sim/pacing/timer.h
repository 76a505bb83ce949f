/* The simulated time that the wall clock allows while a run is paced. It depends only on the
 * instants that notices name, so agents that get them in time all have the same timer.
 *
 * It runs from a start for as long as a prediction is active, at the largest pace of those. It
 * stands still at the fence of one that is overdue. */
#ifndef PACING_TIMER_H
#define PACING_TIMER_H

#include "sim/pacing/board.h"

/* Zeroed, it is off. */
struct timer {
    bool is_running;
    double instant; /* up to which it has been moved */
    double time;
    bool is_about_to_start;
    struct start start;

    double seconds_run;
    double largest_pace;
};

/* Of two starts that lie ahead, the earlier holds. */
void timer_expect(struct timer *timer, struct start start);

/* Moves it up to that instant, and marks the entries that become active on the way. */
void timer_move(struct timer *timer, struct board *board, double instant);

/* The instant at which it reaches that time, or before that changes its course. */
double timer_next_instant(const struct timer *timer, const struct board *board, double time);

#endif
