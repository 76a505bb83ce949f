/* What the operands of rti pace ask for. */
#ifndef PACE_ORDER_H
#define PACE_ORDER_H

#include "config/arguments.h"

#include <rti/realtime.h>

enum order_kind { ORDER_SHOW, ORDER_RATIO, ORDER_FREE, ORDER_PAUSE, ORDER_RESUME, ORDER_STEP };

struct order {
    enum order_kind kind;
    double ratio;
    const char *amount; /* its type is the federation's, which is known later */
};

/* These three return EXIT_SUCCESS, or EXIT_WRONG_CALL with the mistake reported. */

/* A negative number would be taken for an unknown option. */
int order_refuse_negative(const struct command_line *line, int argc, char *const *argv);
int order_read(const struct command_line *line, struct order *order);
int order_read_amount(const struct command_line *line, const struct order *order,
                      rti_time_type type, rti_time *amount);

rti_status order_give(rti_federate *rti, const char *federation, const struct order *order,
                      rti_time amount);

#endif
