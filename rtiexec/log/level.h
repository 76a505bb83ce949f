/* The names of the log levels, as flags and files spell them. */
#ifndef LOG_LEVEL_H
#define LOG_LEVEL_H

#include "core/record.h"

/* Indexed by enum log_level and ended by NULL, so it serves as a list of choices. */
extern const char *const log_level_names[];

#endif
