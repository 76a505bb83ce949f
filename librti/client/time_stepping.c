/* The stepping services. Their rules are in session/stepping.c. */
#include <rti/stepping.h>

#include "client/service.h"
#include "client/session/stepping.h"
#include "client/waiting.h"

static rti_status enable(rti_federate *federate, rti_time step_size,
                         const rti_stepping_options *given, size_t size)
{
    rti_stepping_options options;
    struct call call;
    if (service_read_options(federate, given, size, &options, sizeof options) ||
        stepping_enable(&federate->session, step_size, &options, &call) ||
        service_await(federate, &call))
        return federate->session.error.status;
    buffer_free(&call.data);
    return RTI_OK;
}

rti_status rti_enable_stepping_sized(rti_federate *federate, rti_time step_size,
                                     const rti_stepping_options *options, size_t size)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, enable(federate, step_size, options, size));
}

rti_status rti_disable_stepping(rti_federate *federate)
{
    return SERVE(federate, NEEDS_MEMBERSHIP,
                 service_confirm(federate, stepping_disable(&federate->session)));
}

rti_status rti_request_step(rti_federate *federate, const rti_time *work, size_t count)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, stepping_request(&federate->session, work, count));
}

rti_status rti_advance_step(rti_federate *federate, const rti_time *work, size_t count,
                            rti_time *granted)
{
    return REQUEST_AND_AWAIT(federate, stepping_request(&federate->session, work, count), granted);
}

rti_status rti_set_step_events(rti_federate *federate, uint64_t events)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, stepping_set_events(&federate->session, events));
}

rti_status rti_step_time(rti_federate *federate, uint64_t number, rti_time *time)
{
    return SERVE(federate, NEEDS_MEMBERSHIP,
                 NEED(federate, time) ? RTI_INVALID_ARGUMENT
                                      : stepping_time_of(&federate->session, number, time));
}

static rti_status query(rti_federate *federate, rti_step *step, size_t size)
{
    rti_step own;
    if (NEED(federate, step) || stepping_query(&federate->session, &own))
        return federate->session.error.status;
    service_write_result(step, size, &own, sizeof own);
    return RTI_OK;
}

rti_status rti_query_step_sized(rti_federate *federate, rti_step *step, size_t size)
{
    return SERVE(federate, NEEDS_MEMBERSHIP, query(federate, step, size));
}
