/* Command lines, read from a table that also gives the text of --help.
 *
 *     uint64_t count = 1000;
 *     struct words files = {0};
 *     const struct flag flags[] = {
 *         {"--count", "K", "how many steps", .integer = &count, .least = 1},
 *         {0},
 *     };
 *     const struct command_line line = {
 *         .name = "rti walk", .usage = "[OPTION]... FILE...", .summary = "Walks.",
 *         .flags = flags, .operands = &files, .least_operands = 1, .operand_name = "FILE"};
 *     int status;
 *     if (!arguments_parse(&line, argc, argv, &status))
 *         return status;
 *     ...
 *     arguments_free(&line);
 */
#ifndef CONFIG_ARGUMENTS_H
#define CONFIG_ARGUMENTS_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Beside EXIT_SUCCESS and EXIT_FAILURE. */
enum { EXIT_WRONG_CALL = 2 };

/* The words point into argv, and a NULL follows the last. Zeroed, the list is empty. */
struct words {
    const char **items;
    size_t count;
    size_t capacity;
};

/* One of the six destinations is set. It keeps its value unless the flag is given, and unless it
 * is a list, the last value given wins. */
struct flag {
    const char *name;       /* with its dashes */
    const char *value_name; /* for the help, such as "FILE"; NULL with `on` */
    const char *help;

    bool *on;
    const char **text;
    struct words *list;
    uint64_t *integer;
    double *positive;
    int *choice; /* receives an index into `choices` */

    uint64_t least;             /* of `integer` */
    uint64_t most;              /* of `integer`; 0 for no bound */
    const char *const *choices; /* ends with NULL; the help lists them */
};

struct command_line {
    const char *name;         /* such as "rti fom check" */
    const char *usage;        /* what follows the name */
    const char *summary;      /* the help above the flags */
    const char *notes;        /* the help below them, or NULL */
    const struct flag *flags; /* ends with {0}, or is NULL; --help and --version are implied */

    struct words *operands; /* NULL if the command takes none */
    const char *operand_name;
    size_t least_operands;
    size_t most_operands; /* 0 for no bound */
};

/* Reads argv[1] onwards. Returns true if the command should run. Otherwise it has printed the help,
 * the version or an error, nothing is left to free, and `*status` is the exit status. */
bool arguments_parse(const struct command_line *line, int argc, char *const *argv, int *status);

/* Reads a finite number above 0, or refuses it as `what`. Returns 0 or EXIT_WRONG_CALL. */
int arguments_read_positive(const struct command_line *line, const char *what, const char *text,
                            double *number);

/* Prints the lines that the help has for those flags. */
void arguments_print_flags(const struct flag *flags);

/* Frees the operands and every list. */
void arguments_free(const struct command_line *line);

/* Reports a wrong call that the table cannot express. Returns EXIT_WRONG_CALL. */
int arguments_refuse(const struct command_line *line, const char *format, ...)
    __attribute__((format(printf, 2, 3)));

#endif
