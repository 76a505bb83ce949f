/* rtiexec's flags and configuration file. */
#include "settings.h"

#include "base/array.h"
#include "capture.h"
#include "manual.h"
#include "support/process.h"
#include "support/scratch.h"
#include "support/test.h"

#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>

static struct settings settings;

static struct outcome try_settings(const char *const *words)
{
    int argc = 0;
    while (words[argc])
        argc++;
    int status;
    settings_free(&settings);
    capture_begin();
    bool runs = settings_read(&settings, argc, (char **)words, &status);
    struct printed printed = capture_end();
    ck_assert(runs == (status == 0));
    return (struct outcome){status, printed.out, printed.err};
}

static void read_settings(const char *const *words)
{
    struct outcome outcome = try_settings(words);
    ck_assert_str_eq(outcome.err, "");
    ck_assert_int_eq(outcome.status, 0);
}

START_TEST(the_default_is_loopback_and_a_trace)
{
    read_settings(COMMAND("rtiexec"));
    ck_assert_uint_eq(settings.address_count, 1);
    ck_assert_str_eq(settings.addresses[0].text, "tcp://127.0.0.1:15160");
    ck_assert(!settings.insecure);
    ck_assert_str_eq(settings.log.path, "rtiexec.db");
    ck_assert(!settings.log_is_named);
    ck_assert_int_eq(settings.log.level, LOG_TRACE);
    ck_assert_uint_eq(settings.limits.message_bytes, 64 << 20);
}
END_TEST

static const char full_file[] = "{\"listen\": [\"unix://a\", \"unix://b\"], \"insecure\": true,"
                                " \"log\": {\"file\": \"x.db\", \"level\": \"payloads\"}}";

START_TEST(the_log_of_a_configuration_lies_beside_it)
{
    ck_assert_int_eq(mkdir("etc", 0700), 0);
    write_file("etc/c.json", full_file);
    read_settings(COMMAND("rtiexec", "--config", "etc/c.json"));
    ck_assert_uint_eq(settings.address_count, 2);
    ck_assert_str_eq(settings.addresses[1].text, "unix://b");
    ck_assert(settings.insecure);
    ck_assert_str_eq(settings.log.path, "etc/x.db");
    ck_assert(settings.log_is_named);
    ck_assert_int_eq(settings.log.level, LOG_PAYLOADS);

    write_file("etc/c.json", "{\"listen\": \"unix://c\", \"log\": {\"file\": \"/var/x.db\"}}");
    read_settings(COMMAND("rtiexec", "--config", "etc/c.json"));
    ck_assert_str_eq(settings.addresses[0].text, "unix://c");
    ck_assert_str_eq(settings.log.path, "/var/x.db");
}
END_TEST

START_TEST(flags_win_over_the_file)
{
    write_file("c.json", full_file);
    read_settings(COMMAND("rtiexec", "--listen", "unix://c", "--log", "y.db", "--log-level", "off",
                          "--config", "c.json"));
    ck_assert_uint_eq(settings.address_count, 1);
    ck_assert_str_eq(settings.addresses[0].text, "unix://c");
    ck_assert_str_eq(settings.log.path, "y.db");
    ck_assert_int_eq(settings.log.level, LOG_OFF);
}
END_TEST

#define NUMBER(group, key) #group, #key, &settings.group.key

static const struct number {
    const char *group;
    const char *key;
    const uint64_t *value;
} numbers[] = {
    {NUMBER(limits, message_bytes)}, {NUMBER(limits, name_bytes)},
    {NUMBER(limits, fom_bytes)},     {NUMBER(limits, fom_depth)},
    {NUMBER(limits, queue_bytes)},   {NUMBER(limits, backlog_bytes)},
    {NUMBER(limits, connections)},   {NUMBER(limits, handshake_ms)},
    {NUMBER(limits, recall_ms)},     {NUMBER(limits, future_steps)},
    {NUMBER(log, file_bytes)},       {NUMBER(log, backlog_bytes)},
    {NUMBER(log, lock_ms)},          {NUMBER(limits, lag_ms)},
};

_Static_assert(ARRAY_LENGTH(numbers) == sizeof(struct limits) / sizeof(uint64_t) + 3,
               "every limit is tested");

static void write_number(const struct number *number, uint64_t value)
{
    char text[200];
    snprintf(text, sizeof text, "{\"%s\": {\"%s\": %" PRIu64 "}}", number->group, number->key,
             value);
    write_file("c.json", text);
}

START_TEST(a_limit_has_its_default_in_the_manual_and_can_be_set)
{
    const struct number *number = &numbers[_i];
    read_settings(COMMAND("rtiexec"));
    uint64_t usual = *number->value;
    char row[100];
    snprintf(row, sizeof row, "| `%s.%s` | %" PRIu64 " ", number->group, number->key, usual);
    assert_contains(read_page("rtiexec.md"), row);

    write_number(number, usual + 1);
    read_settings(COMMAND("rtiexec", "--config", "c.json"));
    ck_assert_uint_eq(*number->value, usual + 1);

    write_number(number, 0);
    struct outcome outcome = try_settings(COMMAND("rtiexec", "--config", "c.json"));
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.err, number->key);
}
END_TEST

START_TEST(the_example_in_the_manual_is_accepted)
{
    const char *page = read_page("rtiexec.md");
    char *example = next_block(&page, "json");
    ck_assert_ptr_nonnull(example);
    write_file("c.json", example);
    free(example);
    read_settings(COMMAND("rtiexec", "--config", "c.json"));
    ck_assert_uint_eq(settings.address_count, 2);
}
END_TEST

static const char *const bad_files[][2] = {
    {"{\"limit\": {}}", "c.json:1: limit: unknown key; did you mean 'limits'?"},
    {"{\"limits\":\n{\"conections\": 5}}",
     "c.json:2: limits.conections: unknown key; did you mean 'connections'?"},
    {"{\"limits\": {\"message_bytes\": \"64 MiB\"}}", "limits.message_bytes: must be a whole"},
    {"{\"log\": \"x.db\"}", "log: must be an object"},
    {"{\"log\": {\"level\": \"all\"}}", "log.level: must be off, summary, trace or payloads"},
    {"{\"listen\": []}", "listen: needs at least one address"},
    {"{\"listen\": [15160]}", "listen[0]: must be text"},
    {"{\"insecure\": \"no\"}", "insecure: must be true or false"},
};

START_TEST(a_bad_configuration_stops_rtiexec)
{
    write_file("c.json", bad_files[_i][0]);
    struct outcome outcome = try_settings(COMMAND("rtiexec", "--config", "c.json"));
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.err, bad_files[_i][1]);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_default_is_loopback_and_a_trace);
    tcase_add_test(tests, the_log_of_a_configuration_lies_beside_it);
    tcase_add_test(tests, flags_win_over_the_file);
    tcase_add_loop_test(tests, a_limit_has_its_default_in_the_manual_and_can_be_set, 0,
                        ARRAY_LENGTH(numbers));
    tcase_add_test(tests, the_example_in_the_manual_is_accepted);
    tcase_add_loop_test(tests, a_bad_configuration_stops_rtiexec, 0, ARRAY_LENGTH(bad_files));
}
