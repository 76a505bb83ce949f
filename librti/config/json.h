/* The reader of users' JSON files.
 *
 * A file keeps its first error, as "FILE:LINE: KEY: cause". From then on every value reads as
 * absent, so a caller reads all that it wants and checks once:
 *
 *     struct json_file file;
 *     struct json root = json_open(&file, path);
 *     json_check_keys(root, JSON_KEYS("name", "sizes"));
 *     json_get_text(json_required(root, "name"), &name);
 *     JSON_EACH (size, json_member(root, "sizes"))
 *         json_get_integer(size, 1, 100, &last_size);
 *     if (json_failed(&file))
 *         puts(file.error.text);
 *     json_close(&file);
 */
#ifndef CONFIG_JSON_H
#define CONFIG_JSON_H

#include "base/error.h"

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct json_file {
    const char *path;
    char *text;
    struct cJSON *root;
    struct error error; /* its status is RTI_OK until something is wrong */
};

/* A value in a file. It is absent if `node` is NULL, which is no error by itself. */
struct json {
    struct json_file *file;
    const struct cJSON *node;
};

/* Reads the file in any encoding of base/text.h, and returns its top value. Duplicate keys and
 * trailing text are errors. The path must outlive the file, which is to be closed in any case. */
struct json json_open(struct json_file *file, const char *path);

/* The same for a copy of a text in UTF-8. Errors give the name in place of a path. */
struct json json_open_text(struct json_file *file, const char *name, const char *text);

/* Ends the life of every value and text that came from the file. Its error stays. A zeroed file
 * may be closed. */
void json_close(struct json_file *file);

static inline bool json_failed(const struct json_file *file)
{
    return file->error.status != RTI_OK;
}

static inline bool json_present(struct json value)
{
    return value.node && !json_failed(value.file);
}

/* Records an error of the caller's own at a value, unless there is one already. */
void json_fail(struct json value, const char *format, ...) __attribute__((format(printf, 2, 3)));

/* For a key that may hold one of several types. */
bool json_is_text(struct json value);
bool json_is_array(struct json value);
bool json_is_object(struct json value);

/* Objects. Anything else that is present is an error. */

#define JSON_KEYS(...) ((const char *const[]){__VA_ARGS__, NULL})

/* A key that is not in `known`, which ends with NULL, is an error. */
void json_check_keys(struct json object, const char *const *known);

struct json json_member(struct json object, const char *key);

/* The same, but an object that lacks the key is an error. */
struct json json_required(struct json object, const char *key);

/* For an object whose keys the user chooses. */
#define JSON_EACH_MEMBER(member, object)                                       \
    for (struct json member = json_first_member(object); json_present(member); \
         (member) = json_next(member))

struct json json_first_member(struct json object);
const char *json_key(struct json member);

/* Arrays. Anything else that is present is an error, and an absent one is empty. */

#define JSON_EACH(element, array)                                        \
    for (struct json element = json_first(array); json_present(element); \
         (element) = json_next(element))

size_t json_length(struct json array);
struct json json_first(struct json array);
struct json json_next(struct json value);

/* Getters return whether they stored a result. An absent value leaves it as it was, and so does
 * one of the wrong type or range, which is an error. */

bool json_get_text(struct json value, const char **text);

/* Text that is not empty: a name, a path or an address. */
bool json_get_name(struct json value, const char **text);

bool json_get_bool(struct json value, bool *flag);
bool json_get_number(struct json value, double *number);

/* JSON numbers are doubles, so none above this is certain to be what the file says. */
#define JSON_LARGEST_INTEGER ((UINT64_C(1) << 53) - 1)

bool json_get_integer(struct json value, uint64_t least, uint64_t most, uint64_t *integer);

/* Stores the index of the text in `choices`, which ends with NULL. */
bool json_get_choice(struct json value, const char *const *choices, int *index);

#endif
