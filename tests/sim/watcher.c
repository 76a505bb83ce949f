#include "watcher.h"

#include "runs.h"
#include "support/test.h"

#define ok(call) ck_assert_msg((call) == RTI_OK, "%s", rti_error(watcher))

static void subscribe(rti_federate *watcher, const char *name, rti_attribute *handle)
{
    int length = (int)strcspn(name, ".");
    rti_object_class owner;
    ok(rti_find_object_class(watcher, flags_of("%.*s", length, name).text, &owner));
    ok(rti_find_attribute(watcher, owner, name + length + 1, handle));
    ok(rti_subscribe_attributes(watcher, owner, handle, 1));
}

void watch_model(const char *model, const char *const *attributes, rti_attribute *handles,
                 rti_handler *handler, void *context)
{
    const struct flags fom = flags_of(SOURCE_DIR "/federates/%s/%s.xml", model, model);
    const char *const foms[] = {fom.text, NULL};
    rti_federate *watcher = rti_open();
    ok(rti_connect(watcher, NULL));
    ok(rti_join(watcher,
                &(rti_join_options){.federation = model, .create = true, .fom_files = foms}));
    for (size_t i = 0; attributes[i]; i++)
        subscribe(watcher, attributes[i], &handles[i]);
    ok(rti_set_handler(watcher, handler, context));
    ok(rti_constrain(watcher));
    ok(rti_synchronize(watcher, "start", 2));

    rti_time final = rti_final_time(RTI_TIME_FLOAT), granted;
    do
        ok(rti_advance_to_next(watcher, final, &granted));
    while (granted.real < final.real);
    ok(rti_close(watcher));
}

struct puppet_watcher join_puppet(rti_handler *handler)
{
    static const char fom[] =
        "<objectModel xmlns='http://standards.ieee.org/IEEE1516-2010'><objects><objectClass>"
        "<name>HLAobjectRoot</name><objectClass><name>Thing</name><attribute><name>Value</name>"
        "<transportation>HLAreliable</transportation><order>TimeStamp</order></attribute>"
        "</objectClass></objectClass></objects></objectModel>";
    const rti_fom_text texts[] = {{"things", fom, sizeof fom - 1}, {0}};
    rti_federate *watcher = rti_open();
    rti_object_class thing;
    rti_attribute value;
    ok(rti_connect(watcher, NULL));
    ok(rti_join(watcher,
                &(rti_join_options){.federation = "puppet", .create = true, .fom_texts = texts}));
    ok(rti_find_object_class(watcher, "Thing", &thing));
    ok(rti_find_attribute(watcher, thing, "Value", &value));
    /* First, or an update that is on its way could come in receive order. */
    ok(rti_constrain(watcher));
    ok(rti_subscribe_attributes(watcher, thing, &value, 1));
    ok(rti_set_handler(watcher, handler, NULL));
    return (struct puppet_watcher){watcher, thing, value};
}
