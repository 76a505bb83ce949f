/* The core on a simulated clock, with federates that are nothing but frames. Logical times are
 * given as doubles, whatever the federation's type. */
#ifndef REALTIME_STUDIO_H
#define REALTIME_STUDIO_H

#include "core/member.h"
#include "support/test.h"

/* Wall times count from here, as an instant of 0 would be too easy to get right. */
#define EPOCH (1000 * SECOND)

enum roles { NO_ROLE = 0, REGULATING = 1, CONSTRAINED = 2, BOTH_ROLES = 3 };

struct actor {
    struct peer peer;
    double time;
    double horizon;
    instant granted_at; /* from the epoch */
    enum hold hold;     /* of that grant, in the log */
    bool is_waiting;
    unsigned messages;
    instant message_at;
    unsigned recalls;
    rti_pace_state told;
};

/* For add_tests(). */
void add_studio(TCase *tests);

/* Creates the federation, which lasts. */
void open_studio(rti_time_type type);
struct core *studio_core(void);

/* It publishes and subscribes to one class in timestamp order. */
struct actor *cast(const char *name, enum roles roles, double lookahead);
void dismiss(struct actor *actor);

time_key key_of(double time);
void say(struct actor *actor, const struct frame *frame);
void ask(struct actor *actor, enum request_kind kind, double time);
void send_for(struct actor *actor, double time);

/* From a peer that is not joined. They return the status of the reply. */
rti_status order(enum pace_action action);
rti_status set_ratio(double ratio);
rti_status step_by(double amount);

/* Moves the clock to that time from the epoch, and ticks at each of the core's deadlines. */
void wait_until(instant time);

/* The same with one tick, at the end. */
void oversleep_until(instant time);
instant wall_time(void);

rti_pace_state paced_state(void);
double paced_time(void);

/* As "name 1.500, other 0.200": the answer to a query, with the lags in seconds. */
const char *laggards(void);

/* All that the operator has been told, a line each. */
const char *notices(void);

#define assert_granted(actor, expected_time, expected_at)                                        \
    ck_assert_msg(!(actor)->is_waiting && (actor)->time == (expected_time) &&                    \
                      (actor)->granted_at == (expected_at),                                      \
                  "%s %.17g at %llu ns", (actor)->is_waiting ? "waits, and was granted" : "got", \
                  (actor)->time, (unsigned long long)(actor)->granted_at)

#endif
