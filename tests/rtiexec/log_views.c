/* What the views show for given records. */
#include "feed.h"
#include "query.h"

#include "base/array.h"
#include "wire/field.h"

#include <float.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

static struct log *open_at(enum log_level level)
{
    struct log_settings settings = test_settings();
    settings.level = level;
    struct log *log = open_log(settings);
    feed_opening(log);
    return log;
}

static void feed_message(struct log *log, struct message_record message)
{
    message.kind = message.kind ? message.kind : "interaction";
    message.class_name = message.class_name ? message.class_name : "Ping";
    feed(log, (struct record){RECORD_MESSAGE, .federate = 1, .message = message});
}

/* Released columns keep their names and places. New ones go at the end. */
static const char *const columns[][2] = {
    {"federations", "id name time_type created_at destroyed_at created_seq destroyed_seq run\n"},
    {"federates",
     "federation name type joined_at left_at left_reason joined_seq left_seq handle\n"},
    {"advances",
     "seq federation federate kind requested granted waited_us held_by local at at_us handle\n"},
    {"messages",
     "seq federation id sender kind class object time bytes retracted ordering at at_us handle\n"},
    {"deliveries", "seq federation message federate time ordering at at_us handle\n"},
    {"retractions", "seq federation message sender at at_us handle\n"},
    {"services", "seq federation federate service subject detail time lookahead at at_us handle\n"},
    {"supersteps",
     "seq federation start length technique start_time end_time federates coverage at at_us\n"},
    {"gvt", "seq federation time at at_us\n"},
    {"payloads", "federation message tag position name value\n"},
    {"runs", "id version level started_at ended_at first_seq last_seq complete\n"},
    {"gaps", "run after_seq at reason detail records\n"},
};

START_TEST(a_view_has_its_released_columns)
{
    log_close(open_at(LOG_SUMMARY));
    char sql[100];
    snprintf(sql, sizeof sql, "SELECT group_concat(name, ' ') FROM pragma_table_info('%s')",
             columns[_i][0]);
    assert_rows(sql, columns[_i][1]);
}
END_TEST

START_TEST(the_file_is_marked_as_a_log_in_wal_mode)
{
    log_close(open_at(LOG_TRACE));
    assert_rows("PRAGMA user_version; PRAGMA journal_mode", "5\nwal\n");
    assert_rows("SELECT hex('Escp') = printf('%X', application_id) FROM pragma_application_id",
                "1\n");
    ck_assert_int_ne(access(LOG "-wal", F_OK), 0);
}
END_TEST

START_TEST(level_off_makes_no_file)
{
    struct log_settings settings = test_settings();
    settings.level = LOG_OFF;
    struct log *log = open_log(settings);
    ck_assert_int_eq(log_sink(log).level, LOG_OFF);
    log_close(log);
    ck_assert_int_ne(access(LOG, F_OK), 0);
}
END_TEST

START_TEST(each_join_is_a_row_also_under_a_name_used_before)
{
    struct log *log = open_at(LOG_SUMMARY);
    feed(log, (struct record){RECORD_CREATED, .federation = 2, .name = "it's \"Å\"",
                              .time_type = RTI_TIME_FLOAT});
    feed(log,
         (struct record){RECORD_JOINED, .federation = 2, .federate = 1, .name = "007", .type = ""});
    feed(log, (struct record){RECORD_LEFT, .federate = 1, .lost = true});
    feed(log, (struct record){RECORD_JOINED, .federate = 2, .name = "a", .type = "again"});
    feed(log, (struct record){RECORD_LEFT, .federate = 2, .lost = false});
    feed(log, (struct record){.kind = RECORD_DESTROYED});
    log_close(log);

    assert_rows("SELECT id, name, time_type, destroyed_at IS NULL, created_seq, destroyed_seq"
                " FROM federations",
                "1|world|integer|0|1|8\n"
                "2|it's \"Å\"|float|1|3|NULL\n");
    assert_rows("SELECT federation, name, type, left_at IS NULL, left_reason, joined_seq, left_seq"
                " FROM federates",
                "1|a|model|0|lost|2|5\n"
                "1|a|again|0|resigned|6|7\n"
                "2|007||1|NULL|4|NULL\n");
    assert_rows("SELECT id, level, first_seq, last_seq, complete FROM runs", "1|summary|1|8|1\n");
}
END_TEST

