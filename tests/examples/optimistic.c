/* The optimistic example, against the same model run in the order of time. */
#include "examples/lines.h"
#include "support/test.h"

#include <signal.h>
#include <stdbool.h>
#include <unistd.h>

#define FOLDER SOURCE_DIR "/examples/optimistic"

enum { PERIOD = 10, LAST_GIFT = 30 };

struct giver {
    int first;
    int purse;
    int given; /* on the day before */
    char output[400];
};

static void note(struct giver *giver, int day, const char *verb, int coins)
{
    size_t length = strlen(giver->output);
    snprintf(giver->output + length, sizeof giver->output - length, "day %2d: %s %d, has %d\n", day,
             verb, coins, giver->purse);
}

static bool gives_on(const struct giver *giver, int day)
{
    return day >= giver->first && day <= LAST_GIFT && (day - giver->first) % PERIOD == 0;
}

static void run_in_order(struct giver givers[2])
{
    for (int day = 1; day <= LAST_GIFT + 1; day++) {
        const int arriving[] = {givers[1].given, givers[0].given};
        for (int i = 0; i < 2; i++) {
            struct giver *giver = &givers[i];
            giver->given = gives_on(giver, day) ? giver->purse / 2 : 0;
            giver->purse -= giver->given;
            if (gives_on(giver, day))
                note(giver, day, "gives", giver->given);
            giver->purse += arriving[i];
            if (gives_on(&givers[1 - i], day - 1))
                note(giver, day, "gets", arriving[i]);
        }
    }
}

static struct outcome run_federation_file(void)
{
    static const char rti[] = BIN_DIR "/rti";
    ck_assert_int_eq(symlink(FOLDER, "example"), 0);
    return run_command(COMMAND(rti, "run", "example/federation.json", "--log", "gifts.db"));
}

START_TEST(its_federation_file_gives_the_sequential_result)
{
    struct giver givers[] = {{.first = 10, .purse = 100}, {.first = 5, .purse = 100}};
    run_in_order(givers);
    struct outcome run = run_federation_file();
    assert_relayed(run, "ann", givers[0].output);
    assert_relayed(run, "bob", givers[1].output);
}
END_TEST

/* Both have sent all three gifts when the other's first one arrives. That undoes all of Ann's, and
 * the last two of Bob's. He has had her first by then, so its retraction undoes his work again. */
START_TEST(it_rolls_back_and_retracts_under_any_schedule)
{
    struct outcome run = run_federation_file();
    ck_assert_int_eq(run.status, 0);
    assert_contains(run.err, "[ann] (rolls back to day 6 for a straggler)\n");
    assert_contains(run.err, "[bob] (rolls back to day 11 for a straggler)\n");
    assert_contains(run.err, "[bob] (rolls back to day 11 for a retraction)\n");
    assert_log("gifts.db", "SELECT DISTINCT sender, time FROM messages WHERE retracted ORDER BY 2",
               "ann|11\nbob|16\nann|21\nbob|26\nann|31\n");
    assert_log("gifts.db", "SELECT max(time) FROM gvt", "40\n");
}
END_TEST

static struct process start_giver(const char *name, int first)
{
    static const char program[] = BIN_DIR "/example-giver";
    char day[16];
    snprintf(day, sizeof day, "%d", first);
    return process_start(COMMAND(program, name, day));
}

/* Bob's first day goes from 1 to 10. So there are gifts that cross, and gifts on the day of an
 * arrival. */
START_TEST(any_first_day_gives_the_sequential_result)
{
    struct giver givers[] = {{.first = 2, .purse = 100}, {.first = _i, .purse = 100}};
    run_in_order(givers);
    struct process rtiexec = start_rtiexec(NULL);
    ck_assert_int_eq(chdir(FOLDER), 0);
    struct process ann = start_giver("ann", givers[0].first);
    struct process bob = start_giver("bob", givers[1].first);
    assert_printed(process_finish(&ann, 0), givers[0].output);
    assert_printed(process_finish(&bob, 0), givers[1].output);
    ck_assert_int_eq(process_finish(&rtiexec, SIGTERM).status, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, its_federation_file_gives_the_sequential_result);
    tcase_add_test(tests, it_rolls_back_and_retracts_under_any_schedule);
    tcase_add_loop_test(tests, any_first_day_gives_the_sequential_result, 1, PERIOD + 1);
}
