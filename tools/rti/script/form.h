/* The arguments of a verb or an event, checked against a form as the manual prints it, such as
 * "OBJECT TAG ATTRIBUTE... [at T]". In a form:
 *
 *     T, L       a time
 *     CAPITALS   any word
 *     on|off     one of these
 *     [X]        may be left out
 *     X...       may be repeated; only the last
 *     [X Y]...   any number of pairs; only the last
 *     [at T]     a timestamp at the end, or [at|stamped T] */
#ifndef SCRIPT_FORM_H
#define SCRIPT_FORM_H

#include "base/error.h"

#include <rti/logical_time.h>

#include <stdbool.h>
#include <stddef.h>

struct arguments {
    char *const *words;
    size_t count;
    rti_time stamp; /* of the final "at T", which form_check() takes off the words */
};

/* The message of a refusal shows the form, after `name`. */
rti_status form_check(const char *name, const char *form, rti_time_type type,
                      struct arguments *arguments, struct error *error);

/* How many words a form needs. */
size_t form_least(const char *form);

/* Reads any number, also one that the library will refuse: one that integer time cannot hold
 * becomes a float time. */
bool form_read_time(rti_time_type type, const char *text, rti_time *time);

#endif
