#include "log/store.h"

#include "log/file.h"
#include "log/level.h"
#include "log/rows.h"

#include <rti/version.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>

enum {
    /* Of a batch. It keeps a transaction within SQLite's cache, and a failed one small. */
    TRANSACTION_BYTES = 512 * 1024,
    /* What the row of a run may still grow by once the log has stopped. */
    MARKER_BYTES = 32 * 1024,
    LOCK_POLL_MS = 10
};

/* The records of a run that are not in the log. */
struct gap {
    const char *reason; /* NULL while there are none */
    char detail[300];
    instant at;
    uint64_t records;
    bool marked;
};

struct store {
    struct log_file file;
    struct rows rows;
    uint64_t run;
    uint64_t last_seq;
    uint64_t file_bytes;
    uint64_t page_bytes;
    uint64_t lock_ms;
    sqlite3_stmt *set_last_seq;
    struct gap gap;
};

/* Federations stand still while we wait, so once our patience has run out we never wait again. */
static int wait_for_lock(void *context, int polls)
{
    struct store *store = context;
    if ((uint64_t)polls * LOCK_POLL_MS >= store->lock_ms) {
        store->lock_ms = 0;
        return false;
    }
    sqlite3_sleep(LOCK_POLL_MS);
    return true;
}

static void begin_run(struct store *store, enum log_level level)
{
    struct sql *sql = &store->file.sql;
    sql_execute(sql, "BEGIN IMMEDIATE");
    store->run = sql_run_once(sql, "SELECT max(id) FROM stored_runs", NULL, 0) + 1;
    store->last_seq = sql_run_once(sql, "SELECT max(last_seq) FROM stored_runs", NULL, 0);
    store->page_bytes = sql_run_once(sql, "PRAGMA page_size", NULL, 0);
    store->set_last_seq = sql_prepare(sql, "UPDATE stored_runs SET last_seq = ? WHERE id = ?");
    rows_prepare(&store->rows, sql, store->run, level);
    sql_run_once(sql,
                 "INSERT INTO stored_runs (id, version, level, started_at, first_seq, last_seq)"
                 " VALUES (?1, ?2, ?3, ?4, ?5 + 1, ?5)",
                 CELLS(cell_integer(store->run), cell_text(RTI_VERSION),
                       cell_text(log_level_names[level]), rows_date(&store->rows, clock_now()),
                       cell_integer(store->last_seq)));
    sql_execute(sql, "COMMIT");
}

static void store_free(struct store *store)
{
    rows_free(&store->rows);
    log_file_close(&store->file);
    free(store);
}

enum log_opening store_open(struct log_settings settings, struct store **store, struct error *error)
{
    struct store *opened = calloc(1, sizeof *opened);
    if (!opened) {
        error_no_memory(error);
        return LOG_REFUSED;
    }
    opened->file_bytes = settings.file_bytes;
    opened->lock_ms = settings.lock_ms;
    enum log_opening opening = log_file_open(&opened->file, settings.path, error);
    if (opening == LOG_OPENED) {
        begin_run(opened, settings.level);
        if (opened->file.sql.failure)
            opening = log_file_refuse(&opened->file, settings.path, error);
    }
    if (opening != LOG_OPENED) {
        store_free(opened);
        return opening;
    }
    sqlite3_busy_handler(opened->file.sql.database, wait_for_lock, opened);
    *store = opened;
    return LOG_OPENED;
}

static void begin_gap(struct store *store, const char *reason, const char *detail)
{
    struct gap *gap = &store->gap;
    if (gap->reason)
        return;
    gap->reason = reason;
    gap->at = clock_now();
    snprintf(gap->detail, sizeof gap->detail, "%s", detail);
    fprintf(stderr, "rtiexec: the log %s stops here: %s; federations go on without it\n",
            store->file.path, detail);
}

/* Past `ulimit -f` the WAL could not be emptied, and the marker would find no room in it. */
static bool is_over_process_limit(uint64_t size)
{
    struct rlimit limit;
    return getrlimit(RLIMIT_FSIZE, &limit) == 0 && size > limit.rlim_cur;
}

