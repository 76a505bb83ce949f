/* Shares the updates of a federation among its predictions, in proportion to their priorities. */
#ifndef PACING_BUDGET_H
#define PACING_BUDGET_H

#include "sim/pacing/board.h"

/* The seconds between two updates of a prediction on the board, when the time is `now` and all
 * together get `budget` in a second. */
double budget_interval(const struct board *board, const struct prediction *prediction, double now,
                       double budget);

#endif
