/* Prints results, as sentences or as one JSON object. */
#ifndef BENCH_REPORT_H
#define BENCH_REPORT_H

#include "compare.h"

#include <stdbool.h>

/* The start of a JSON object, and a further number in it. Every key and string is a plain word of
 * ours, so nothing is escaped. */
void report_open_object(const struct plan *plan);
void report_field(const char *prefix, const char *key, double value);

void report_run(const struct plan *plan, const struct figures *figures, bool floor, bool json);

void report_comparison(const struct plan *plan, const struct comparison *comparison, bool json);

/* `plan` is that of the soak. */
void report_memory(const struct plan *plan, uint64_t idle_federates, const struct figures *idle,
                   const struct figures *soak, bool json);

#endif