static void check_size(struct store *store)
{
    uint64_t pages = sql_run_once(&store->file.sql, "PRAGMA page_count", NULL, 0);
    uint64_t size = pages * store->page_bytes + MARKER_BYTES;
    if (size > store->file_bytes) {
        char detail[100];
        snprintf(detail, sizeof detail,
                 "it has reached its size limit of %" PRIu64 " bytes (log.file_bytes)",
                 store->file_bytes);
        begin_gap(store, "size-limit", detail);
    } else if (is_over_process_limit(size)) {
        begin_gap(store, "disk-full", "it has reached the largest size that ulimit -f allows");
    }
}

static void check_failure(struct store *store)
{
    const struct sql *sql = &store->file.sql;
    if (sql->failure == SQLITE_BUSY)
        begin_gap(store, "locked",
                  "another program has held its write lock too long (log.lock_ms)");
    else if (sql->failure)
        begin_gap(store, sql->failure == SQLITE_FULL ? "disk-full" : "error", sql->cause);
}

/* Stores some records from `*offset` on, and moves it past them. */
static void store_transaction(struct store *store, const struct batch *batch, size_t *offset)
{
    struct sql *sql = &store->file.sql;
    uint64_t seq = store->last_seq;
    sql_execute(sql, "BEGIN IMMEDIATE");
    for (size_t end = *offset + TRANSACTION_BYTES; *offset < end && *offset < batch->size;)
        rows_add(&store->rows, batch_next(batch, offset), ++seq);
    rows_flush(&store->rows);
    sql_run(sql, store->set_last_seq, CELLS(cell_integer(seq), cell_integer(store->run)));
    check_size(store);
    if (!store->gap.reason)
        sql_execute(sql, "COMMIT");
    check_failure(store);

    if (store->gap.reason)
        store->gap.records += seq - store->last_seq;
    else
        store->last_seq = seq;
}

static void mark_gap(struct store *store)
{
    struct sql *sql = &store->file.sql;
    struct gap *gap = &store->gap;
    sql_roll_back(sql);
    if (!gap->marked)
        log_file_make_room(&store->file);
    sql_run_once(sql,
                 "UPDATE stored_runs SET gap_at = ?, gap_reason = ?, gap_detail = ?,"
                 " gap_records = ? WHERE id = ?",
                 CELLS(rows_date(&store->rows, gap->at), cell_text(gap->reason),
                       cell_text(gap->detail), cell_integer(gap->records),
                       cell_integer(store->run)));
    gap->marked = !sql->failure;
}

void store_batch(struct store *store, const struct batch *batch)
{
    size_t offset = 0;
    while (offset < batch->size && !store->gap.reason)
        store_transaction(store, batch, &offset);
    if (batch->lost)
        begin_gap(store, "error", "out of memory");
    if (!store->gap.reason)
        return;

    while (batch_next(batch, &offset))
        store->gap.records++;
    store->gap.records += batch->lost;
    if (!store->gap.marked)
        mark_gap(store);
}

/* If the marker cannot be written, neither is the end, so the run never passes for complete. */
static void end_run(struct store *store)
{
    struct sql *sql = &store->file.sql;
    if (store->gap.reason) {
        mark_gap(store);
        fprintf(stderr, "rtiexec: the log %s lacks the last %" PRIu64 " records of this run\n",
                store->file.path, store->gap.records);
    }
    sql_run_once(sql, "UPDATE stored_runs SET ended_at = ? WHERE id = ?",
                 CELLS(rows_date(&store->rows, clock_now()), cell_integer(store->run)));
    if (sql->failure)
        fprintf(stderr, "rtiexec: cannot note the end of the run in the log %s: %s\n",
                store->file.path, sql->cause);
}

void store_close(struct store *store)
{
    if (!store)
        return;
    end_run(store);
    store_free(store);
}
