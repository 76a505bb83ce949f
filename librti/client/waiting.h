/* The waits that hand events on until something has happened. */
#ifndef CLIENT_WAITING_H
#define CLIENT_WAITING_H

#include "client/federate.h"

/* Refuses a wait from within a handler. Call it before the request that the wait is for. */
rti_status waiting_check_allowed(rti_federate *federate);

/* Waits at the point `label`, or if that is NULL for the pending time requests. */
rti_status waiting_await(rti_federate *federate, const char *label, double timeout);

/* The same for a grant. It stores the federate's time in `granted`, unless that is NULL. */
rti_status waiting_await_grant(rti_federate *federate, double timeout, rti_time *granted);

/* Makes the request and waits for it, or refuses both. */
#define REQUEST_AND_AWAIT(federate, request, granted)  \
    SERVE(federate, NEEDS_MEMBERSHIP,                  \
          waiting_check_allowed(federate) || (request) \
              ? (federate)->session.error.status       \
              : waiting_await_grant(federate, RTI_FOREVER, granted))

#endif
