#include "run.h"

#include "support/test.h"

#include <math.h>

struct outcome play(const char *flags)
{
    return succeeded(run_alone(WARGAME, flags_of("--json %s", flags).text));
}

double result(struct outcome outcome, const char *name)
{
    return number_in(outcome, flags_of("results.%s", name).text);
}

/* With --json, the lines come alone on standard error. */
struct story story_of(const char *flags)
{
    return (struct story){.rest = play(flags_of("--set narrate=true %s", flags).text).err};
}

bool read_line(struct story *story)
{
    /* A copy, as sscanf() measures all of its input at each call. */
    char text[128] = {0};
    size_t length = 0;
    for (; *story->rest && *story->rest != '\n' && length + 1 < sizeof text; story->rest++)
        text[length++] = *story->rest;
    if (!*story->rest)
        return false;
    story->rest++;

    struct line *line = &story->line;
    *line = (struct line){.entity = -1};
    int fields = sscanf(text, "%lf: side %d: %15[a-z]: entity %d %63[^\n]", &line->time,
                        &line->side, line->name, &line->entity, line->text);
    if (fields != (is(line, "turn") ? 3 : 5))
        ck_abort_msg("not a line of narrate: %s", text);
    return true;
}

bool is(const struct line *line, const char *name)
{
    return strcmp(line->name, name) == 0;
}

bool is_event(const struct line *line)
{
    return is(line, "turn") || is(line, "hail") || is(line, "shell");
}

void assert_binomial_at(int line, double count, double trials, double chance)
{
    double mean = trials * chance;
    double bound = 5 * sqrt(mean * (1 - chance));
    ck_assert_msg(fabs(count - mean) <= bound, "line %d: %g is not within %g of %g", line, count,
                  bound, mean);
}
