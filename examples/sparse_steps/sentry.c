/* A time-stepped federate that sleeps through the steps that have nothing for it. A sentry makes a
 * round now and then, and calls out to the other, who hears that two steps later. */
#include <rti/rti.h>

#include <err.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>

#define CHECK(call) ((call) == RTI_OK ? (void)0 : errx(1, "%s", rti_error(rti)))

enum { LAST_STEP = 100, CALL_STEPS = 2 };

int main(int argc, char **argv)
{
    int64_t period = argc == 3 ? strtol(argv[2], NULL, 10) : 0;
    if (period <= 0 || period > LAST_STEP)
        errx(2, "give a name and the steps between rounds, as in: %s north 30", argv[0]);
    const char *fom[] = {"wall.xml", NULL};
    rti_join_options as = {.federation = "wall",
                           .name = argv[1],
                           .create = true,
                           .time_type = RTI_TIME_INTEGER,
                           .fom_files = fom};
    rti_interaction_class call;

    rti_federate *rti = rti_open();
    CHECK(rti_connect(rti, NULL));
    CHECK(rti_join(rti, &as));
    CHECK(rti_find_interaction_class(rti, "Call", &call));
    CHECK(rti_publish_interaction(rti, call));
    CHECK(rti_subscribe_interaction(rti, call));
    CHECK(rti_regulate(rti, rti_integer_time(CALL_STEPS)));
    CHECK(rti_constrain(rti));
    CHECK(rti_enable_stepping(rti, rti_integer_time(1), NULL)); /* the step size */
    CHECK(rti_synchronize(rti, "start", 2));

    int wakings = 0;
    int64_t round = period;
    for (rti_time now = rti_integer_time(0); now.integer < LAST_STEP; wakings++) {
        /* Listing a step again does no harm. A message or a boundary may wake us before these. */
        const rti_time work[] = {rti_integer_time(round), rti_integer_time(LAST_STEP)};
        CHECK(rti_advance_step(rti, work, 2, &now));

        for (const rti_event *event; rti_next_event(rti, 0, &event) == RTI_OK;)
            if (event->kind == RTI_EVENT_INTERACTION)
                printf("step %" PRId64 ": hears a call\n", now.integer);
        if (now.integer == round) {
            printf("step %" PRId64 ": makes a round\n", now.integer);
            rti_send_options when_heard = {.time = rti_integer_time(round + CALL_STEPS)};
            CHECK(rti_send_interaction(rti, call, NULL, 0, &when_heard));
            round += period;
        }
    }
    printf("woken at %d of %d steps\n", wakings, LAST_STEP);
    return rti_close(rti) != RTI_OK;
}
