/* The log as a file: which are accepted, who may write, and what a crash leaves. */
#include "feed.h"
#include "query.h"

#include "base/array.h"
#include "base/file.h"
#include "support/scratch.h"

#include <glob.h>
#include <malloc.h>
#include <signal.h>
#include <stdio.h>
#include <sys/prctl.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

static void write_run(int64_t grants)
{
    struct log *log = open_log(test_settings());
    feed_opening(log);
    feed_grants(log, 1, grants);
    log_close(log);
}

static void assert_not_opened(const char *path, enum log_opening expected, const char *cause)
{
    struct log_settings settings = test_settings();
    settings.path = path;
    struct log *log;
    struct error error;
    ck_assert_int_eq(log_open(settings, &log, &error), expected);
    ck_assert_ptr_null(log);
    assert_contains(error.text, path);
    assert_contains(error.text, cause);
}

START_TEST(records_can_be_read_while_the_log_is_open)
{
    struct log *log = open_log(test_settings());
    assert_rows("SELECT count(*) FROM advances", "0\n");
    feed_opening(log);
    feed_grants(log, 1, 3);
    await_query("SELECT count(*) = 3 FROM advances");
    assert_rows("SELECT ended_at, last_seq, complete FROM runs", "NULL|5|0\n");
    log_close(log);
}
END_TEST

START_TEST(a_reader_in_a_transaction_holds_nothing_up)
{
    struct log *log = open_log(test_settings());
    sqlite3 *reader = open_database(LOG);
    assert_text(query_database(reader, "BEGIN; SELECT count(*) FROM advances"), "0\n");
    feed_opening(log);
    feed_grants(log, 1, 50000);
    log_close(log);
    assert_text(query_database(reader, "COMMIT; SELECT count(*) FROM advances"), "50000\n");
    sqlite3_close(reader);
}
END_TEST

START_TEST(a_full_backlog_loses_and_reorders_nothing)
{
    struct log_settings settings = test_settings();
    settings.backlog_bytes = 4096;
    struct log *log = open_log(settings);
    feed_opening(log);
    feed_grants(log, 1, 10007);
    log_close(log);
    ck_assert_int_eq(check_unbroken_grants(), 10007);
}
END_TEST

