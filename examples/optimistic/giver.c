/* An optimistic federate. Two friends start with 100 coins each. Every ten days, each sends the
 * other half of its purse, which arrives a day later.
 *
 * Neither waits to see what arrives. It runs all the events that it knows of, and undoes those that
 * prove wrong. Only what lies below the global virtual time (GVT) is certain, and gets printed. */
#include <rti/rti.h>

#include <err.h>
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(call) ((call) == RTI_OK ? (void)0 : errx(1, "%s", rti_error(rti)))

enum { PERIOD = 10, LAST_GIFT = 30, END = 40, MOST_EVENTS = 16 };

/* Days on the way, and so our lookahead. */
enum { POST = 1 };

struct event {
    int64_t day;
    int purse_before;       /* the saved state */
    bool is_arrival;        /* or else we give */
    uint8_t coins;          /* that arrive, or that we gave */
    rti_retraction message; /* that brought them, or that we sent */
};

static rti_federate *rti;
static rti_interaction_class gift;
static rti_parameter coins;

static int purse = 100;

/* In the order of time. The first `done` have run, and can still be undone. */
static struct event events[MOST_EVENTS];
static size_t count, done;

static void run(struct event *event)
{
    event->purse_before = purse;
    if (event->is_arrival) {
        purse += event->coins;
        return;
    }
    event->coins = (uint8_t)(purse / 2);
    purse -= event->coins;
    rti_parameter_value value = {coins, &event->coins, 1};
    rti_send_options options = {.time = rti_integer_time(event->day + POST),
                                .retraction = &event->message};
    CHECK(rti_send_interaction(rti, gift, &value, 1, &options));
}

/* Undoes the events from `place` on. Taking the message or notice that causes this has lowered our
 * promise, so we may retract what they sent, and send again. */
static void roll_back(size_t place, int64_t day, const char *cause)
{
    if (done > place)
        fprintf(stderr, "(rolls back to day %" PRId64 " for %s)\n", day, cause);
    while (done > place) {
        const struct event *event = &events[--done];
        purse = event->purse_before;
        if (!event->is_arrival)
            CHECK(rti_retract(rti, event->message));
    }
}

/* On one day, our own gift comes before an arrival, as it was there first. */
static void insert(struct event event)
{
    if (count == MOST_EVENTS)
        errx(1, "more than %d events are uncertain; raise MOST_EVENTS", MOST_EVENTS);
    size_t place = 0;
    while (place < count && events[place].day <= event.day)
        place++;
    roll_back(place, event.day, "a straggler");
    memmove(&events[place + 1], &events[place], (count++ - place) * sizeof *events);
    events[place] = event;
}

static void erase(size_t place)
{
    memmove(&events[place], &events[place + 1], (--count - place) * sizeof *events);
}

static void cancel(rti_retraction message)
{
    for (size_t place = 0; place < count; place++) {
        const struct event *event = &events[place];
        if (event->message.sender.id == message.sender.id &&
            event->message.serial == message.serial) {
            roll_back(place, event->day, "a retraction");
            erase(place);
            return;
        }
    }
}

/* This follows the grant, since a pending request lets us send and retract only beyond its time. */
static void take_messages(void)
{
    for (const rti_event *event; rti_next_event(rti, 0, &event) == RTI_OK;) {
        if (event->kind == RTI_EVENT_INTERACTION)
            insert((struct event){.day = event->time.integer,
                                  .is_arrival = true,
                                  .coins = *(const uint8_t *)event->parameters[0].data,
                                  .message = event->retraction});
        else if (event->kind == RTI_EVENT_RETRACTED)
            cancel(event->retraction);
    }
}

/* Nothing can undo these events any more, so their saved states go too. */
static void commit_before(int64_t gvt)
{
    for (; done > 0 && events[0].day < gvt; done--) {
        const struct event *event = &events[0];
        printf("day %2" PRId64 ": %s %d, has %d\n", event->day,
               event->is_arrival ? "gets" : "gives", event->coins,
               event->purse_before + (event->is_arrival ? event->coins : -event->coins));
        erase(0);
    }
}

static void join(const char *name)
{
    const char *fom[] = {"gifts.xml", NULL};
    rti_join_options as = {.federation = "gifts",
                           .name = name,
                           .create = true,
                           .time_type = RTI_TIME_INTEGER,
                           .fom_files = fom};
    rti = rti_open();
    CHECK(rti_connect(rti, NULL));
    CHECK(rti_join(rti, &as));
    CHECK(rti_find_interaction_class(rti, "Gift", &gift));
    CHECK(rti_find_parameter(rti, gift, "Coins", &coins));
    CHECK(rti_publish_interaction(rti, gift));
    CHECK(rti_subscribe_interaction(rti, gift));
    CHECK(rti_regulate(rti, rti_integer_time(POST)));
    CHECK(rti_constrain(rti));
    CHECK(rti_synchronize(rti, "start", 2));
}

int main(int argc, char **argv)
{
    int64_t first = argc == 3 ? strtol(argv[2], NULL, 10) : 0;
    if (first < 1 || first > PERIOD)
        errx(2, "give a name and the day of the first gift, from 1 to %d, as in: %s ann 10", PERIOD,
             argv[0]);
    for (int64_t day = first; day <= LAST_GIFT; day += PERIOD)
        insert((struct event){.day = day});
    join(argv[1]);

    rti_time gvt = rti_integer_time(0);
    for (bool is_first = true; gvt.integer < END; is_first = false) {
        while (done < count)
            run(&events[done++]);

        /* We have nothing more to send, unless a message leads to it. With events left to run, we
         * would promise the first one's day plus POST. Given such promises, a flush is granted at
         * the earliest time for which anything can still reach us. */
        CHECK(rti_promise(rti, rti_final_time(RTI_TIME_INTEGER)));

        /* The standard's rti_request_flush() would do, but we would spin while the other works. */
        CHECK(rti_request_flush_next(rti, rti_integer_time(END)));
        CHECK(rti_await_grant(rti, RTI_FOREVER, &gvt));

        /* Only for show: each now holds a wrong gift before the other can retract it. */
        if (is_first)
            CHECK(rti_synchronize(rti, "misled", 2));

        take_messages();
        commit_before(gvt.integer);
    }
    return rti_close(rti) != RTI_OK;
}
