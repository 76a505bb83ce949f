/* Logs that an earlier release wrote. */
#include "feed.h"
#include "query.h"

#include "base/array.h"
#include "wire/catalog.h"

#include <stdlib.h>
#include <sys/stat.h>

#define TO_FORMAT_4                                                               \
    "DROP VIEW advances; CREATE VIEW advances AS SELECT * FROM stored_advances; " \
    "PRAGMA user_version = 4"
#define TO_FORMAT_3 TO_FORMAT_4 "; DROP VIEW gvt; DROP TABLE stored_gvt; PRAGMA user_version = 3"
#define TO_FORMAT_2 \
    TO_FORMAT_3 "; DROP VIEW supersteps; DROP TABLE stored_supersteps; PRAGMA user_version = 2"
#define SCHEMA "SELECT name, sql FROM sqlite_master ORDER BY name"

static const struct {
    const char *downgrade;
    const char *version_and_runs;
} formats[] = {{TO_FORMAT_2, "2\n1\n"}, {TO_FORMAT_3, "3\n1\n"}, {TO_FORMAT_4, "4\n1\n"}};

/* Every view of format 2 but `gaps`, as far as the first run fills it. */
static const char first_run[] = "SELECT * FROM runs WHERE id = 1;"
                                "SELECT * FROM federations WHERE id = 1;"
                                "SELECT * FROM federates WHERE federation = 1;"
                                "SELECT * FROM results WHERE federation = 1;"
                                "SELECT * FROM advances WHERE federation = 1;"
                                "SELECT * FROM messages WHERE federation = 1;"
                                "SELECT * FROM deliveries WHERE federation = 1;"
                                "SELECT * FROM retractions WHERE federation = 1;"
                                "SELECT * FROM services WHERE federation = 1;"
                                "SELECT * FROM payloads WHERE federation = 1";

/* It has 1007 records. */
static void write_first_run(void)
{
    struct log_settings settings = test_settings();
    settings.level = LOG_PAYLOADS;
    struct log *log = open_log(settings);
    feed_opening(log);
    feed_grants(log, 1, 1000);
    struct catalog_table members = {0};
    feed(log, (struct record){
                  RECORD_MESSAGE, .federate = 1,
                  .message = {1, "interaction", "Ping", .tag = {"tag", 3}, .members = &members}});
    feed(log, (struct record){RECORD_DELIVERY, .federate = 1, .delivery = {.message = 1}});
    feed(log, (struct record){RECORD_RETRACTED, .federate = 1, .message = {.id = 1}});
    feed(log, (struct record){RECORD_SERVICE, .federate = 1, .service = {.name = "constrain"}});
    feed(log, (struct record){RECORD_RESULT, .federate = 1, .result = {.name = "laps"}});
    log_close(log);
}

static void assert_takes_the_newer_records(void)
{
    struct log *log = open_log(test_settings());
    feed_opening(log);
    feed(log, (struct record){RECORD_SUPERSTEP, .superstep = {5, 3, "classic", .federates = 1}});
    feed(log, (struct record){RECORD_GVT, .gvt = rti_integer_time(7)});
    feed(log,
         (struct record){RECORD_ADVANCE, .federate = 1, .advance = {"next", .hold = HOLD_PAUSE}});
    log_close(log);
    assert_rows("PRAGMA user_version; PRAGMA integrity_check;"
                "SELECT seq, federation, start, length, technique FROM supersteps;"
                "SELECT seq, federation, time FROM gvt;"
                "SELECT held_by FROM advances WHERE federation = 2",
                "5\nok\n1010|2|5|3|classic\n1011|2|7\n(pause)\n");
}

START_TEST(an_old_log_keeps_its_rows_and_becomes_as_a_new_log)
{
    write_first_run();
    char *schema = strdup(query(SCHEMA));
    char *rows = strdup(query(first_run));
    query(formats[_i].downgrade);
    assert_takes_the_newer_records();
    assert_rows(first_run, rows);
    assert_rows(SCHEMA, schema);
    free(rows);
    free(schema);
}
END_TEST

START_TEST(format_3_keeps_its_super_steps)
{
    struct log *log = open_log(test_settings());
    feed_opening(log);
    feed(log, (struct record){RECORD_SUPERSTEP, .superstep = {5, 3, "classic", .federates = 1}});
    log_close(log);
    query(TO_FORMAT_3);
    log_close(open_log(test_settings()));
    assert_rows("PRAGMA user_version; SELECT seq, start, length, technique FROM supersteps",
                "5\n3|5|3|classic\n");
}
END_TEST

/* As a program does that is killed. */
static void commit_only_to_the_wal(const char *sql)
{
    sqlite3 *database = open_database(LOG);
    sqlite3_db_config(database, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
    query_database(database, sql);
    sqlite3_close(database);
    struct stat wal;
    ck_assert(stat(LOG "-wal", &wal) == 0 && wal.st_size > 0);
}

START_TEST(an_old_log_keeps_the_rows_that_are_only_in_the_wal)
{
    write_first_run();
    char *rows = strdup(query(first_run));
    query(formats[_i].downgrade);
    query("CREATE TABLE aside AS SELECT * FROM stored_advances WHERE granted > 500;"
          "DELETE FROM stored_advances WHERE granted > 500");
    commit_only_to_the_wal("INSERT INTO stored_advances SELECT * FROM aside");
    assert_takes_the_newer_records();
    assert_rows(first_run, rows);
    free(rows);
}
END_TEST

START_TEST(an_upgrade_that_is_only_in_the_wal_is_not_repeated)
{
    write_first_run();
    query("PRAGMA user_version = 2");
    commit_only_to_the_wal("PRAGMA user_version = 5");
    assert_takes_the_newer_records();
}
END_TEST

/* It fails in the step that adds `gvt`, so from format 2 there is an earlier one to undo. */
START_TEST(an_upgrade_that_fails_changes_nothing)
{
    write_first_run();
    query(formats[_i].downgrade);
    query("CREATE TABLE gvt AS SELECT 'mine' AS note");
    char *schema = strdup(query(SCHEMA));
    struct log *log;
    struct error error;
    ck_assert_int_eq(log_open(test_settings(), &log, &error), LOG_REFUSED);
    assert_contains(error.text, "gvt already exists");
    assert_rows("PRAGMA user_version; SELECT count(*) FROM runs", formats[_i].version_and_runs);
    assert_rows(SCHEMA, schema);
    free(schema);

    query("ALTER TABLE gvt RENAME TO mine");
    assert_takes_the_newer_records();
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, an_old_log_keeps_its_rows_and_becomes_as_a_new_log, 0,
                        ARRAY_LENGTH(formats));
    tcase_add_loop_test(tests, an_old_log_keeps_the_rows_that_are_only_in_the_wal, 0,
                        ARRAY_LENGTH(formats));
    tcase_add_test(tests, format_3_keeps_its_super_steps);
    tcase_add_test(tests, an_upgrade_that_is_only_in_the_wal_is_not_repeated);
    tcase_add_loop_test(tests, an_upgrade_that_fails_changes_nothing, 0, 2);
}
