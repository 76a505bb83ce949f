/* rtiexec: the host that federates connect to. */
#include "log/log.h"
#include "net/server.h"
#include "settings.h"

#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>

/* A socket or the log would take the number of a closed stream, and receive what we print. */
static void fill_closed_streams(void)
{
    int descriptor;
    do
        descriptor = open("/dev/null", O_RDWR);
    while (descriptor >= 0 && descriptor <= STDERR_FILENO);
    if (descriptor >= 0)
        close(descriptor);
}

/* Each federate takes a descriptor, and the usual soft limit is only 1024. */
static void raise_descriptor_limit(void)
{
    struct rlimit limit;
    if (getrlimit(RLIMIT_NOFILE, &limit) != 0)
        return;
    limit.rlim_cur = limit.rlim_max;
    setrlimit(RLIMIT_NOFILE, &limit);
}

static void prepare_process(void)
{
    fill_closed_streams();
    raise_descriptor_limit();
    signal(SIGPIPE, SIG_IGN);
    signal(SIGXFSZ, SIG_IGN);
}

/* Once we are stopping, a second signal must not cut the log short or change the exit status. */
static void block_stop_signals(void)
{
    sigset_t signals;
    sigemptyset(&signals);
    sigaddset(&signals, SIGINT);
    sigaddset(&signals, SIGTERM);
    pthread_sigmask(SIG_BLOCK, &signals, NULL);
}

static void say(void *context, const char *line)
{
    (void)context;
    fprintf(stderr, "rtiexec: %s\n", line);
}

static int fail(const char *cause)
{
    say(NULL, cause);
    return EXIT_FAILURE;
}

static int listen_everywhere(struct server *server, const struct settings *settings)
{
    for (size_t i = 0; i < settings->address_count; i++) {
        struct listen_address *address = &settings->addresses[i];
        struct error error;
        rti_status status =
            server_listen(server, address->text, settings->insecure, &address->bound, &error);
        if (status == RTI_INVALID_LOCAL_SETTINGS_DESIGNATOR)
            return settings_refuse_address(address, error.text);
        if (status != RTI_OK)
            return fail(error.text);
    }
    return EXIT_SUCCESS;
}

struct chosen_log {
    struct log *log;
    const char *path;
    char numbered_path[32];
};

/* Several rtiexecs may start in one folder with no thought for their logs. */
static bool open_log(const struct settings *settings, struct chosen_log *chosen,
                     struct error *error)
{
    struct log_settings attempt = settings->log;
    for (unsigned number = 2;; number++) {
        chosen->path = attempt.path;
        enum log_opening opening = log_open(attempt, &chosen->log, error);
        if (opening != LOG_IN_USE || settings->log_is_named)
            return opening == LOG_OPENED;
        snprintf(chosen->numbered_path, sizeof chosen->numbered_path, "rtiexec-%u.db", number);
        attempt.path = chosen->numbered_path;
    }
}

static void announce(const struct settings *settings, const struct chosen_log *chosen)
{
    for (size_t i = 0; i < settings->address_count; i++)
        printf("listening on %s\n", settings->addresses[i].bound);
    if (chosen->log)
        printf("logging to %s\n", chosen->path);
    fflush(stdout);
}

/* Listening comes first, so that a taken port leaves no log behind. */
static int serve(struct server *server, const struct settings *settings)
{
    int status = listen_everywhere(server, settings);
    if (status != EXIT_SUCCESS)
        return status;
    struct error error;
    struct chosen_log chosen;
    if (!open_log(settings, &chosen, &error))
        return fail(error.text);
    announce(settings, &chosen);

    if (server_run(server, log_sink(chosen.log), &error) != RTI_OK)
        status = fail(error.text);
    block_stop_signals();
    log_close(chosen.log);
    return status;
}

static int host(const struct settings *settings)
{
    struct server *server =
        server_new(settings->limits, settings->ratio, (struct notice_sink){.write = say});
    if (!server)
        return fail("cannot start the event loop: out of memory or descriptors");
    int status = serve(server, settings);
    server_free(server);
    return status;
}

int main(int argc, char **argv)
{
    prepare_process();
    struct settings settings;
    int status;
    if (settings_read(&settings, argc, argv, &status))
        status = host(&settings);
    settings_free(&settings);
    return status;
}
