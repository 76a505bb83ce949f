/* What an LP can do in `init`, `handle` and `finish`.
 *
 * These calls return no status. A wrong one does nothing, and stops the run when the handler
 * returns, with a message that names the LP, the event and the times. */
#ifndef RTI_SIM_LP_H
#define RTI_SIM_LP_H

#include <rti/sim/random.h>

#include <stdbool.h>
#include <stddef.h>

/* Valid until the handler returns. */
typedef struct rti_lp rti_lp;

/* Events happen in order of time. Those at one time go by when they were scheduled: by simulated
 * time, then by the source's number, then in the order of its calls. Later releases add fields. */
typedef struct rti_sim_event {
    double time;
    uint32_t kind;
    uint32_t source;  /* the LP that scheduled it */
    const void *data; /* aligned to 8 bytes, and valid until the handler returns */
    size_t size;
} rti_sim_event;

/* Names a scheduled event, and may be kept in a state. Zeroed, it names none. */
typedef struct rti_sim_ticket {
    uint64_t opaque[4];
} rti_sim_ticket;

RTI_API uint32_t rti_lp_id(const rti_lp *lp);
RTI_API uint32_t rti_lp_count(const rti_lp *lp);
RTI_API double rti_lp_now(const rti_lp *lp);
RTI_API rti_random *rti_lp_random(rti_lp *lp);

/* Schedules an event for LP `to`, with a copy of the data, of up to 16 MiB. For another LP, the
 * delay is at least the lookahead or the link's. An event always comes after its cause: with no
 * delay, its time is the next double after now. Only `init` can schedule for time 0 itself. An
 * event at INFINITY never happens. */
RTI_API rti_sim_ticket rti_lp_schedule(rti_lp *lp, uint32_t to, double delay, uint32_t kind,
                                       const void *data, size_t size);

/* The same for an exact time. */
RTI_API rti_sim_ticket rti_lp_schedule_at(rti_lp *lp, uint32_t to, double time, uint32_t kind,
                                          const void *data, size_t size);

/* Cancels an event that this LP scheduled, and zeroes the ticket. Returns false if the ticket names
 * none, or one that has happened. An event for another LP can be cancelled only while it could
 * still be scheduled. */
RTI_API bool rti_lp_cancel(rti_lp *lp, rti_sim_ticket *ticket);

/* Promises that the LP will schedule nothing for another LP to happen before `time`, which may be
 * INFINITY. The promise ends when an event from another LP comes, so make a new one then; until
 * then it can only grow. It lets federates run side by side where the lookahead is small. */
RTI_API void rti_lp_promise(rti_lp *lp, double time);

/* Makes the state that size, and returns it at its new place. Added bytes are zero. NULL, and the
 * run stops, if memory ran out. */
RTI_API void *rti_lp_resize(rti_lp *lp, size_t size);
RTI_API size_t rti_lp_state_size(const rti_lp *lp);

/* Gives a value to the model's measure with that index; see rti_measure_kind. */
RTI_API void rti_lp_measure(rti_lp *lp, uint32_t measure, double value);

/* Prints once the event is committed, in the order of events over all federates. */
RTI_API void rti_lp_print(rti_lp *lp, const char *format, ...) RTI_PRINTF(2, 3);

typedef struct rti_sim_value {
    const char *attribute;
    const void *data; /* encoded as the FOM says */
    size_t size;
} rti_sim_value;

/* Under --publish, updates the object instance "CLASS-ENTITY", such as "Tank-7", once the event is
 * committed, and with its time. The first update registers it. Any LP may update any entity. */
RTI_API void rti_lp_publish(rti_lp *lp, const char *object_class, uint64_t entity,
                            const rti_sim_value *values, size_t count);

/* Deletes that instance, if there is one. */
RTI_API void rti_lp_withdraw(rti_lp *lp, const char *object_class, uint64_t entity);

/* Burns that much processor time, in place of a computation that the model leaves out. */
RTI_API void rti_lp_work(rti_lp *lp, double microseconds);

/* Stops the run with the model's own reason, unless the event is undone. */
RTI_API void rti_lp_fail(rti_lp *lp, const char *format, ...) RTI_PRINTF(2, 3);

#endif
