#include "log/schema.h"

#include "base/array.h"

#include <stdio.h>

/* The busy tables only grow at their end, and have no index besides their key.
 *
 * A logical time's column has no type, so that an integer stays exact and 1.0 stays a REAL. A
 * column that ends in "at" holds microseconds since 1970. A federate is its handle within its
 * federation. Classes, members, kinds and the names of results are ids in stored_names. */
static const char *const tables[] = {
    "CREATE TABLE stored_runs (\n"
    "  id INTEGER PRIMARY KEY, version TEXT, level TEXT, started_at INTEGER, ended_at INTEGER,\n"
    "  first_seq INTEGER, last_seq INTEGER,\n"
    "  gap_at INTEGER, gap_reason TEXT, gap_detail TEXT, gap_records INTEGER)",

    "CREATE TABLE stored_names (id INTEGER PRIMARY KEY, name TEXT UNIQUE)",

    "CREATE TABLE stored_federations (\n"
    "  id INTEGER PRIMARY KEY, run INTEGER, name TEXT, time_type TEXT,\n"
    "  created_seq INTEGER, created_at INTEGER, destroyed_seq INTEGER, destroyed_at INTEGER)",

    "CREATE TABLE stored_federates (\n"
    "  federation INTEGER, handle INTEGER, name TEXT, type TEXT,\n"
    "  joined_seq INTEGER, joined_at INTEGER, left_seq INTEGER, left_at INTEGER,\n"
    "  left_reason TEXT, PRIMARY KEY (federation, handle)) WITHOUT ROWID",

    "CREATE TABLE stored_results (\n"
    "  seq INTEGER PRIMARY KEY, at INTEGER, federation INTEGER, federate INTEGER,\n"
    "  time, name INTEGER, value REAL)",

    "CREATE TABLE stored_advances (\n"
    "  seq INTEGER PRIMARY KEY, at INTEGER, federation INTEGER, federate INTEGER, kind INTEGER,\n"
    "  requested, granted, waited_us INTEGER, held_by INTEGER, local INTEGER)",

    /* Keyed by id, which deliveries are joined on. */
    "CREATE TABLE stored_messages (\n"
    "  seq INTEGER, at INTEGER, federation INTEGER, federate INTEGER, id INTEGER PRIMARY KEY,\n"
    "  kind INTEGER, class INTEGER, object TEXT, time, timestamp_order INTEGER, bytes INTEGER)",

    "CREATE TABLE stored_deliveries (\n"
    "  seq INTEGER PRIMARY KEY, at INTEGER, federation INTEGER, federate INTEGER,\n"
    "  message INTEGER, time, timestamp_order INTEGER)",

    "CREATE TABLE stored_retractions (\n"
    "  seq INTEGER, at INTEGER, federation INTEGER, federate INTEGER,\n"
    "  message INTEGER PRIMARY KEY)",

    "CREATE TABLE stored_services (\n"
    "  seq INTEGER PRIMARY KEY, at INTEGER, federation INTEGER, federate INTEGER,\n"
    "  service INTEGER, subject TEXT, detail TEXT, time, lookahead)",

    /* A message's values have consecutive ids, so they are found without an index. */
    "CREATE TABLE stored_payloads (\n"
    "  message INTEGER PRIMARY KEY, tag BLOB, first_value INTEGER, last_value INTEGER)",

    "CREATE TABLE stored_values (\n"
    "  id INTEGER PRIMARY KEY, name INTEGER, value BLOB)",
};

/* The parts that views share. Each calls its table `r`. A subquery costs nothing unless its column
 * is used. */
#define DATE(column)                                                       \
    "  strftime('%Y-%m-%dT%H:%M:%S', r." column " / 1000000, 'unixepoch')" \
    " || printf('.%06dZ', r." column " % 1000000)"
#define DATE_OF(column) DATE(column) " AS " column
#define NAME_OF(column) "  (SELECT name FROM stored_names WHERE id = r." column ") AS " column
#define FEDERATE(column)                                                                          \
    "  (SELECT name FROM stored_federates WHERE federation = r.federation AND handle = r." column \
    ")"
#define ORDERING "  CASE WHEN r.timestamp_order THEN 'timestamp' ELSE 'receive' END AS ordering"
#define LAST_COLUMNS DATE_OF("at") ", r.at AS at_us, r.federate AS handle\n"

/* clang-format off */
#define ADVANCES_VIEW(held_by)                          \
    "CREATE VIEW advances AS SELECT seq, federation,\n" \
    FEDERATE("federate") " AS federate,\n"              \
    NAME_OF("kind") ",\n"                               \
    "  requested, granted, waited_us,\n"                \
    held_by " AS held_by,\n"                            \
    "  local,\n"                                        \
    LAST_COLUMNS                                        \
    "FROM stored_advances AS r"

