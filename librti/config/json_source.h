/* Places in the text of a JSON file, which cJSON does not keep. */
#ifndef CONFIG_JSON_SOURCE_H
#define CONFIG_JSON_SOURCE_H

#include <stddef.h>

struct json_fault {
    const char *at; /* NULL for no fault */
    const char *cause;
};

/* In valid text, where the value starts that has `index` others starting before it. For a member
 * of an object, that is at its key. */
const char *json_source_value(const char *text, size_t index);

/* Explains why cJSON gave up at `stop`. */
struct json_fault json_source_explain(const char *text, const char *stop);

/* The first string that cJSON accepts but would not read as it was meant. */
struct json_fault json_source_check_strings(const char *text);

#endif
