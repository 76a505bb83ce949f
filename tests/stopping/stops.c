#include "stops.h"

#include "support/test.h"

enum { MOST_WORDS = 64 };

const char *const methods[METHODS] = {"sequential",
                                      "conservative",
                                      "null-blocked",
                                      "null-eager",
                                      "stepped",
                                      "superstep",
                                      "paced --set latency_ms=0.05",
                                      "predicted",
                                      "timewarp",
                                      "timewarp-lazy",
                                      "timewarp-lazy-rollback",
                                      "timewarp-reevaluate",
                                      "risk-free"};

struct flags way_of(int way)
{
    if (way == 0)
        return (struct flags){""};
    return flags_of("--federates 2 --sync %s --combine %s", methods[(way + 1) / 2],
                    way % 2 ? "federate" : "central");
}

struct outcome run_with(const char *program, const char *const *words, const char *flags)
{
    static const char rti[] = BIN_DIR "/rti";
    const char *command[MOST_WORDS + 1] = {rti, "run", program, "--json"};
    size_t count = 4;
    while (*words)
        command[count++] = *words++;
    struct flags copy = flags_of("%s", flags);
    char *rest = copy.text;
    for (char *word; (word = strtok_r(rest, " ", &rest)); command[count++] = word)
        ck_assert_uint_lt(count, MOST_WORDS);
    struct outcome outcome = run_command(strstr(flags, "--federates") ? command : command + 2);
    without_late_warning(outcome.err);
    return outcome;
}

struct outcome run_until(const char *program, const char *condition, const char *flags)
{
    return run_with(program, COMMAND("--stop", condition), flags);
}

bool is_ended_by(struct outcome outcome, const char *cause)
{
    static const char key[] = "\"ended_by\":";
    const char *at = strstr(succeeded(outcome).out, key);
    return at && strncmp(strchr(at + strlen(key), '"') + 1, cause, strlen(cause)) == 0;
}

void assert_same_end(struct outcome one, struct outcome other)
{
    ck_assert_msg(strcmp(digest_in(one).text, digest_in(other).text) == 0 &&
                      number_in(one, "end_time") == number_in(other, "end_time") &&
                      number_in(one, "events") == number_in(other, "events"),
                  "%.700s\ndiffers from\n%.700s", one.out, other.out);
}
