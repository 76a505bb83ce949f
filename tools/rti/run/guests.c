#include "guests.h"

#include "../interrupt.h"

#include <rti/rti.h>

#include <poll.h>
#include <stdio.h>

enum { LOOK_INTERVAL_MS = 20, QUIET_LOOKS = 100 };

static void add_federates(const rti_federation_info *federation, void *count)
{
    *(size_t *)count += federation->federate_count;
}

/* An rtiexec that cannot be asked has none. */
static size_t count_guests(rti_federate *federate)
{
    size_t count = 0;
    rti_list_federations(federate, add_federates, &count);
    return count;
}

void guests_await(const struct host *host)
{
    rti_federate *federate = rti_open();
    rti_connect(federate, &(rti_connect_options){.address = host->address, .timeout = -1});
    struct pollfd interrupt = {.fd = interrupt_descriptor(), .events = POLLIN};
    for (size_t looks = 0, count; !interrupt_signal() && (count = count_guests(federate));
         looks++) {
        if (looks == QUIET_LOOKS)
            fprintf(stderr,
                    "rti run: the model has ended; waiting for %zu other federate%s to leave, or "
                    "for Ctrl-C\n",
                    count, count == 1 ? "" : "s");
        poll(&interrupt, 1, LOOK_INTERVAL_MS);
    }
    rti_close(federate);
}
