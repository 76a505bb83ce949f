#include "complain.h"

#include "outlet.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Through an outlet, as standard error may be the same stalled pipe that the output was. */
int complain(const struct error *error)
{
    char line[sizeof error->text + 16];
    snprintf(line, sizeof line, "rti run: %s\n", error->text);
    if (error->text[0])
        outlet_write(&(struct outlet){.descriptor = STDERR_FILENO}, line, strlen(line));
    return EXIT_FAILURE;
}
