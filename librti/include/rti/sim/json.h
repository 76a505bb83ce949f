/* Reading a model's input file, from rti_sim_read_json(), in any usual text encoding.
 *
 * A file keeps its first error, as "FILE:LINE: KEY: cause". From then on every value is absent, so
 * a model reads all that it wants and checks once, with rti_sim_is_refused(). */
#ifndef RTI_SIM_JSON_H
#define RTI_SIM_JSON_H

#include <rti/api.h>

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* A value in a file. It may be absent, which is no error by itself. The fields are the kernel's. */
typedef struct rti_json {
    void *file;
    const void *node;
} rti_json;

typedef enum rti_json_type {
    RTI_JSON_ABSENT = 0,
    RTI_JSON_NULL = 1,
    RTI_JSON_FLAG = 2,
    RTI_JSON_NUMBER = 3,
    RTI_JSON_TEXT = 4,
    RTI_JSON_ARRAY = 5,
    RTI_JSON_OBJECT = 6
} rti_json_type;

RTI_API rti_json_type rti_json_type_of(rti_json value);

/* Records an error of the model's own at a value. */
RTI_API void rti_json_fail(rti_json value, const char *format, ...) RTI_PRINTF(2, 3);

/* Objects. A key that is not in `known`, which ends with NULL, is an error that suggests one. */
RTI_API void rti_json_check_keys(rti_json object, const char *const *known);
RTI_API rti_json rti_json_member(rti_json object, const char *key);
RTI_API rti_json rti_json_required(rti_json object, const char *key);
RTI_API rti_json rti_json_first_member(rti_json object);
RTI_API const char *rti_json_key(rti_json member);

/* Arrays. An absent one is empty. */
RTI_API size_t rti_json_length(rti_json array);
RTI_API rti_json rti_json_first(rti_json array);

/* The next element or member; absent after the last. */
RTI_API rti_json rti_json_next(rti_json value);

#define RTI_JSON_EACH(element, array)                                         \
    for (rti_json element = rti_json_first(array); rti_json_type_of(element); \
         (element) = rti_json_next(element))

/* These return whether they stored a result. An absent value leaves it as it was, and so does one
 * of the wrong type or range, which is an error. */
RTI_API bool rti_json_number(rti_json value, double least, double most, double *number);
RTI_API bool rti_json_integer(rti_json value, int64_t least, int64_t most, int64_t *integer);
RTI_API bool rti_json_flag(rti_json value, bool *flag);
RTI_API bool rti_json_text(rti_json value, const char **text);
/* Stores the index of the text in `choices`, which ends with NULL. */
RTI_API bool rti_json_choice(rti_json value, const char *const *choices, int *index);
/* The same for names that the file itself has given to things, such as those of a "resource". The
 * error says that there is no such thing, and suggests one. */
RTI_API bool rti_json_name(rti_json value, const char *thing, const char *const *names,
                           uint32_t *index);

#endif
