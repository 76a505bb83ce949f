#include "battle/run.h"

#include "support/test.h"

enum { MOST_WORDS = 24 };

const char battle[] = BIN_DIR "/battle";

static const char *run_battle(int sectors, const char *first_flag, const char *const *flags)
{
    char setting[32];
    snprintf(setting, sizeof setting, "sectors=%d", sectors);
    const char *command[MOST_WORDS] = {battle, "--set", setting, first_flag};
    for (int count = 4; *flags; flags++) {
        ck_assert_int_lt(count + 1, MOST_WORDS);
        command[count++] = *flags;
    }
    struct outcome outcome = run_command(command);
    ck_assert_msg(outcome.status == 0, "with %s: %.2000s", setting, outcome.err);
    return outcome.out;
}

const cJSON *battle_report(int sectors, const char *const *flags)
{
    static cJSON *report;
    cJSON_Delete(report);
    const char *text = run_battle(sectors, "--json", flags);
    report = cJSON_Parse(text);
    ck_assert_msg(report != NULL, "this is not JSON: %.2000s", text);
    return report;
}

double figure(const cJSON *report, const char *group, const char *name)
{
    const cJSON *number = cJSON_GetObjectItem(cJSON_GetObjectItem(report, group), name);
    ck_assert_msg(cJSON_IsNumber(number), "the report has no %s.%s", group, name);
    return number->valuedouble;
}

const char *battle_narration(int sectors, const char *scenario)
{
    char setting[1024];
    snprintf(setting, sizeof setting, "scenario=%s", scenario);
    return run_battle(sectors, "--set", COMMAND("narrate=true", "--set", setting));
}