START_TEST(events_show_names_and_share_one_order)
{
    struct log *log = open_at(LOG_TRACE);
    rti_time three = rti_integer_time(3);
    rti_time nine = rti_integer_time(9);
    feed(log, (struct record){RECORD_JOINED, .federate = 2, .name = "b", .type = ""});
    feed(log, (struct record){RECORD_SERVICE, .federate = 1,
                              .service = {"regulate", .time = three, .lookahead = nine}});
    feed(log, (struct record){RECORD_SERVICE, .federate = 2,
                              .service = {"discover", .subject = "car", .detail = "Car"}});
    feed_message(log, (struct message_record){1, "update", "Car", "car", three, RTI_ORDER_TIMESTAMP,
                                              .bytes = 8});
    feed_message(log, (struct message_record){2, .order = RTI_ORDER_RECEIVE});
    feed(log, (struct record){RECORD_DELIVERY, .federate = 2,
                              .delivery = {2, .order = RTI_ORDER_RECEIVE}});
    feed(log, (struct record){RECORD_DELIVERY, .federate = 2,
                              .delivery = {1, three, RTI_ORDER_TIMESTAMP}});
    feed(log, (struct record){RECORD_ADVANCE, .federate = 2,
                              .advance = {"next", nine, three, .waited_us = 25, .held_by = 1}});
    feed(log, (struct record){RECORD_ADVANCE, .federate = 1,
                              .advance = {"advance-available", nine, nine, .local = true}});
    feed(log, (struct record){RECORD_RETRACTED, .federate = 1, .message = {.id = 1}});
    feed(log, (struct record){RECORD_SERVICE, .service = {"synchronized", .subject = "go"}});
    log_close(log);

    assert_rows("SELECT seq, federation, federate, service, subject, detail, time, lookahead"
                " FROM services",
                "4|1|a|regulate|NULL|NULL|3|9\n"
                "5|1|b|discover|car|Car|NULL|NULL\n"
                "13|1|NULL|synchronized|go|NULL|NULL|NULL\n");
    assert_rows("SELECT seq, federation, id, sender, kind, class, object, time, bytes, retracted,"
                " ordering FROM messages",
                "6|1|1|a|update|Car|car|3|8|1|timestamp\n"
                "7|1|2|a|interaction|Ping|NULL|NULL|0|0|receive\n");
    assert_rows("SELECT seq, federation, message, federate, time, ordering FROM deliveries",
                "8|1|2|b|NULL|receive\n"
                "9|1|1|b|3|timestamp\n");
    assert_rows("SELECT seq, federation, federate, kind, requested, granted, waited_us, held_by,"
                " local FROM advances",
                "10|1|b|next|9|3|25|a|0\n"
                "11|1|a|advance-available|9|9|0|NULL|1\n");
    assert_rows("SELECT seq, federation, message, sender FROM retractions", "12|1|1|a\n");
}
END_TEST

static const struct {
    rti_time time;
    const char *row;
} exact_times[] = {
    {{RTI_TIME_INTEGER, .integer = 0}, "integer|0\n"},
    {{RTI_TIME_INTEGER, .integer = (INT64_C(1) << 53) + 1}, "integer|9007199254740993\n"},
    {{RTI_TIME_INTEGER, .integer = INT64_MAX - 1}, "integer|9223372036854775806\n"},
    {{RTI_TIME_INTEGER, .integer = INT64_MAX}, "integer|9223372036854775807\n"},
    {{RTI_TIME_FLOAT, .real = 0}, "real|0\n"},
    {{RTI_TIME_FLOAT, .real = 1}, "real|1\n"},
    {{RTI_TIME_FLOAT, .real = 1 + DBL_EPSILON}, "real|1.0000000000000002\n"},
    {{RTI_TIME_FLOAT, .real = 0x1p53 - 1}, "real|9007199254740991\n"},
    {{RTI_TIME_FLOAT, .real = 0x1p53 + 2}, "real|9007199254740994\n"},
    {{RTI_TIME_FLOAT, .real = 0x1p63}, "real|9.2233720368547758e+18\n"},
    {{RTI_TIME_FLOAT, .real = DBL_TRUE_MIN}, "real|4.9406564584124654e-324\n"},
    {{RTI_TIME_FLOAT, .real = DBL_MAX}, "real|1.7976931348623157e+308\n"},
};

START_TEST(a_time_keeps_its_type_and_every_digit)
{
    rti_time time = exact_times[_i].time;
    struct log *log = open_at(LOG_TRACE);
    feed_message(log, (struct message_record){1, .time = time});
    feed(log, (struct record){RECORD_DELIVERY, .federate = 1, .delivery = {1, .time = time}});
    feed(log, (struct record){RECORD_ADVANCE, .federate = 1,
                              .advance = {"next", .requested = time, .granted = time}});
    feed(log, (struct record){RECORD_SERVICE, .federate = 1,
                              .service = {"regulate", .time = time, .lookahead = time}});
    log_close(log);

    const char *row = exact_times[_i].row;
    assert_rows("SELECT typeof(time), time FROM messages", row);
    assert_rows("SELECT typeof(time), time FROM deliveries", row);
    assert_rows("SELECT typeof(requested), requested FROM advances", row);
    assert_rows("SELECT typeof(granted), granted FROM advances", row);
    assert_rows("SELECT typeof(time), time FROM services", row);
    assert_rows("SELECT typeof(lookahead), lookahead FROM services", row);
}
END_TEST

