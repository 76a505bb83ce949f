/* Null messages, sent before each event, so that neighbours can work while it runs. */
#include "sim/methods/channels.h"

/* Events that are cheaper than a null share one. */
#define EAGER_SLICE (100 * MICROSECOND)

static void advance(struct run *run)
{
    while (step_goes_on(run, channels_safe_time(run))) {
        channels_send_null(run);
        if (channels_are_blocked(run)) {
            step_wait(run);
        } else {
            listen_now(run); /* which also writes the null at once */
            step_run_events(run, channels_safe_time(run), EAGER_SLICE);
        }
        step_report(run, channels_safe_time(run));
    }
    channels_send_null(run);
}

const struct method null_eager_method = {
    .name = "null-eager",
    .state_size = sizeof(struct channels),
    .check = channels_check,
    .prepare = channels_prepare,
    .advance = advance,
    .on_null = channels_on_null,
    .release = channels_release,
};