static size_t allocated_bytes(void)
{
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* Kept in memory, these records would take over 30 MB. */
START_TEST(memory_is_two_backlogs_and_a_cache)
{
    size_t before = allocated_bytes();
    struct log *log = open_log(test_settings());
    feed_opening(log);
    feed_grants(log, 1, 300000);
    ck_assert_uint_le(allocated_bytes(), before + 2 * test_settings().backlog_bytes + (3 << 20));
    log_close(log);
}
END_TEST

START_TEST(a_later_run_goes_on_from_the_ids_of_the_earlier)
{
    for (int run = 1; run <= 2; run++) {
        struct log *log = open_log(test_settings());
        feed_opening(log);
        feed(log,
             (struct record){RECORD_MESSAGE, .federate = 1,
                             .message = {.id = 1, .kind = "interaction", .class_name = "Ping"}});
        feed(log, (struct record){RECORD_DELIVERY, .federate = 1, .delivery = {.message = 1}});
        if (run == 2) {
            feed(log, (struct record){RECORD_RETRACTED, .federate = 1, .message = {.id = 1}});
            feed(log, (struct record){RECORD_LEFT, .federate = 1, .lost = true});
        }
        log_close(log);
        log_close(open_log(test_settings()));
    }
    assert_rows("SELECT id, first_seq, last_seq FROM runs", "1|1|4\n2|5|4\n3|5|10\n4|11|10\n");
    assert_rows("SELECT id, name, run FROM federations", "1|world|1\n2|world|3\n");
    assert_rows("SELECT federation, left_reason FROM federates", "1|NULL\n2|lost\n");
    assert_rows("SELECT seq, federation, id, class, retracted FROM messages",
                "3|1|1|Ping|0\n7|2|2|Ping|1\n");
    assert_rows("SELECT seq, federation, message FROM deliveries", "4|1|1\n8|2|2\n");
}
END_TEST

START_TEST(what_a_user_adds_to_a_log_stays)
{
    write_run(1);
    query("CREATE TABLE notes AS SELECT 'mine' AS note");
    write_run(1);
    assert_rows("SELECT note, count(*) FROM notes, advances", "mine|2\n");
}
END_TEST

static _Noreturn void write_for_ever(int opened)
{
    prctl(PR_SET_PDEATHSIG, SIGKILL);
    struct log *log = open_log(test_settings());
    close(opened);
    feed_opening(log);
    feed_grants(log, 1, INT64_MAX - 1);
    _exit(1);
}

static pid_t start_a_busy_writer(void)
{
    int opened[2];
    ck_assert_int_eq(pipe(opened), 0);
    pid_t writer = fork();
    ck_assert_int_ge(writer, 0);
    if (writer == 0)
        write_for_ever(opened[1]);
    close(opened[1]);
    char nothing;
    ck_assert_int_eq(read(opened[0], &nothing, 1), 0);
    close(opened[0]);
    await_query("SELECT last_seq > 20000 FROM runs");
    return writer;
}

static void kill_writer(pid_t writer)
{
    kill(writer, SIGKILL);
    ck_assert_int_eq(waitpid(writer, NULL, 0), writer);
}

START_TEST(a_killed_writer_leaves_a_sound_beginning)
{
    kill_writer(start_a_busy_writer());
    int64_t grants = check_unbroken_grants();
    ck_assert_int_ge(grants, 20000 - OPENING_RECORDS);
    ck_assert_int_eq(query_integer("SELECT last_seq FROM runs"), OPENING_RECORDS + grants);
    assert_rows("SELECT ended_at, complete FROM runs", "NULL|0\n");
}
END_TEST

START_TEST(a_run_can_follow_a_killed_one)
{
    kill_writer(start_a_busy_writer());
    write_run(2);
    assert_rows("PRAGMA integrity_check; SELECT id, complete FROM runs", "ok\n1|0\n2|1\n");
    assert_rows("SELECT seq - (SELECT max(seq) FROM advances WHERE federation = 1) FROM advances"
                " WHERE federation = 2",
                "3\n4\n");
}
END_TEST

START_TEST(the_wal_of_a_deleted_log_does_not_come_back)
{
    kill_writer(start_a_busy_writer());
    ck_assert_int_eq(unlink(LOG), 0);
    write_run(2);
    ck_assert_int_eq(check_unbroken_grants(), 2);
}
END_TEST

START_TEST(a_deleted_log_that_is_still_written_does_not_touch_its_successor)
{
    pid_t writer = start_a_busy_writer();
    ck_assert_int_eq(unlink(LOG), 0);
    write_run(1000);
    kill_writer(writer);
    ck_assert_int_eq(check_unbroken_grants(), 1000);
}
END_TEST

START_TEST(a_second_writer_is_kept_out_under_any_name)
{
    struct log *log = open_log(test_settings());
    ck_assert_int_eq(symlink(LOG, "link.db"), 0);
    assert_not_opened(LOG, LOG_IN_USE, "another rtiexec is writing to it");
    assert_not_opened("link.db", LOG_IN_USE, "another rtiexec is writing to it");
    log_close(log);
    write_run(1);
    assert_rows("SELECT count(*) FROM runs", "2\n");
}
END_TEST

static void make_text(void)
{
    write_file(LOG, "my notes\n");
}

static void make_other_database(void)
{
    write_file(LOG, "");
    query("PRAGMA user_version = 1; PRAGMA journal_mode = WAL; CREATE TABLE federations (id)");
}

static void make_later_format(void)
{
    write_run(1);
    query("PRAGMA user_version = 6");
}

static void make_earlier_format(void)
{
    write_run(1);
    query("DROP VIEW results; DROP TABLE stored_results; PRAGMA user_version = 1");
}

static void make_cut_log(void)
{
    write_run(1000);
    ck_assert_int_eq(truncate(LOG, 20000), 0);
}

static const struct {
    void (*make)(void);
    const char *cause;
} foreign_files[] = {
    {make_text, "is not an rtiexec log"},
    {make_other_database, "is not an rtiexec log"},
    {make_later_format, "it has log format 6, and this rtiexec writes format 5"},
    {make_earlier_format, "it has log format 1, and this rtiexec writes format 5"},
    {make_cut_log, "malformed"},
};

START_TEST(a_file_that_is_not_our_log_is_left_untouched)
{
    struct buffer before = {0};
    struct buffer after = {0};
    foreign_files[_i].make();
    ck_assert_int_eq(file_read(LOG, 1 << 20, &before), 0);
    assert_not_opened(LOG, LOG_REFUSED, foreign_files[_i].cause);
    ck_assert_int_eq(file_read(LOG, 1 << 20, &after), 0);

    ck_assert_uint_eq(buffer_size(&before), buffer_size(&after));
    ck_assert_mem_eq(buffer_data(&before), buffer_data(&after), buffer_size(&after));
    glob_t others;
    ck_assert_int_eq(glob(LOG "?*", 0, NULL, &others), GLOB_NOMATCH);
    buffer_free(&before);
    buffer_free(&after);
}
END_TEST

START_TEST(a_path_that_is_no_file_is_refused)
{
    ck_assert_int_eq(mkdir("folder", 0700), 0);
    ck_assert_int_eq(mkfifo("fifo", 0600), 0);
    assert_not_opened("folder", LOG_REFUSED, "not a regular file");
    assert_not_opened("fifo", LOG_REFUSED, "not a regular file");
    assert_not_opened("absent/log.db", LOG_REFUSED, "No such file or directory");
}
END_TEST

START_TEST(an_empty_file_becomes_a_log)
{
    write_file(LOG, "");
    write_run(1);
    ck_assert_int_eq(check_unbroken_grants(), 1);
}
END_TEST

static const char *const special_names[] = {":memory:", "file:a.db?mode=memory", "my lög's.db"};

START_TEST(any_name_is_the_name_of_a_file)
{
    struct log_settings settings = test_settings();
    settings.path = special_names[_i];
    log_close(open_log(settings));
    ck_assert_int_eq(rename(settings.path, LOG), 0);
    assert_rows("SELECT complete FROM runs", "1\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, records_can_be_read_while_the_log_is_open);
    tcase_add_test(tests, a_reader_in_a_transaction_holds_nothing_up);
    tcase_add_test(tests, a_full_backlog_loses_and_reorders_nothing);
    /* A sanitizer has an allocator of its own, which mallinfo2() does not see. */
    if (allocated_bytes() > 0)
        tcase_add_test(tests, memory_is_two_backlogs_and_a_cache);
    tcase_add_test(tests, a_later_run_goes_on_from_the_ids_of_the_earlier);
    tcase_add_test(tests, what_a_user_adds_to_a_log_stays);
    tcase_add_test(tests, a_killed_writer_leaves_a_sound_beginning);
    tcase_add_test(tests, a_run_can_follow_a_killed_one);
    tcase_add_test(tests, the_wal_of_a_deleted_log_does_not_come_back);
    tcase_add_test(tests, a_deleted_log_that_is_still_written_does_not_touch_its_successor);
    tcase_add_test(tests, a_second_writer_is_kept_out_under_any_name);
    tcase_add_loop_test(tests, a_file_that_is_not_our_log_is_left_untouched, 0,
                        ARRAY_LENGTH(foreign_files));
    tcase_add_test(tests, a_path_that_is_no_file_is_refused);
    tcase_add_test(tests, an_empty_file_becomes_a_log);
    tcase_add_loop_test(tests, any_name_is_the_name_of_a_file, 0, ARRAY_LENGTH(special_names));
}
