#include "settings.h"

#include "base/array.h"
#include "log/level.h"

#include <rti/federate.h>

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define KIB UINT64_C(1024)
#define MIB (1024 * KIB)
#define GIB (1024 * MIB)
#define DAY_MS UINT64_C(86400000)

#define LIMIT(key) #key, offsetof(struct limits, key)

static const struct limit_key {
    const char *name;
    size_t offset;
    uint64_t least;
    uint64_t most;
} limit_keys[] = {
    {LIMIT(message_bytes), 1, GIB},      {LIMIT(name_bytes), 1, 64 * KIB},
    {LIMIT(fom_bytes), 1, GIB},          {LIMIT(fom_depth), 1, 1000},
    {LIMIT(queue_bytes), 1, 1024 * GIB}, {LIMIT(backlog_bytes), 1, 1024 * GIB},
    {LIMIT(connections), 1, 1000000},    {LIMIT(handshake_ms), 1, DAY_MS},
    {LIMIT(recall_ms), 1, DAY_MS},       {LIMIT(future_steps), 1, GIB},
    {LIMIT(lag_ms), 1, DAY_MS},
};

_Static_assert(ARRAY_LENGTH(limit_keys) == sizeof(struct limits) / sizeof(uint64_t),
               "every limit has a key");

static const struct command_line rtiexec_line = {
    .name = "rtiexec",
    .usage = "[OPTION]...",
    .summary = "Hosts HLA federations until SIGINT or SIGTERM, and logs them to a SQLite file.",
    .notes = "An address is tcp://HOST:PORT or unix://PATH. Port 0 picks a free one.\n"
             "The first line of output is 'listening on ADDRESS'.",
};

/* What the command line says. Each has a value that stands for "not given". */
struct given_flags {
    struct words listen;
    const char *log;
    int log_level;
    const char *config;
    bool insecure;
};

static void read_limits(struct json object, struct limits *limits)
{
    const char *names[ARRAY_LENGTH(limit_keys) + 1] = {0};
    for (size_t i = 0; i < ARRAY_LENGTH(limit_keys); i++)
        names[i] = limit_keys[i].name;
    json_check_keys(object, names);

    for (size_t i = 0; i < ARRAY_LENGTH(limit_keys); i++) {
        const struct limit_key *key = &limit_keys[i];
        json_get_integer(json_member(object, key->name), key->least, key->most,
                         (uint64_t *)((char *)limits + key->offset));
    }
}

/* A relative path starts at the configuration's folder, wherever rtiexec was started. */
static void read_log_path(struct json value, struct settings *settings)
{
    const char *path;
    if (!json_get_name(value, &path))
        return;
    const char *slash = strrchr(value.file->path, '/');
    int folder_length = slash && path[0] != '/' ? (int)(slash + 1 - value.file->path) : 0;
    char *joined;
    if (asprintf(&joined, "%.*s%s", folder_length, value.file->path, path) < 0) {
        json_fail(value, "out of memory");
        return;
    }
    settings->log.path = settings->log_path = joined;
    settings->log_is_named = true;
}

static void read_log(struct json object, struct settings *settings)
{
    struct log_settings *log = &settings->log;
    json_check_keys(object, JSON_KEYS("file", "level", "file_bytes", "backlog_bytes", "lock_ms"));
    read_log_path(json_member(object, "file"), settings);
    int level;
    if (json_get_choice(json_member(object, "level"), log_level_names, &level))
        log->level = level;
    json_get_integer(json_member(object, "file_bytes"), MIB, 1024 * 1024 * GIB, &log->file_bytes);
    json_get_integer(json_member(object, "backlog_bytes"), 4 * KIB, GIB, &log->backlog_bytes);
    json_get_integer(json_member(object, "lock_ms"), 1, DAY_MS, &log->lock_ms);
}

/* False if memory ran out. */
static bool add_address(struct settings *settings, struct listen_address address)
{
    if (!ARRAY_RESERVE(settings->addresses, settings->address_capacity,
                       settings->address_count + 1))
        return false;
    settings->addresses[settings->address_count++] = address;
    return true;
}

