/* A federate that watches the model `battle`. It knows nothing of the model kernel: all it needs is
 * the class Player in battle's FOM.
 *
 * With `battle --watchers 1` it sees the battle from its start. With `battle --publish` it joins
 * one that is under way. */
#include <rti/rti.h>

#include <err.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#define CHECK(call) ((call) == RTI_OK ? (void)0 : errx(1, "%s", rti_error(rti)))

enum { NAME, STATE, POSITION, SINCE, ATTRIBUTES };
static const char *const attribute_names[ATTRIBUTES] = {"Name", "State", "Position", "Since"};
static const char *const states[] = {"moves on from", "halts at", "is destroyed at"};

struct watcher {
    rti_attribute attributes[ATTRIBUTES];
    bool has_started;
};

/* The FOM says HLAfloat64BE: a double with its highest byte first. */
static double decode_float(const unsigned char *bytes)
{
    uint64_t bits = 0;
    for (int i = 0; i < 8; i++)
        bits = bits << 8 | bytes[i];
    double number;
    memcpy(&number, &bits, sizeof number);
    return number;
}

/* Every update of a player has all its attributes. */
static void print_update(const rti_event *event, const rti_attribute *attributes)
{
    const rti_attribute_value *name = rti_event_attribute(event, attributes[NAME]);
    const unsigned char *state = rti_event_attribute(event, attributes[STATE])->data;
    const unsigned char *position = rti_event_attribute(event, attributes[POSITION])->data;
    double since = decode_float(rti_event_attribute(event, attributes[SINCE])->data);

    /* A name comes after four bytes that give its length. */
    printf("%8.1f s  %.*s %s (%.0f, %.0f)", event->time.real, (int)name->size - 4,
           (const char *)name->data + 4, states[*state], decode_float(position),
           decode_float(position + 8));
    if (since < event->time.real) /* an earlier update, repeated on request */
        printf(", as of %.1f s", since);
    putchar('\n');
}

/* Called for each event while we wait. */
static void on_event(rti_federate *rti, const rti_event *event, void *context)
{
    const struct watcher *watcher = context;
    if (event->kind == RTI_EVENT_REFLECT)
        print_update(event, watcher->attributes);
    /* A later watcher waits at its own 'start' for everyone, us too. */
    if (event->kind == RTI_EVENT_SYNC_ANNOUNCED && watcher->has_started)
        CHECK(rti_achieve_sync(rti, event->label, true));
}

/* The model creates the federation, and brings the FOM. */
static void join_battle(rti_federate *rti)
{
    const rti_join_options as = {.federation = "battle"};
    rti_status status = rti_join(rti, &as);
    if (status == RTI_FEDERATION_EXECUTION_DOES_NOT_EXIST)
        warnx("waiting for a battle to start");
    for (; status == RTI_FEDERATION_EXECUTION_DOES_NOT_EXIST; status = rti_join(rti, &as))
        usleep(20000);
    CHECK(status);
}

int main(void)
{
    rti_object_class player;
    struct watcher watcher = {0};
    rti_attribute *attributes = watcher.attributes;
    setvbuf(stdout, NULL, _IOLBF, 0); /* each line at once, even into a pipe */

    rti_federate *rti = rti_open();
    CHECK(rti_connect(rti, NULL));
    join_battle(rti);
    CHECK(rti_find_object_class(rti, "Player", &player));
    for (int i = 0; i < ATTRIBUTES; i++)
        CHECK(rti_find_attribute(rti, player, attribute_names[i], &attributes[i]));
    CHECK(rti_set_handler(rti, on_event, &watcher));
    CHECK(rti_constrain(rti)); /* we receive in timestamp order, and hold nobody back */
    CHECK(rti_subscribe_attributes(rti, player, attributes, ATTRIBUTES));
    /* If we are late, a player that has halted would send nothing more. */
    CHECK(rti_request_class_update(rti, player, attributes, ATTRIBUTES, NULL));
    /* If we are early, our time must not pass before the model holds it back. */
    CHECK(rti_synchronize(rti, "start", 0));
    watcher.has_started = true;

    /* We jump from update to update, and get the final time once the model has resigned. */
    rti_time end = rti_final_time(RTI_TIME_FLOAT);
    for (rti_time now = rti_float_time(0); now.real < end.real;)
        CHECK(rti_advance_to_next(rti, end, &now));
    return rti_close(rti) != RTI_OK;
}
