/* The format of the log. docs/log.md describes it for readers. */
#ifndef LOG_SCHEMA_H
#define LOG_SCHEMA_H

#include "log/sql.h"

enum {
    SCHEMA_APPLICATION_ID = 0x45736370, /* "Escp" */
    SCHEMA_OLDEST = 2,                  /* the oldest format that can be upgraded */
    SCHEMA_VERSION = 5
};

/* Turns an empty database into a log, in one transaction. */
void schema_create(struct sql *sql);

/* Brings a log of that format up to date, in one transaction. */
void schema_upgrade(struct sql *sql, uint64_t version);

#endif