static void read_address(struct json value, struct settings *settings)
{
    struct listen_address address = {.source = value};
    if (json_get_name(value, &address.text) && !add_address(settings, address))
        json_fail(value, "out of memory");
}

static void read_addresses(struct json value, struct settings *settings)
{
    if (json_is_text(value)) {
        read_address(value, settings);
        return;
    }
    JSON_EACH (element, value)
        read_address(element, settings);
    if (json_present(value) && settings->address_count == 0)
        json_fail(value, "needs at least one address, such as \"%s\"", RTI_DEFAULT_ADDRESS);
}

static bool read_file(const char *path, struct settings *settings)
{
    struct json root = json_open(&settings->file, path);
    json_check_keys(root, JSON_KEYS("listen", "insecure", "log", "limits"));
    read_addresses(json_member(root, "listen"), settings);
    json_get_bool(json_member(root, "insecure"), &settings->insecure);
    read_log(json_member(root, "log"), settings);
    read_limits(json_member(root, "limits"), &settings->limits);
    if (json_failed(&settings->file))
        fprintf(stderr, "rtiexec: %s\n", settings->file.error.text);
    return !json_failed(&settings->file);
}

static bool apply_addresses(const struct words *listen, struct settings *settings)
{
    if (listen->count > 0)
        settings->address_count = 0;
    for (size_t i = 0; i < listen->count; i++)
        if (!add_address(settings, (struct listen_address){.text = listen->items[i]}))
            return false;
    return settings->address_count > 0 ||
           add_address(settings, (struct listen_address){.text = RTI_DEFAULT_ADDRESS});
}

static bool apply_flags(const struct given_flags *given, struct settings *settings)
{
    if (given->config && !read_file(given->config, settings))
        return false;
    settings->insecure |= given->insecure;
    if (given->log_level >= 0)
        settings->log.level = given->log_level;
    if (given->log) {
        settings->log.path = given->log;
        settings->log_is_named = true;
    }
    if (apply_addresses(&given->listen, settings))
        return true;
    fputs("rtiexec: out of memory\n", stderr);
    return false;
}

bool settings_read(struct settings *settings, int argc, char **argv, int *status)
{
    *settings = (struct settings){.limits = DEFAULT_LIMITS, .log = DEFAULT_LOG_SETTINGS};
    struct given_flags given = {.log_level = -1};
    const struct flag flags[] = {
        {"--listen", "ADDRESS",
         "where federates connect; may be repeated (default " RTI_DEFAULT_ADDRESS ")",
         .list = &given.listen},
        {"--log", "FILE", "the log to create or add a run to (default " DEFAULT_LOG_PATH ")",
         .text = &given.log},
        {"--log-level", "LEVEL", "how much to log (default trace):", .choice = &given.log_level,
         .choices = log_level_names},
        {"--config", "FILE", "settings and limits in JSON; flags win over it",
         .text = &given.config},
        {"--realtime", "RATIO", "pace each federation at this much logical time per second",
         .positive = &settings->ratio},
        {"--insecure", NULL,
         "allow addresses that other machines can reach, with no encryption or authentication",
         .on = &given.insecure},
        {0},
    };
    struct command_line line = rtiexec_line;
    line.flags = flags;
    if (!arguments_parse(&line, argc, argv, status))
        return false;

    bool applied = apply_flags(&given, settings);
    arguments_free(&line);
    *status = applied ? EXIT_SUCCESS : EXIT_FAILURE;
    return applied;
}

int settings_refuse_address(const struct listen_address *address, const char *cause)
{
    if (!json_present(address->source))
        return arguments_refuse(&rtiexec_line, "%s", cause);
    json_fail(address->source, "%s", cause);
    fprintf(stderr, "rtiexec: %s\n", address->source.file->error.text);
    return EXIT_FAILURE;
}

void settings_free(struct settings *settings)
{
    json_close(&settings->file);
    free(settings->addresses);
    free(settings->log_path);
}
