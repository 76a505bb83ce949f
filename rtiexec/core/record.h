/* What the core tells the log. */
#ifndef CORE_RECORD_H
#define CORE_RECORD_H

#include <rti/types.h>

#include "base/clock.h"
#include "wire/catalog.h"

/* Each level includes those before it. */
enum log_level {
    LOG_OFF,
    LOG_SUMMARY, /* federations, federates and results */
    LOG_TRACE,   /* every kind of record */
    LOG_PAYLOADS /* with each message's tag and values */
};

enum record_kind {
    RECORD_CREATED,   /* a federation execution: name, time_type */
    RECORD_DESTROYED, /* nothing more */
    RECORD_JOINED,    /* federate, name, type */
    RECORD_LEFT,      /* federate, lost */
    RECORD_RESULT,    /* federate, result */
    RECORD_ADVANCE,   /* a grant: federate, advance */
    RECORD_MESSAGE,   /* federate (the sender), message */
    RECORD_DELIVERY,  /* federate (the receiver), delivery */
    RECORD_RETRACTED, /* federate (the sender), message.id */
    RECORD_SUPERSTEP, /* the start of one: superstep */
    RECORD_GVT,       /* it has risen: gvt */
    RECORD_SERVICE    /* any other change of state: federate, service */
};

struct result_record {
    rti_time time;
    const char *name;
    double value;
};

/* What kept a grant back after GALT had allowed it. */
enum hold { HOLD_NONE, HOLD_PACE, HOLD_PAUSE };

struct advance_record {
    const char *kind; /* a string literal: the script verb, such as "next-available" */
    rti_time requested;
    rti_time granted;
    uint64_t waited_us;
    uint32_t held_by; /* the federate whose move released the grant; 0 if it did not wait */
    bool local;       /* granted by the library, below its horizon */
    enum hold hold;   /* if there was one, it stands in for `held_by` */
};

struct message_record {
    uint64_t id;            /* counts from 1 over all federations of one run of rtiexec */
    const char *kind;       /* a string literal: "interaction", "update" or "delete" */
    const char *class_name; /* as sent or registered */
    const char *object;     /* the instance's name; NULL for an interaction */
    rti_time time;          /* RTI_TIME_NONE without a timestamp */
    rti_order order;        /* as sent */
    size_t bytes;           /* of the values' data */
    rti_bytes tag;
    rti_bytes values;                    /* a list for wire_next_value() */
    const struct catalog_table *members; /* names the ids in `values` */
};

struct delivery_record {
    uint64_t message;
    rti_time time;
    rti_order order; /* as received */
};

struct superstep_record {
    uint64_t start; /* this and the length are in steps */
    uint64_t length;
    const char *technique; /* a string literal: "classic" or "piggy-backed" */
    rti_time start_time;
    rti_time end_time;
    uint64_t federates;
    double coverage;
};

/* `name` is a string literal, and says what the other fields hold:
 *
 *   "regulate", "lookahead"                   time, lookahead
 *   "unregulate", "constrain", "unconstrain"  time
 *   "promise"                                 time
 *   "step"                                    time; lookahead: the step size
 *   "unstep"                                  time
 *   "links"                                   nothing; a "link" follows for each
 *   "link"                                    subject: the sender; lookahead: the delay
 *   "publish", "unpublish"                    subject: the class; detail: the attributes
 *   "subscribe", "unsubscribe"                the same
 *   "ungranted"                               subject: the kind of request; time: its target
 *   "register", "discover"                    subject: the instance; detail: its class
 *   "register-sync", "achieve"                subject: the label
 *   "synchronized"                            subject: the label; the record's federate is 0
 *   "pace"                                    time; subject: the change; detail: the ratio
 *   "lag"                                     time; detail: the seconds, or 0 once caught up */
struct service_record {
    const char *name;
    const char *subject;
    const char *detail;
    rti_time time;
    rti_time lookahead;
};

/* Apart from the string literals, what a record points to is valid only while it is handed over. */
struct record {
    enum record_kind kind;
    instant at;
    uint64_t federation; /* counts from 1 in one run of rtiexec */
    uint32_t federate;   /* counts from 1 in one federation, and is never used again there */
    union {
        struct {
            const char *name;
            const char *type;
            rti_time_type time_type;
            bool lost;
        };
        struct result_record result;
        struct advance_record advance;
        struct message_record message;
        struct delivery_record delivery;
        struct superstep_record superstep;
        rti_time gvt;
        struct service_record service;
    };
};

/* The core hands over only the kinds that `level` includes. */
struct record_sink {
    enum log_level level;
    void (*write)(void *context, const struct record *record);
    void *context;
};

#endif