START_TEST(dates_are_utc_text_and_microseconds)
{
    setenv("TZ", "EAST-9", 1);
    struct log *log = open_at(LOG_TRACE);
    instant now = clock_now();
    for (instant at = now; at <= now + SECOND; at += 50 * MILLISECOND)
        feed(log,
             (struct record){RECORD_SERVICE, at, .federate = 1, .service = {.name = "constrain"}});
    log_close(log);

    assert_rows("SELECT max(at_us) - min(at_us) FROM services", "1000000\n");
    assert_rows("SELECT count(*) FROM services WHERE at LIKE '____-__-__T__:__:__.______Z'"
                " AND strftime('%s', substr(at, 1, 19)) * 1000000 + substr(at, 21, 6) = at_us",
                "21\n");
    assert_rows("SELECT abs(julianday(created_at) - julianday('now')) * 24 < 1 FROM federations",
                "1\n");
}
END_TEST

static void feed_payloads(struct log *log)
{
    char speed[] = "Speed";
    char colour[] = "Colour";
    char tag[] = "tag";
    struct catalog_entry entries[] = {{.name = speed}, {.name = colour}};
    struct catalog_table members = {entries, .count = ARRAY_LENGTH(entries)};
    uint8_t values[64];
    uint8_t *end = wire_put_value(values, (struct wire_value){2, {"\0\xff\0", 3}});
    end = wire_put_value(end, (struct wire_value){1, {"", 0}});
    feed_message(log, (struct message_record){1, .bytes = 3, .tag = {tag, 3},
                                              .values = {values, (size_t)(end - values)},
                                              .members = &members});
    feed_message(log, (struct message_record){2, .members = &members});

    /* The log has made its own copies. */
    explicit_bzero(speed, sizeof speed);
    explicit_bzero(tag, sizeof tag);
    explicit_bzero(values, sizeof values);
}

START_TEST(payloads_are_named_blobs_in_the_order_sent)
{
    struct log *log = open_at(LOG_PAYLOADS);
    feed_payloads(log);
    log_close(log);
    assert_rows("SELECT federation, message, quote(tag), position, name, quote(value)"
                " FROM payloads",
                "1|1|X'746167'|1|Colour|X'00FF00'\n"
                "1|1|X'746167'|2|Speed|X''\n"
                "1|2|X''|NULL|NULL|NULL\n");
}
END_TEST

START_TEST(payloads_of_a_later_run_stay_with_their_messages)
{
    for (int run = 0; run < 3; run++) {
        struct log *log = open_at(run == 1 ? LOG_TRACE : LOG_PAYLOADS);
        feed_payloads(log);
        log_close(log);
    }
    assert_rows("SELECT federation, message, group_concat(name) FROM payloads GROUP BY message",
                "1|1|Colour,Speed\n1|2|NULL\n3|5|Colour,Speed\n3|6|NULL\n");
}
END_TEST

START_TEST(a_record_larger_than_the_backlog_is_kept_whole)
{
    static uint8_t tag[3 << 20];
    tag[sizeof tag - 1] = 0x7f;
    struct log *log = open_at(LOG_PAYLOADS);
    feed_message(log, (struct message_record){1, .tag = {tag, sizeof tag}});
    feed_message(log, (struct message_record){2, .tag = {"x", 1}});
    log_close(log);
    assert_rows("SELECT length(tag), hex(substr(tag, -1)) FROM payloads", "3145728|7F\n1|78\n");
}
END_TEST

START_TEST(more_classes_than_the_cache_holds_keep_their_names)
{
    struct log *log = open_at(LOG_TRACE);
    for (unsigned id = 1; id <= 20000; id++) {
        char name[32];
        snprintf(name, sizeof name, "Class%u", id % 10000);
        feed_message(log, (struct message_record){id, .class_name = name});
    }
    log_close(log);
    assert_rows("SELECT count(*) FROM messages WHERE class = 'Class' || (id % 10000)", "20000\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_view_has_its_released_columns, 0, ARRAY_LENGTH(columns));
    tcase_add_test(tests, the_file_is_marked_as_a_log_in_wal_mode);
    tcase_add_test(tests, level_off_makes_no_file);
    tcase_add_test(tests, each_join_is_a_row_also_under_a_name_used_before);
    tcase_add_test(tests, events_show_names_and_share_one_order);
    tcase_add_loop_test(tests, a_time_keeps_its_type_and_every_digit, 0, ARRAY_LENGTH(exact_times));
    tcase_add_test(tests, dates_are_utc_text_and_microseconds);
    tcase_add_test(tests, payloads_are_named_blobs_in_the_order_sent);
    tcase_add_test(tests, payloads_of_a_later_run_stay_with_their_messages);
    tcase_add_test(tests, a_record_larger_than_the_backlog_is_kept_whole);
    tcase_add_test(tests, more_classes_than_the_cache_holds_keep_their_names);
}
