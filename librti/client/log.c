/* The service that records a result. */
#include <rti/log.h>

#include "client/link.h"
#include "client/service.h"
#include "client/session/timekeeping.h"

#include <inttypes.h>

static rti_status check_name(struct session *session, const char *name)
{
    size_t length = strlen(name);
    if (length == 0)
        return error_set(&session->error, RTI_INVALID_ARGUMENT, "a result's name cannot be empty");
    if (length > session->name_bytes)
        return error_set(&session->error, RTI_LIMIT_EXCEEDED,
                         "a result's name of %zu bytes is over the limit of %" PRIu64
                         " (limits.name_bytes)",
                         length, session->name_bytes);
    return RTI_OK;
}

/* The checks come after the wait for room, since another thread can resign during it. */
static rti_status record_result(rti_federate *federate, rti_time time, const char *name,
                                double value)
{
    struct session *session = &federate->session;
    time_key key;
    if (NEED(federate, name) || link_make_room(federate) ||
        service_check(federate, NEEDS_MEMBERSHIP) || check_name(session, name) ||
        timekeeping_check_time(session, "result's time", time, &key))
        return session->error.status;
    return session_put(session, FRAME(RESULT, .result = {key, name, value}));
}

rti_status rti_record_result(rti_federate *federate, rti_time time, const char *name, double value)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, record_result(federate, time, name, value));
}
