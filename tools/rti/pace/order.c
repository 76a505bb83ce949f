#include "order.h"

#include "config/choice.h"

#include <stdlib.h>
#include <string.h>

static const char *const actions[] = {[ORDER_SHOW] = "show",
                                      [ORDER_RATIO] = "ratio",
                                      [ORDER_FREE] = "free",
                                      [ORDER_PAUSE] = "pause",
                                      [ORDER_RESUME] = "resume",
                                      [ORDER_STEP] = "step",
                                      NULL};

static bool is_number(const char *word)
{
    rti_time number;
    return rti_time_parse(RTI_TIME_FLOAT, word, &number) == RTI_OK;
}

static const char *name_of_number(const char *action)
{
    return strcmp(action, actions[ORDER_STEP]) == 0 ? "the step" : "the ratio";
}

int order_refuse_negative(const struct command_line *line, int argc, char *const *argv)
{
    double number;
    for (int at = 1; at < argc; at++)
        if (argv[at][0] == '-' && is_number(argv[at]) && strcmp(argv[at - 1], "--federation") != 0)
            return arguments_read_positive(line, name_of_number(argv[at - 1]), argv[at], &number);
    return EXIT_SUCCESS;
}

static int read_number(const struct command_line *line, const char *word, struct order *order)
{
    const char *action = actions[order->kind];
    if (!word)
        return arguments_refuse(line, "'%s' needs a number, as in: rti pace %s 2", action, action);
    order->amount = word;
    return arguments_read_positive(line, name_of_number(action), word, &order->ratio);
}

int order_read(const struct command_line *line, struct order *order)
{
    *order = (struct order){.kind = ORDER_SHOW};
    if (line->operands->count == 0)
        return EXIT_SUCCESS;
    const char *const *word = line->operands->items;
    int kind = is_number(*word) ? ORDER_RATIO : choice_find(actions, *word++);
    if (kind < 0)
        return arguments_refuse(line, "the action %s", choice_refusal(actions, word[-1]).text);
    order->kind = (enum order_kind)kind;
    if ((kind == ORDER_RATIO || kind == ORDER_STEP) && read_number(line, *word++, order))
        return EXIT_WRONG_CALL;
    return *word ? arguments_refuse(line, "unexpected argument '%s'", *word) : EXIT_SUCCESS;
}

int order_read_amount(const struct command_line *line, const struct order *order,
                      rti_time_type type, rti_time *amount)
{
    if (order->kind != ORDER_STEP || rti_time_parse(type, order->amount, amount) == RTI_OK)
        return EXIT_SUCCESS;
    return arguments_refuse(line,
                            "the federation has integer time, so the step must be a whole number "
                            "below 2^63, not '%s'",
                            order->amount);
}

rti_status order_give(rti_federate *rti, const char *federation, const struct order *order,
                      rti_time amount)
{
    switch (order->kind) {
    case ORDER_RATIO:
        return rti_set_pace(rti, federation, order->ratio);
    case ORDER_FREE:
        return rti_clear_pace(rti, federation);
    case ORDER_PAUSE:
        return rti_pause_federation(rti, federation);
    case ORDER_RESUME:
        return rti_resume_federation(rti, federation);
    case ORDER_STEP:
        return rti_step_federation(rti, federation, amount);
    default:
        return RTI_OK;
    }
}
