#include "sim/pacing/budget.h"

#include "sim/times.h"

static bool can_be_updated(const struct entry *entry)
{
    return entry_stands(entry) && !entry->prediction.is_sent;
}

static double residual_of(const struct prediction *prediction, double now)
{
    return later(0, prediction->fires - now);
}

static double mean_residual(const struct board *board, double now)
{
    double sum = 0;
    double count = 0;
    BOARD_EACH (entry, board) {
        if (can_be_updated(entry)) {
            sum += residual_of(&entry->prediction, now);
            count++;
        }
    }
    return sum / count;
}

/* An update is worth most one lag before its prediction would slow the run: then it is still in
 * time for everyone. */
static double priority(const struct prediction *prediction, double now, double spread)
{
    return priority_of(&prediction->record, residual_of(prediction, now),
                       prediction->arrives - prediction->fires, spread);
}

double budget_interval(const struct board *board, const struct prediction *prediction, double now,
                       double budget)
{
    double spread = mean_residual(board, now);
    double total = 0;
    BOARD_EACH (entry, board)
        if (can_be_updated(entry))
            total += priority(&entry->prediction, now, spread);
    double share = budget * priority(prediction, now, spread);
    return share > 0 ? total / share : INFINITY;
}
