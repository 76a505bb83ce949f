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
