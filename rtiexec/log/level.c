#include "log/level.h"

const char *const log_level_names[] = {
    [LOG_OFF] = "off",
    [LOG_SUMMARY] = "summary",
    [LOG_TRACE] = "trace",
    [LOG_PAYLOADS] = "payloads",
    NULL,
};
