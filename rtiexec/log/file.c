#include "log/file.h"

#include "log/schema.h"

#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

/* From SQLite's file format. */
enum { HEADER_BYTES = 100, USER_VERSION_OFFSET = 60, APPLICATION_ID_OFFSET = 68 };
static const char sqlite_magic[] = "SQLite format 3";

enum { RESERVE_BYTES = 128 * 1024, OPENING_PATIENCE_MS = 5000 };

static enum log_opening refuse(const char *path, const char *cause, struct error *error)
{
    error_format(error, RTI_INVALID_ARGUMENT,
                 "cannot log to %s: %s; choose another file with --log, or none with "
                 "--log-level off",
                 path, cause);
    return LOG_REFUSED;
}

enum log_opening log_file_refuse(const struct log_file *file, const char *path, struct error *error)
{
    return refuse(path, file->sql.cause, error);
}

/* SQLite locks only bytes past the first gigabyte, so the first byte is free for our use. A lock of
 * the open file, unlike one of the process, survives SQLite's own opening and closing. */
static enum log_opening claim(struct log_file *file, const char *path, struct error *error)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return refuse(path, "it is not a regular file", error);
    file->claim = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (file->claim < 0)
        return refuse(path, strerror(errno), error);

    struct flock first_byte = {.l_type = F_WRLCK, .l_whence = SEEK_SET, .l_len = 1};
    if (fcntl(file->claim, F_OFD_SETLK, &first_byte) == 0)
        return LOG_OPENED;
    if (errno != EAGAIN && errno != EACCES)
        return refuse(path, strerror(errno), error);
    refuse(path, "another rtiexec is writing to it", error);
    return LOG_IN_USE;
}

static enum log_opening check_version(uint64_t version, const char *path, struct error *error)
{
    if (version >= SCHEMA_OLDEST && version <= SCHEMA_VERSION)
        return LOG_OPENED;
    char cause[100];
    snprintf(cause, sizeof cause, "it has log format %d, and this rtiexec writes format %d",
             (int)version, SCHEMA_VERSION);
    return refuse(path, cause, error);
}

static uint32_t big_endian_at(const uint8_t *at)
{
    return (uint32_t)at[0] << 24 | (uint32_t)at[1] << 16 | (uint32_t)at[2] << 8 | at[3];
}

/* Merely opening a database can change it, so SQLite never sees a file that is not ours. */
static enum log_opening check_header(int descriptor, const char *path, struct error *error)
{
    uint8_t header[HEADER_BYTES] = {0};
    ssize_t size = pread(descriptor, header, sizeof header, 0);
    if (size < 0)
        return refuse(path, strerror(errno), error);
    if (size == 0)
        return LOG_OPENED;
    if (memcmp(header, sqlite_magic, sizeof sqlite_magic) != 0 ||
        big_endian_at(header + APPLICATION_ID_OFFSET) != SCHEMA_APPLICATION_ID)
        return refuse(path, "the file exists and is not an rtiexec log", error);
    return check_version(big_endian_at(header + USER_VERSION_OFFSET), path, error);
}

/* A deleted log of this name may still be open somewhere, and SQLite would share its WAL index. */
static void remove_stale_index(const char *path)
{
    char index[PATH_MAX + sizeof "-shm"];
    snprintf(index, sizeof index, "%s-shm", path);
    unlink(index);
}

/* The schema is written before WAL is on, so the header is true even after a crash. The version is
 * checked once more, since a later rtiexec may have raised it only in the WAL. */
static enum log_opening connect_to_log(struct log_file *file, const char *path, struct error *error)
{
    struct sql *sql = &file->sql;
    sql_open(sql, file->path);
    if (sql->failure)
        return log_file_refuse(file, path, error);
    sqlite3_busy_timeout(sql->database, OPENING_PATIENCE_MS);
    sql_execute(sql, "PRAGMA synchronous = NORMAL");
    if (sql_run_once(sql, "PRAGMA page_count", NULL, 0) == 0 && !sql->failure) {
        remove_stale_index(file->path);
        schema_create(sql);
    }

    uint64_t version = sql_run_once(sql, "PRAGMA user_version", NULL, 0);
    if (!sql->failure && check_version(version, path, error) != LOG_OPENED) {
        sqlite3_db_config(sql->database, SQLITE_DBCONFIG_NO_CKPT_ON_CLOSE, 1, NULL);
        return LOG_REFUSED;
    }
    if (!sql->failure)
        schema_upgrade(sql, version);
    sql_execute(sql, "PRAGMA journal_mode = WAL;"
                     "PRAGMA journal_size_limit = 33554432;"
                     "PRAGMA cache_size = -1024;"
                     "PRAGMA temp_store = MEMORY");
    return sql->failure ? log_file_refuse(file, path, error) : LOG_OPENED;
}

/* A file with no name, beside the log. The log does without it if it cannot be had. */
static int reserve_space(const char *path)
{
    char *folder = strndup(path, (size_t)(strrchr(path, '/') - path) + 1);
    int reserve = folder ? open(folder, O_TMPFILE | O_WRONLY | O_CLOEXEC, 0600) : -1;
    free(folder);
    if (reserve >= 0)
        posix_fallocate(reserve, 0, RESERVE_BYTES);
    return reserve;
}

enum log_opening log_file_open(struct log_file *file, const char *path, struct error *error)
{
    *file = (struct log_file){.claim = -1, .reserve = -1};
    enum log_opening opening = claim(file, path, error);
    if (opening == LOG_OPENED)
        opening = check_header(file->claim, path, error);
    if (opening != LOG_OPENED)
        return opening;

    /* To SQLite, relative names such as ":memory:" and "file:x" mean something else. */
    file->path = realpath(path, NULL);
    if (!file->path)
        return refuse(path, strerror(errno), error);
    file->reserve = reserve_space(file->path);
    return connect_to_log(file, path, error);
}

static void release(int *descriptor)
{
    if (*descriptor >= 0)
        close(*descriptor);
    *descriptor = -1;
}

/* A checkpoint that succeeds lets the WAL start over. One that fails uses up all space, so the
 * reserve is given back after it, and no other follows. */
void log_file_make_room(struct log_file *file)
{
    sqlite3_wal_checkpoint(file->sql.database, NULL);
    sqlite3_wal_autocheckpoint(file->sql.database, 0);
    release(&file->reserve);
}

/* Closing any descriptor of a file drops SQLite's locks on it, so the claim goes last. */
void log_file_close(struct log_file *file)
{
    release(&file->reserve);
    sql_close(&file->sql);
    release(&file->claim);
    free(file->path);
    file->path = NULL;
}
