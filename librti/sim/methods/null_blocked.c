/* Null messages, sent only by a federate that cannot go on. They are few, but neighbours tend to
 * take turns. */
#include "sim/methods/channels.h"

static void advance(struct run *run)
{
    while (step_goes_on(run, channels_safe_time(run))) {
        if (channels_are_blocked(run)) {
            channels_send_null(run);
            step_wait(run);
        } else {
            step_run_events(run, channels_safe_time(run), USUAL_SLICE);
        }
        step_attend(run, channels_safe_time(run));
    }
    channels_send_null(run);
}

const struct method null_blocked_method = {
    .name = "null-blocked",
    .state_size = sizeof(struct channels),
    .check = channels_check,
    .prepare = channels_prepare,
    .advance = advance,
    .on_null = channels_on_null,
    .release = channels_release,
};
