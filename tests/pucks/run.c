#include "run.h"

#include "support/test.h"

struct outcome play(const char *flags)
{
    return succeeded(run_alone(PUCKS, flags_of("--json %s", flags).text));
}

double result(struct outcome outcome, const char *name)
{
    return number_in(outcome, flags_of("results.%s", name).text);
}

/* With --json, the lines come alone on standard error. */
struct story story_of(const char *flags)
{
    struct outcome outcome = play(flags_of("--set narrate=true %s", flags).text);
    return (struct story){.outcome = outcome, .rest = outcome.err};
}

bool read_line(struct story *story)
{
    /* A copy, as sscanf() measures all of its input at each call. */
    char text[256] = {0};
    size_t length = 0;
    for (; *story->rest && *story->rest != '\n' && length + 1 < sizeof text; story->rest++)
        text[length++] = *story->rest;
    if (!*story->rest)
        return false;
    story->rest++;

    struct line *line = &story->line;
    if (sscanf(text, "%lf: %15[a-z-]: puck %d in sector %d at (%lf, %lf) moves (%lf, %lf)",
               &line->time, line->what, &line->puck, &line->sector, &line->position[X],
               &line->position[Y], &line->velocity[X], &line->velocity[Y]) != 8)
        ck_abort_msg("not a line of narrate: %s", text);
    return true;
}

bool read_past_hand_overs(struct story *story)
{
    while (read_line(story))
        if (!is(&story->line, "hand-over"))
            return true;
    return false;
}

bool is(const struct line *line, const char *what)
{
    return strcmp(line->what, what) == 0;
}

void write_scenario(const struct start *starts, size_t count)
{
    FILE *file = fopen("scenario.json", "w");
    ck_assert_ptr_nonnull(file);
    fputs("{\"pucks\": [", file);
    for (size_t i = 0; i < count; i++)
        fprintf(file, "%s{\"position\": [%.17g, %.17g], \"velocity\": [%.17g, %.17g]}\n",
                i ? "," : "", starts[i].x, starts[i].y, starts[i].vx, starts[i].vy);
    fputs("]}", file);
    ck_assert_int_eq(fclose(file), 0);
}

static int sign_of(int number)
{
    return (number > 0) - (number < 0);
}

void write_crush(void)
{
    struct start starts[49];
    size_t count = 0;
    for (int y = -3; y <= 3; y++)
        for (int x = -3; x <= 3; x++)
            starts[count++] = (struct start){10 + 2.5 * x, 10 + 2.5 * y, -sign_of(x), -sign_of(y)};
    write_scenario(starts, count);
}
