/* What every public function does around its work. */
#ifndef CLIENT_SERVICE_H
#define CLIENT_SERVICE_H

#include "client/federate.h"

enum need { NEEDS_NOTHING, NEEDS_CONNECTION, NEEDS_MEMBERSHIP };

/* Does `work`, an expression that gives a status, under the federate's lock if the need is met. */
#define SERVE(federate, need, work)                                               \
    ((federate) ? service_leave(federate, service_enter(federate, need)           \
                                              ? (work)                            \
                                              : (federate)->session.error.status) \
                : RTI_INVALID_ARGUMENT)

/* Takes the lock. False, with the error set, if the need is not met. */
bool service_enter(rti_federate *federate, enum need need);

/* Gives the lock up, and keeps a failure's text for this thread. Returns `status`. */
rti_status service_leave(rti_federate *federate, rti_status status);

/* Check again with this after any wait, as the lock is not held during one. */
rti_status service_check(rti_federate *federate, enum need need);

/* This thread's part of the federate, or NULL if memory ran out. */
struct caller *service_caller(rti_federate *federate);

/* Waits for the answer to a call that has been made. After a success the caller frees its data. */
rti_status service_await(rti_federate *federate, struct call *call);

/* Makes a call and waits for its answer. `call` may be NULL if only the status matters. */
rti_status service_call(rti_federate *federate, const struct frame *frame, struct call *call);

/* Passes a failure on. After a success it waits until rtiexec has acted on all that was sent, so
 * that the others see the change once the service returns. */
rti_status service_confirm(rti_federate *federate, rti_status status);

/* service_call() for a call that a program may repeat without end. Its answer comes behind events
 * that have to be read first, so it is refused while the inbox is full. */
rti_status service_query(rti_federate *federate, const struct frame *frame, struct call *call);

/* Refuses a NULL argument. `name` is the parameter's. */
static inline rti_status service_need(rti_federate *federate, const void *argument,
                                      const char *name)
{
    if (argument)
        return RTI_OK;
    return error_set(&federate->session.error, RTI_INVALID_ARGUMENT, "the argument '%s' is NULL",
                     name);
}

#define NEED(federate, argument) service_need(federate, argument, #argument)

/* Copies a program's options, which may be NULL or of another release's size. */
rti_status service_read_options(rti_federate *federate, const void *given, size_t given_size,
                                void *options, size_t size);

/* Fills a program's struct, which may be of another release's size. */
void service_write_result(void *given, size_t given_size, const void *result, size_t size);

#endif
