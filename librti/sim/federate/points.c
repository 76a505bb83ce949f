#include "sim/federate/points.h"

#include <string.h>

void points_on_announced(struct points *points, struct port *port, const char *label)
{
    if (!buffer_append(&points->labels, label, strlen(label) + 1))
        error_no_memory(port->error);
}

void points_achieve(struct points *points, struct port *port, const char *excepted)
{
    while (buffer_size(&points->labels) > 0) {
        const char *label = (const char *)buffer_data(&points->labels);
        if (!excepted || strcmp(label, excepted) != 0)
            port_check(port, rti_achieve_sync(port->federate, label, true));
        buffer_consume(&points->labels, strlen(label) + 1);
    }
}

void points_free(struct points *points)
{
    buffer_free(&points->labels);
}
