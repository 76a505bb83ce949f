/* The format of the log. docs/log.md describes it for readers. */
#ifndef LOG_SCHEMA_H
#define LOG_SCHEMA_H

#include "log/sql.h"

enum {
    SCHEMA_APPLICATION_ID = 0x45736370, /* "Escp" */
    SCHEMA_VERSION = 2
};

/* Turns an empty database into a log, in one transaction. */
void schema_create(struct sql *sql);

#endif
