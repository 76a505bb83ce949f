#include "tale.h"

#include <math.h>
#include <stdlib.h>

/* Returns the line's time. */
static double read_line(struct tale *tale)
{
    char *at;
    tale->lp = (unsigned)strtoul(tale->rest + 1, &at, 10);
    double time = strtod(at, &at);
    while (*at == ' ') {
        enum measure measure = (enum measure)strtoul(at, &at, 10);
        world_measure(&tale->world, tale->lp, measure, strtod(at, &at));
    }
    tale->rest = at + 1;
    return time;
}

struct tale tale_start(const char *text)
{
    struct tale tale = {.rest = text};
    for (; *tale.rest == 'i'; tale.world.lps++)
        read_line(&tale);
    return tale;
}

double tale_next_time(const struct tale *tale)
{
    struct tale ahead = *tale;
    return *tale->rest == 'e' ? read_line(&ahead) : INFINITY;
}

void tale_read_event(struct tale *tale)
{
    double time = read_line(tale);
    world_add_event(&tale->world, tale->lp, time);
    tale->events++;
}
