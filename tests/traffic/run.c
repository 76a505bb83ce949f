#include "run.h"

#include "support/scratch.h"
#include "support/test.h"

#include <inttypes.h>
#include <math.h>
#include <stdarg.h>

const char *profile(const char *format, ...)
{
    char text[2048];
    va_list arguments;
    va_start(arguments, format);
    int length = vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    ck_assert_int_lt(length, sizeof text);
    for (char *quote = text; (quote = strchr(quote, '\''));)
        *quote = '"';
    write_file("profile.json", text);
    return "--set profile=profile.json";
}

struct outcome play(const char *flags)
{
    return succeeded(run_alone(TRAFFIC, flags_of("--json --set unit_us=0 %s", flags).text));
}

double result(struct outcome outcome, const char *name)
{
    return number_in(outcome, flags_of("results.%s", name).text);
}

double events_of(struct outcome outcome, const char *kind)
{
    return number_in(outcome, flags_of("event_kinds.%s", kind).text);
}

/* With --json, the lines come alone on standard error. */
struct story story_of(const char *flags)
{
    return (struct story){.rest = play(flags_of("--set narrate=true %s", flags).text).err};
}

bool read_line(struct story *story, const char *kind)
{
    struct line *line = &story->line;
    while (*story->rest) {
        /* A copy, as sscanf() measures all of its input at each call. */
        char text[160] = {0};
        for (size_t i = 0; *story->rest && *story->rest != '\n' && i + 1 < sizeof text; i++)
            text[i] = *story->rest++;
        story->rest += *story->rest == '\n';
        if (sscanf(text, "%lf: process %d: %19s from %d, work %lf, value %" SCNx64, &line->time,
                   &line->process, line->kind, &line->source, &line->work, &line->value) != 6)
            ck_abort_msg("not a line of narrate: %s", text);
        if (!kind || strcmp(line->kind, kind) == 0)
            return true;
    }
    return false;
}

void assert_likely_at(int line, double value, double mean, double variance)
{
    double bound = 5 * sqrt(variance);
    ck_assert_msg(fabs(value - mean) <= bound, "line %d: %g is not within %g of %g", line, value,
                  bound, mean);
}
