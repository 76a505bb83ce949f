#include "log/rows.h"

#include "log/batch.h"

#include <stdlib.h>

/* More than the classes and members of any real FOM. It bounds memory when names keep coming. */
enum { MOST_CACHED_NAMES = 8192 };

/* The columns and cells with which the row of every event starts. */
#define EVENT_COLUMNS "seq, at, federation, federate, "
#define EVENT_CELLS(event) (event)->seq, (event)->at, (event)->federation, (event)->federate

struct event {
    struct cell seq;
    struct cell at;
    struct cell federation;
    struct cell federate;
};

static const struct {
    const char *name;
    const char *columns;
} tables[TABLE_COUNT] = {
    [TABLE_RESULTS] = {"stored_results", EVENT_COLUMNS "time, name, value"},
    [TABLE_ADVANCES] = {"stored_advances",
                        EVENT_COLUMNS "kind, requested, granted, waited_us, held_by, local"},
    [TABLE_MESSAGES] = {"stored_messages",
                        EVENT_COLUMNS "id, kind, class, object, time, timestamp_order, bytes"},
    [TABLE_DELIVERIES] = {"stored_deliveries", EVENT_COLUMNS "message, time, timestamp_order"},
    [TABLE_RETRACTIONS] = {"stored_retractions", EVENT_COLUMNS "message"},
    [TABLE_SERVICES] = {"stored_services",
                        EVENT_COLUMNS "service, subject, detail, time, lookahead"},
    [TABLE_SUPERSTEPS] = {"stored_supersteps",
                          "seq, at, federation, start, length, technique, start_time, end_time, "
                          "federates, coverage"},
    [TABLE_GVT] = {"stored_gvt", "seq, at, federation, time"},
    [TABLE_PAYLOADS] = {"stored_payloads", "message, tag, first_value, last_value"},
    [TABLE_VALUES] = {"stored_values", "id, name, value"},
};

static const char *const statements[STATEMENT_COUNT] = {
    [ADD_FEDERATION] = "INSERT INTO stored_federations (created_seq, created_at, id, run, name,"
                       " time_type) VALUES (?, ?, ?, ?, ?, ?)",
    [END_FEDERATION] = "UPDATE stored_federations SET destroyed_seq = ?, destroyed_at = ?"
                       " WHERE id = ?",
    [ADD_FEDERATE] = "INSERT INTO stored_federates (joined_seq, joined_at, federation, handle,"
                     " name, type) VALUES (?, ?, ?, ?, ?, ?)",
    [END_FEDERATE] = "UPDATE stored_federates SET left_reason = ?, left_seq = ?, left_at = ?"
                     " WHERE federation = ? AND handle = ?",
    [ADD_NAME] = "INSERT OR IGNORE INTO stored_names (name) VALUES (?)",
    [FIND_NAME] = "SELECT id FROM stored_names WHERE name = ?",
};

static uint64_t monotonic_epoch_us(void)
{
    struct timespec date;
    clock_gettime(CLOCK_REALTIME, &date);
    uint64_t date_ns = (uint64_t)date.tv_sec * SECOND + (uint64_t)date.tv_nsec;
    return date_ns / MICROSECOND - clock_now() / MICROSECOND;
}

void rows_prepare(struct rows *rows, struct sql *sql, uint64_t run, enum log_level level)
{
    rows->sql = sql;
    rows->run = run;
    rows->with_payloads = level == LOG_PAYLOADS;
    rows->epoch_us = monotonic_epoch_us();
    rows->earlier_federations =
        sql_run_once(sql, "SELECT max(id) FROM stored_federations", NULL, 0);
    rows->earlier_messages = sql_run_once(sql, "SELECT max(id) FROM stored_messages", NULL, 0);
    rows->last_value = sql_run_once(sql, "SELECT max(id) FROM stored_values", NULL, 0);
    rows->names = (struct map){0};
    for (size_t i = 0; i < STATEMENT_COUNT; i++)
        rows->statements[i] = sql_prepare(sql, statements[i]);
    for (size_t i = 0; i < TABLE_COUNT; i++)
        inserter_prepare(sql, &rows->tables[i], tables[i].name, tables[i].columns);
}

struct cell rows_date(const struct rows *rows, instant at)
{
    return cell_integer(rows->epoch_us + at / MICROSECOND);
}

static uint64_t run(struct rows *rows, enum row_statement statement, const struct cell *cells,
                    size_t count)
{
    return sql_run(rows->sql, rows->statements[statement], cells, count);
}

static void insert(struct rows *rows, enum row_table table, const struct cell *row, size_t count)
{
    inserter_add(rows->sql, &rows->tables[table], row, count);
}

struct cached_name {
    uint64_t id;
    char text[];
};

/* Without memory, the name is merely looked up again next time. */
static void cache_name(struct map *names, const char *name, uint64_t id)
{
    if (names->count >= MOST_CACHED_NAMES)
        map_free_with_values(names);
    size_t size = strlen(name) + 1;
    struct cached_name *cached = malloc(sizeof *cached + size);
    if (!cached)
        return;
    cached->id = id;
    memcpy(cached->text, name, size);
    if (!map_put_name(names, cached->text, cached))
        free(cached);
}

static struct cell name_id(struct rows *rows, const char *name)
{
    const struct cached_name *cached = map_get_name(&rows->names, name);
    if (cached)
        return cell_integer(cached->id);
    run(rows, ADD_NAME, CELLS(cell_text(name)));
    uint64_t id = run(rows, FIND_NAME, CELLS(cell_text(name)));
    cache_name(&rows->names, name, id);
    return cell_integer(id);
}

static struct cell message_id(const struct rows *rows, uint64_t id)
{
    return cell_integer(rows->earlier_messages + id);
}

