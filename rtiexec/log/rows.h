/* Turns records into rows of the log's tables, inside the caller's transaction. */
#ifndef LOG_ROWS_H
#define LOG_ROWS_H

#include "base/map.h"
#include "core/record.h"
#include "log/sql.h"

enum row_table {
    TABLE_RESULTS,
    TABLE_ADVANCES,
    TABLE_MESSAGES,
    TABLE_DELIVERIES,
    TABLE_RETRACTIONS,
    TABLE_SERVICES,
    TABLE_SUPERSTEPS,
    TABLE_GVT,
    TABLE_PAYLOADS,
    TABLE_VALUES,
    TABLE_COUNT
};

enum row_statement {
    ADD_FEDERATION,
    END_FEDERATION,
    ADD_FEDERATE,
    END_FEDERATE,
    ADD_NAME,
    FIND_NAME,
    STATEMENT_COUNT
};

struct rows {
    struct sql *sql;
    uint64_t run;
    bool with_payloads;
    uint64_t epoch_us; /* the date at which the monotonic clock read 0 */

    /* The core counts from 1 in each run, so the last ids of earlier runs are added to its own. */
    uint64_t earlier_federations;
    uint64_t earlier_messages;
    uint64_t last_value;

    struct map names; /* some of stored_names */
    sqlite3_stmt *statements[STATEMENT_COUNT];
    struct inserter tables[TABLE_COUNT];
};

/* Failures show in `sql`. After one, add no more rows. */
void rows_prepare(struct rows *rows, struct sql *sql, uint64_t run, enum log_level level);

/* The record comes from a batch, which must last until the next flush. */
void rows_add(struct rows *rows, const struct record *record, uint64_t seq);
void rows_flush(struct rows *rows);

/* A date as the tables hold it. It follows the monotonic clock from the start of the run, so that
 * setting the machine's clock cannot reorder a log. */
struct cell rows_date(const struct rows *rows, instant at);

void rows_free(struct rows *rows);

#endif
