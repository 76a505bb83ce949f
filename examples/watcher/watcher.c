/* A federate that watches the model `battle`. It knows nothing of the model kernel: all it needs is
 * the class Player in battle's FOM.
 *
 * Give it the K of `battle --publish --watchers K`, and it sees the battle from its start. With no
 * argument, it joins a battle that is under way. */
#include <rti/rti.h>

#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(call) ((call) == RTI_OK ? (void)0 : errx(1, "%s", rti_error(rti)))

enum { NAME, STATE, POSITION, ATTRIBUTES };
static const char *const attribute_names[ATTRIBUTES] = {"Name", "State", "Position"};
static const char *const states[] = {"moves on from", "halts at", "is destroyed at"};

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

/* Called for each event while we wait. Every update of a player has all its attributes. */
static void on_event(rti_federate *rti, const rti_event *event, void *context)
{
    (void)rti;
    if (event->kind != RTI_EVENT_REFLECT)
        return;
    const rti_attribute *attributes = context;
    const rti_attribute_value *name = rti_event_attribute(event, attributes[NAME]);
    const unsigned char *state = rti_event_attribute(event, attributes[STATE])->data;
    const unsigned char *position = rti_event_attribute(event, attributes[POSITION])->data;

    /* The answer to our request has no timestamp. */
    if (event->time.type == RTI_TIME_NONE)
        printf("   earlier  ");
    else
        printf("%8.1f s  ", event->time.real);
    /* A name comes after four bytes that give its length. */
    printf("%.*s %s (%.0f, %.0f)\n", (int)name->size - 4, (const char *)name->data + 4,
           states[*state], decode_float(position), decode_float(position + 8));
}

int main(int argc, char **argv)
{
    long watchers = argc == 2 ? strtol(argv[1], NULL, 10) : 0;
    if (argc > 1 && watchers < 1)
        errx(2, "give the number of battle's --watchers, or nothing to join late");
    rti_join_options as = {.federation = getenv("RTI_FEDERATION") ? NULL : "battle"};
    rti_object_class player;
    rti_attribute attributes[ATTRIBUTES];
    setvbuf(stdout, NULL, _IOLBF, 0); /* each line at once, even into a pipe */

    rti_federate *rti = rti_open();
    CHECK(rti_connect(rti, NULL));
    CHECK(rti_join(rti, &as));
    CHECK(rti_find_object_class(rti, "Player", &player));
    for (int i = 0; i < ATTRIBUTES; i++)
        CHECK(rti_find_attribute(rti, player, attribute_names[i], &attributes[i]));
    CHECK(rti_set_handler(rti, on_event, attributes));
    CHECK(rti_constrain(rti)); /* we receive in timestamp order, and hold nobody back */
    CHECK(rti_subscribe_attributes(rti, player, attributes, ATTRIBUTES));
    if (watchers > 0) /* with the one federate that publishes for the whole model */
        CHECK(rti_synchronize(rti, "start", (size_t)watchers + 1));
    else /* a player that has halted would send nothing more */
        CHECK(rti_request_class_update(rti, player, attributes, ATTRIBUTES, NULL));

    /* We jump from update to update, and get the final time once the model has resigned. */
    rti_time end = rti_final_time(RTI_TIME_FLOAT);
    for (rti_time now = rti_float_time(0); now.real < end.real;)
        CHECK(rti_advance_to_next(rti, end, &now));
    return rti_close(rti) != RTI_OK;
}
