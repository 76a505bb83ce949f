/* Running statements on a SQLite connection.
 *
 * The connection keeps its first failure and runs nothing after it, so a caller does a whole
 * transaction and checks once. */
#ifndef LOG_SQL_H
#define LOG_SQL_H

#include <rti/types.h>

#include <sqlite3.h>

#include <string.h>

struct sql {
    sqlite3 *database;
    int failure; /* SQLITE_OK, or a primary result code */
    char cause[256];
};

/* A value to bind. Text and bytes are not copied. */
struct cell {
    int type; /* SQLITE_INTEGER and its like */
    union {
        int64_t integer;
        double real;
        rti_bytes bytes;
    };
};

/* The cells and their count, as two arguments. */
#define CELLS(...) \
    (const struct cell[]){__VA_ARGS__}, sizeof((struct cell[]){__VA_ARGS__}) / sizeof(struct cell)

static inline struct cell cell_null(void)
{
    return (struct cell){.type = SQLITE_NULL};
}

static inline struct cell cell_integer(uint64_t value)
{
    return (struct cell){.type = SQLITE_INTEGER, .integer = (int64_t)value};
}

/* SQLite stores NaN as NULL. */
static inline struct cell cell_real(double value)
{
    return (struct cell){.type = SQLITE_FLOAT, .real = value};
}

static inline struct cell cell_text(const char *text)
{
    return text ? (struct cell){.type = SQLITE_TEXT, .bytes = {text, strlen(text)}} : cell_null();
}

static inline struct cell cell_blob(rti_bytes bytes)
{
    return (struct cell){.type = SQLITE_BLOB, .bytes = bytes};
}

static inline struct cell cell_time(rti_time time)
{
    if (time.type == RTI_TIME_FLOAT)
        return cell_real(time.real);
    return time.type == RTI_TIME_INTEGER ? cell_integer((uint64_t)time.integer) : cell_null();
}

/* The connection is for one thread at a time, and is to be closed even if this fails. */
void sql_open(struct sql *sql, const char *path);

/* Also finalizes every statement. */
void sql_close(struct sql *sql);

/* Records a failure of the caller's own, unless there is one already. */
void sql_fail(struct sql *sql, int code, const char *cause);

/* Undoes the open transaction, if any, and forgets the failure. */
void sql_roll_back(struct sql *sql);

/* Runs statements that take no values. */
void sql_execute(struct sql *sql, const char *text);

/* The statement lives as long as the connection. */
sqlite3_stmt *sql_prepare(struct sql *sql, const char *text);

/* Both return the first column of the first row as an integer, or 0. */
uint64_t sql_run(struct sql *sql, sqlite3_stmt *statement, const struct cell *cells, size_t count);
uint64_t sql_run_once(struct sql *sql, const char *text, const struct cell *cells, size_t count);

/* Adds rows to one table, many to a statement, which is several times as fast as one by one. */
enum { INSERTER_ROWS = 32, INSERTER_COLUMNS = 12 };

struct inserter {
    sqlite3_stmt *one_row;
    sqlite3_stmt *many_rows;
    size_t columns;
    size_t count;
    struct cell waiting[INSERTER_ROWS * INSERTER_COLUMNS];
};

/* `columns` is a list with commas. */
void inserter_prepare(struct sql *sql, struct inserter *inserter, const char *table,
                      const char *columns);

/* What the cells point to must last until the next flush. */
void inserter_add(struct sql *sql, struct inserter *inserter, const struct cell *row, size_t count);
void inserter_flush(struct sql *sql, struct inserter *inserter);

#endif
