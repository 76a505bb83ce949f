#include "sim/methods/roles.h"

#include "sim/times.h"

bool roles_regulates(const struct run *run)
{
    return isfinite(run->plan->mapping.lookahead);
}

void roles_regulate(struct run *run)
{
    if (roles_regulates(run))
        port_regulate(&run->port, run->plan->mapping.lookahead);
}

void roles_end_regulation(struct run *run)
{
    if (roles_regulates(run) && !run->error.status)
        port_check(&run->port, rti_disable_regulation(run->port.federate));
}

rti_time roles_within_range(double time)
{
    return rti_float_time(earlier(time, DBL_MAX));
}

/* No event happens at the final time. */
double roles_limit_of(rti_time time)
{
    return time.type == RTI_TIME_NONE || time.real == DBL_MAX ? INFINITY : time.real;
}

void roles_promise(struct run *run, double earliest)
{
    port_check(&run->port, rti_promise(run->port.federate, roles_within_range(earliest)));
    run->counters[CONTROL_MESSAGES]++;
}