static const char *const views[] = {
    "CREATE VIEW federations AS SELECT id, name, time_type,\n"
    DATE_OF("created_at") ",\n"
    DATE_OF("destroyed_at") ",\n"
    "  created_seq, destroyed_seq, run\n"
    "FROM stored_federations AS r",

    "CREATE VIEW federates AS SELECT federation, name, type,\n"
    DATE_OF("joined_at") ",\n"
    DATE_OF("left_at") ",\n"
    "  left_reason, joined_seq, left_seq, handle\n"
    "FROM stored_federates AS r",

    "CREATE VIEW results AS SELECT seq, federation,\n"
    FEDERATE("federate") " AS federate,\n"
    "  time,\n"
    NAME_OF("name") ",\n"
    "  value,\n"
    LAST_COLUMNS
    "FROM stored_results AS r",

    ADVANCES_VIEW(FEDERATE("held_by")),

    "CREATE VIEW messages AS SELECT seq, federation, id,\n"
    FEDERATE("federate") " AS sender,\n"
    NAME_OF("kind") ",\n"
    NAME_OF("class") ",\n"
    "  object, time, bytes,\n"
    "  EXISTS (SELECT 1 FROM stored_retractions WHERE message = r.id) AS retracted,\n"
    ORDERING ",\n"
    LAST_COLUMNS
    "FROM stored_messages AS r",

    "CREATE VIEW deliveries AS SELECT seq, federation, message,\n"
    FEDERATE("federate") " AS federate,\n"
    "  time,\n"
    ORDERING ",\n"
    LAST_COLUMNS
    "FROM stored_deliveries AS r",

    "CREATE VIEW retractions AS SELECT seq, federation, message,\n"
    FEDERATE("federate") " AS sender,\n"
    LAST_COLUMNS
    "FROM stored_retractions AS r",

    "CREATE VIEW services AS SELECT seq, federation,\n"
    FEDERATE("federate") " AS federate,\n"
    NAME_OF("service") ",\n"
    "  subject, detail, time, lookahead,\n"
    LAST_COLUMNS
    "FROM stored_services AS r",

    "CREATE VIEW payloads AS SELECT\n"
    "  (SELECT federation FROM stored_messages WHERE id = p.message) AS federation,\n"
    "  message, tag, r.id - first_value + 1 AS position,\n"
    NAME_OF("name") ",\n"
    "  value\n"
    "FROM stored_payloads AS p\n"
    "LEFT JOIN stored_values AS r ON r.id BETWEEN first_value AND last_value",

    "CREATE VIEW runs AS SELECT id, version, level,\n"
    DATE_OF("started_at") ",\n"
    DATE_OF("ended_at") ",\n"
    "  first_seq, last_seq, ended_at IS NOT NULL AND gap_at IS NULL AS complete\n"
    "FROM stored_runs AS r",

    "CREATE VIEW gaps AS SELECT id AS run, last_seq AS after_seq,\n"
    DATE("gap_at") " AS at,\n"
    "  gap_reason AS reason, gap_detail AS detail, gap_records AS records\n"
    "FROM stored_runs AS r WHERE gap_at IS NOT NULL",
};

/* What turns each format from SCHEMA_OLDEST on into the next. The lists above are of the oldest, so
 * a new log takes the same way as an old one. */
static const char *const upgrades[SCHEMA_VERSION - SCHEMA_OLDEST] = {
    "CREATE TABLE stored_supersteps (\n"
    "  seq INTEGER PRIMARY KEY, at INTEGER, federation INTEGER, start INTEGER, length INTEGER,\n"
    "  technique INTEGER, start_time, end_time, federates INTEGER, coverage REAL);"
    "CREATE VIEW supersteps AS SELECT seq, federation, start, length,\n"
    NAME_OF("technique") ",\n"
    "  start_time, end_time, federates, coverage,\n"
    DATE_OF("at") ", r.at AS at_us\n"
    "FROM stored_supersteps AS r",

    "CREATE TABLE stored_gvt (seq INTEGER PRIMARY KEY, at INTEGER, federation INTEGER, time);"
    "CREATE VIEW gvt AS SELECT seq, federation, time,\n"
    DATE_OF("at") ", r.at AS at_us\n"
    "FROM stored_gvt AS r",

    /* A negative held_by is an enum hold. */
    "DROP VIEW advances;"
    ADVANCES_VIEW("  CASE r.held_by WHEN -1 THEN '(pace)' WHEN -2 THEN '(pause)' ELSE\n"
                  FEDERATE("held_by") " END"),
};
/* clang-format on */

/* Ends the caller's transaction. */
static void commit_upgrades(struct sql *sql, uint64_t version)
{
    for (; version < SCHEMA_VERSION; version++)
        sql_execute(sql, upgrades[version - SCHEMA_OLDEST]);
    char stamp[100];
    snprintf(stamp, sizeof stamp, "PRAGMA application_id = %d; PRAGMA user_version = %d; COMMIT",
             SCHEMA_APPLICATION_ID, SCHEMA_VERSION);
    sql_execute(sql, stamp);
}

void schema_create(struct sql *sql)
{
    sql_execute(sql, "PRAGMA page_size = 8192; BEGIN IMMEDIATE");
    for (size_t i = 0; i < ARRAY_LENGTH(tables); i++)
        sql_execute(sql, tables[i]);
    for (size_t i = 0; i < ARRAY_LENGTH(views); i++)
        sql_execute(sql, views[i]);
    commit_upgrades(sql, SCHEMA_OLDEST);
}

void schema_upgrade(struct sql *sql, uint64_t version)
{
    if (version == SCHEMA_VERSION)
        return;
    sql_execute(sql, "BEGIN IMMEDIATE");
    commit_upgrades(sql, version);
}
