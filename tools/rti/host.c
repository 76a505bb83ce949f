#include "host.h"

#include "child.h"
#include "locate.h"

#include <rti/logical_time.h>

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

static const char socket_name[] = "rtiexec.sock";

static rti_status choose_address(struct host *host, enum host_transport transport,
                                 struct error *error)
{
    if (transport == HOST_TCP) {
        snprintf(host->address, sizeof host->address, "tcp://127.0.0.1:0");
        return RTI_OK;
    }

    /* The path of a socket has at most 107 bytes. */
    const char *parent = getenv("TMPDIR");
    if (!parent || parent[0] != '/' || strlen(parent) > 80)
        parent = "/tmp";
    snprintf(host->folder, sizeof host->folder, "%s/rti-XXXXXX", parent);
    if (!mkdtemp(host->folder))
        return error_set(error, RTI_CONNECTION_FAILED, "cannot make a folder in %s: %s", parent,
                         strerror(errno));
    snprintf(host->address, sizeof host->address, "unix://%s/%s", host->folder, socket_name);
    return RTI_OK;
}

static void remove_folder(const struct host *host)
{
    if (!host->folder[0])
        return;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%s", host->folder, socket_name);
    unlink(path);
    rmdir(host->folder);
}

static const char **add_option(const char **next, const char *name, const char *value)
{
    if (value) {
        *next++ = name;
        *next++ = value;
    }
    return next;
}

static _Noreturn void become_rtiexec(const char *program, const char *address,
                                     const struct host_options *options, int output)
{
    const char *level = options->log || options->log_level ? options->log_level : "off";
    rti_time_string ratio = rti_time_format(rti_float_time(options->ratio));
    const char *command[12] = {program};
    const char **next = add_option(command + 1, "--listen", address);
    next = add_option(next, "--log", options->log);
    next = add_option(next, "--log-level", level);
    next = add_option(next, "--realtime", options->ratio > 0 ? ratio.text : NULL);
    add_option(next, "--config", options->config);

    dup2(output, STDOUT_FILENO);
    execv(program, (char *const *)command);
    dprintf(STDERR_FILENO, "rti: cannot run %s: %s\n", program, strerror(errno));
    _exit(127);
}

static rti_status spawn(struct host *host, const char *program, const struct host_options *options,
                        struct error *error)
{
    int output[2];
    if (pipe2(output, O_CLOEXEC) != 0)
        return error_set(error, RTI_CONNECTION_FAILED, "cannot start rtiexec: %s", strerror(errno));
    pid_t pid = child_fork(SIGTERM);
    if (pid == 0)
        become_rtiexec(program, host->address, options, output[1]);
    int cause = errno;
    close(output[1]);
    if (pid < 0) {
        close(output[0]);
        return error_set(error, RTI_CONNECTION_FAILED, "cannot start rtiexec: %s", strerror(cause));
    }
    host->pid = pid;
    host->output = output[0];
    return RTI_OK;
}

/* The next byte of rtiexec's output, or EOF. */
static int read_byte(const struct host *host)
{
    unsigned char byte;
    ssize_t got;
    while ((got = read(host->output, &byte, 1)) < 0 && errno == EINTR)
        continue;
    return got == 1 ? byte : EOF;
}

static bool read_address(struct host *host)
{
    for (const char *expected = "listening on "; *expected; expected++)
        if (read_byte(host) != *expected)
            return false;
    for (size_t length = 0; length < sizeof host->address; length++) {
        int byte = read_byte(host);
        if (byte == '\n' || byte == EOF) {
            host->address[length] = '\0';
            return byte == '\n';
        }
        host->address[length] = (char)byte;
    }
    return false;
}

/* Returns the wait status. */
static int terminate(struct host *host)
{
    /* Sent second, SIGCONT could cancel the stop that a sanitizer's leak check waits for. */
    kill(host->pid, SIGCONT);
    kill(host->pid, SIGTERM);
    while (read_byte(host) != EOF)
        continue;
    close(host->output);
    int status = child_wait(host->pid);
    host->pid = 0;
    remove_folder(host);
    return status;
}

rti_status host_start(struct host *host, const struct host_options *options, struct error *error)
{
    *host = (struct host){.output = -1};
    char program[PATH_MAX];
    if (!locate_beside_self(".", "rtiexec", program) && !locate_on_path("rtiexec", program))
        return error_set(error, RTI_CONNECTION_FAILED,
                         "cannot find rtiexec; put it beside rti, or in a folder on PATH");
    if (choose_address(host, options->transport, error))
        return error->status;
    if (spawn(host, program, options, error)) {
        remove_folder(host);
        return error->status;
    }
    if (!read_address(host))
        return error_set(error, RTI_CONNECTION_FAILED, "rtiexec did not start: it %s",
                         child_describe(terminate(host)).text);
    return RTI_OK;
}

void host_offer_pace(const struct host *host)
{
    fprintf(stderr, "rti run: to pause, step or change the ratio: rti pace --address %s\n",
            host->address);
}

rti_status host_stop(struct host *host, struct error *error)
{
    int status = host->pid ? terminate(host) : 0;
    if (status != 0)
        return error_set(error, RTI_INTERNAL_ERROR, "rtiexec %s", child_describe(status).text);
    return RTI_OK;
}
