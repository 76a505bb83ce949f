#include "sim/lead/gauge.h"

#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define REDRAW_INTERVAL (100 * MILLISECOND)
#define CLEAR_LINE "\r\033[K"

void gauge_init(struct gauge *gauge, const struct plan *plan)
{
    const char *terminal = getenv("TERM");
    bool can_redraw = isatty(STDERR_FILENO) && !(terminal && strcmp(terminal, "dumb") == 0);
    *gauge = (struct gauge){.plan = can_redraw ? plan : NULL};
}

void gauge_update(struct gauge *gauge, double time, uint64_t events)
{
    const struct plan *plan = gauge->plan;
    if (!plan || isinf(time) || clock_now() < gauge->due)
        return;
    char share[64] = "";
    if (isfinite(plan->until) && plan->until > 0)
        snprintf(share, sizeof share, " of %g (%.0f%%)", plan->until,
                 floor(100 * time / plan->until));
    fprintf(stderr, CLEAR_LINE "%s: time %g%s, %" PRIu64 " events", plan->model.given.name, time,
            share, events);
    gauge->is_shown = true;
    gauge->due = clock_now() + REDRAW_INTERVAL;
}

void gauge_hide(struct gauge *gauge)
{
    if (gauge->is_shown)
        fputs(CLEAR_LINE, stderr);
    gauge->is_shown = false;
}