static struct cell is_timestamp_order(rti_order order)
{
    return cell_integer(order == RTI_ORDER_TIMESTAMP);
}

static void add_result(struct rows *rows, const struct event *event,
                       const struct result_record *result)
{
    insert(rows, TABLE_RESULTS,
           CELLS(EVENT_CELLS(event), cell_time(result->time), name_id(rows, result->name),
                 cell_real(result->value)));
}

static void add_advance(struct rows *rows, const struct event *event,
                        const struct advance_record *advance)
{
    uint64_t held_by = advance->hold ? -(uint64_t)advance->hold : advance->held_by;
    insert(rows, TABLE_ADVANCES,
           CELLS(EVENT_CELLS(event), name_id(rows, advance->kind), cell_time(advance->requested),
                 cell_time(advance->granted), cell_integer(advance->waited_us),
                 cell_integer(held_by), cell_integer(advance->local)));
}

static void add_payload(struct rows *rows, const struct message_record *message)
{
    uint64_t first_value = rows->last_value + 1;
    struct wire_reader values = wire_read(message->values);
    for (struct named_value value; batch_next_value(&values, &value);) {
        struct cell id = cell_integer(++rows->last_value);
        insert(rows, TABLE_VALUES, CELLS(id, name_id(rows, value.name), cell_blob(value.data)));
    }
    insert(rows, TABLE_PAYLOADS,
           CELLS(message_id(rows, message->id), cell_blob(message->tag), cell_integer(first_value),
                 cell_integer(rows->last_value)));
}

static void add_message(struct rows *rows, const struct event *event,
                        const struct message_record *message)
{
    struct cell kind = name_id(rows, message->kind);
    insert(rows, TABLE_MESSAGES,
           CELLS(EVENT_CELLS(event), message_id(rows, message->id), kind,
                 name_id(rows, message->class_name), cell_text(message->object),
                 cell_time(message->time), is_timestamp_order(message->order),
                 cell_integer(message->bytes)));
    if (rows->with_payloads)
        add_payload(rows, message);
}

static void add_delivery(struct rows *rows, const struct event *event,
                         const struct delivery_record *delivery)
{
    insert(rows, TABLE_DELIVERIES,
           CELLS(EVENT_CELLS(event), message_id(rows, delivery->message), cell_time(delivery->time),
                 is_timestamp_order(delivery->order)));
}

static void add_service(struct rows *rows, const struct event *event,
                        const struct service_record *service)
{
    insert(rows, TABLE_SERVICES,
           CELLS(EVENT_CELLS(event), name_id(rows, service->name), cell_text(service->subject),
                 cell_text(service->detail), cell_time(service->time),
                 cell_time(service->lookahead)));
}

static void add_superstep(struct rows *rows, const struct event *event,
                          const struct superstep_record *superstep)
{
    insert(rows, TABLE_SUPERSTEPS,
           CELLS(event->seq, event->at, event->federation, cell_integer(superstep->start),
                 cell_integer(superstep->length), name_id(rows, superstep->technique),
                 cell_time(superstep->start_time), cell_time(superstep->end_time),
                 cell_integer(superstep->federates), cell_real(superstep->coverage)));
}

static void add_federation(struct rows *rows, const struct event *event,
                           const struct record *record)
{
    const char *time_type = record->time_type == RTI_TIME_INTEGER ? "integer" : "float";
    run(rows, ADD_FEDERATION,
        CELLS(event->seq, event->at, event->federation, cell_integer(rows->run),
              cell_text(record->name), cell_text(time_type)));
}

void rows_add(struct rows *rows, const struct record *record, uint64_t seq)
{
    const struct event *event = &(struct event){
        .seq = cell_integer(seq),
        .at = rows_date(rows, record->at),
        .federation = cell_integer(rows->earlier_federations + record->federation),
        .federate = cell_integer(record->federate),
    };
    switch (record->kind) {
    case RECORD_CREATED:
        add_federation(rows, event, record);
        break;
    case RECORD_DESTROYED:
        run(rows, END_FEDERATION, CELLS(event->seq, event->at, event->federation));
        break;
    case RECORD_JOINED:
        run(rows, ADD_FEDERATE,
            CELLS(EVENT_CELLS(event), cell_text(record->name), cell_text(record->type)));
        break;
    case RECORD_LEFT:
        run(rows, END_FEDERATE,
            CELLS(cell_text(record->lost ? "lost" : "resigned"), EVENT_CELLS(event)));
        break;
    case RECORD_RESULT:
        add_result(rows, event, &record->result);
        break;
    case RECORD_ADVANCE:
        add_advance(rows, event, &record->advance);
        break;
    case RECORD_MESSAGE:
        add_message(rows, event, &record->message);
        break;
    case RECORD_DELIVERY:
        add_delivery(rows, event, &record->delivery);
        break;
    case RECORD_RETRACTED:
        insert(rows, TABLE_RETRACTIONS,
               CELLS(EVENT_CELLS(event), message_id(rows, record->message.id)));
        break;
    case RECORD_SUPERSTEP:
        add_superstep(rows, event, &record->superstep);
        break;
    case RECORD_GVT:
        insert(rows, TABLE_GVT,
               CELLS(event->seq, event->at, event->federation, cell_time(record->gvt)));
        break;
    case RECORD_SERVICE:
        add_service(rows, event, &record->service);
        break;
    }
}

void rows_flush(struct rows *rows)
{
    for (size_t i = 0; i < TABLE_COUNT; i++)
        inserter_flush(rows->sql, &rows->tables[i]);
}

void rows_free(struct rows *rows)
{
    map_free_with_values(&rows->names);
}
