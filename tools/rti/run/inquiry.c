#include "inquiry.h"

#include "keeper.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <string.h>
#include <unistd.h>

/* Returns the new size. */
static size_t drop_first_half(char *text, size_t size)
{
    size_t kept = size / 2;
    memmove(text, text + size - kept, kept);
    memset(text + kept, 0, size - kept);
    return kept;
}

/* Reads up to the end of the output, which comes with the end of the keeper. False if it was cut
 * off before. */
static bool read_answer(struct keeper *keeper, int source, instant deadline, struct answer *answer)
{
    for (size_t size = 0; size < sizeof answer->text - 1;) {
        struct pollfd waits[] = {{source, POLLIN, 0}, {keeper->reports, POLLIN, 0}};
        struct timespec left = clock_timespec(clock_remaining(deadline));
        int ready = ppoll(waits, 2, deadline == INSTANT_NEVER ? NULL : &left, NULL);
        if (ready == 0 || (ready < 0 && errno != EINTR))
            return false;
        if (waits[1].revents) {
            keeper_listen(keeper);
            keeper_stop(keeper); /* whatever the program has left running */
        }
        if (!waits[0].revents)
            continue;
        ssize_t got = read(source, answer->text + size, sizeof answer->text - 1 - size);
        if (got <= 0)
            return got == 0;
        size += (size_t)got;
        if (size == sizeof answer->text - 1 && deadline == INSTANT_NEVER)
            size = drop_first_half(answer->text, size);
    }
    return false;
}

static rti_status refuse(const char *path, int cause, struct error *error)
{
    return error_set(error, RTI_INTERNAL_ERROR, "cannot start %.500s: %s", path, strerror(cause));
}

rti_status inquire(const char **command, instant deadline, struct answer *answer,
                   struct error *error)
{
    int output[2];
    if (pipe2(output, O_CLOEXEC) != 0)
        return refuse(command[0], errno, error);
    struct keeper keeper;
    int cause = keeper_start(&keeper, &(struct program){.command = command}, NO_VARIABLES,
                             output[1], STDERR_FILENO);
    close(output[1]);

    memset(answer, 0, sizeof *answer);
    answer->cut_off = !cause && !read_answer(&keeper, output[0], deadline, answer);
    keeper_stop(&keeper);
    while (keeper.reports >= 0)
        keeper_listen(&keeper);
    close(output[0]);
    answer->wait_status = keeper.wait_status;
    return cause ? refuse(command[0], cause, error) : RTI_OK;
}
