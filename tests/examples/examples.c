#include "base/array.h"
#include "examples/lines.h"
#include "support/test.h"

#include <signal.h>
#include <unistd.h>

static const char rti[] = BIN_DIR "/rti";
static const char stepped[] = BIN_DIR "/example-stepped";
static const char sentry[] = BIN_DIR "/example-sentry";
static const char poll_loop[] = BIN_DIR "/example-poll-loop";

static const struct example {
    const char *folder;
    struct {
        const char *name;
        const char *command[4];
        const char *output;
    } federates[2];
} examples[] = {
    {SOURCE_DIR "/examples/stepped",
     {{"hare",
       {stepped, "hare", "20"},
       "at 1 s, tortoise is at 0.5 m\n"
       "at 2 s, tortoise is at 1 m\n"
       "at 3 s, tortoise is at 1.5 m\n"
       "at 4 s, tortoise is at 2 m\n"
       "at 5 s, tortoise is at 2.5 m\n"},
      {"tortoise",
       {stepped, "tortoise", "0.5"},
       "at 1 s, hare is at 20 m\n"
       "at 2 s, hare is at 40 m\n"
       "at 3 s, hare is at 60 m\n"
       "at 4 s, hare is at 80 m\n"
       "at 5 s, hare is at 100 m\n"}}},

    /* Each reaches the counter half a minute after entering, and is served for 3 minutes from then
     * or from the last departure, whichever is later. */
    {SOURCE_DIR "/examples/next_message",
     {{"customers",
       {BIN_DIR "/example-customers"},
       "  1.0  the baker enters\n"
       "  2.0  the tailor enters\n"
       "  4.5  the baker leaves\n"
       "  6.0  the smith enters\n"
       "  7.5  the tailor leaves\n"
       " 10.5  the smith leaves\n"
       "240.0  the miller enters\n"
       "243.5  the miller leaves\n"},
      {"teller",
       {BIN_DIR "/example-teller"},
       "  1.5  the baker waits for 0 min\n"
       "  2.5  the tailor waits for 2 min\n"
       "  6.5  the smith waits for 1 min\n"
       "240.5  the miller waits for 0 min\n"}}},

    /* Each is woken at the ten boundaries, and at those of these steps that lie between them. */
    {SOURCE_DIR "/examples/sparse_steps",
     {{"north",
       {sentry, "north", "30"},
       "step 30: makes a round\n"
       "step 47: hears a call\n"
       "step 60: makes a round\n"
       "step 90: makes a round\n"
       "step 92: hears a call\n"
       "woken at 12 of 100 steps\n"},
      {"south",
       {sentry, "south", "45"},
       "step 32: hears a call\n"
       "step 45: makes a round\n"
       "step 62: hears a call\n"
       "step 90: makes a round\n"
       "step 92: hears a call\n"
       "woken at 14 of 100 steps\n"}}},

    {SOURCE_DIR "/examples/poll_loop",
     {{"drum",
       {poll_loop, "drum"},
       "beat 1: heard the flute\n"
       "beat 2: heard the flute\n"
       "beat 3: heard the flute\n"
       "beat 4: heard the flute\n"},
      {"flute",
       {poll_loop, "flute"},
       "beat 1: heard the drum\n"
       "beat 2: heard the drum\n"
       "beat 3: heard the drum\n"
       "beat 4: heard the drum\n"}}},
};

START_TEST(each_example_runs_from_its_federation_file)
{
    const struct example *example = &examples[_i];
    ck_assert_int_eq(symlink(example->folder, "example"), 0);
    struct outcome run = run_command(COMMAND(rti, "run", "example/federation.json"));
    for (int i = 0; i < 2; i++)
        assert_relayed(run, example->federates[i].name, example->federates[i].output);
}
END_TEST

START_TEST(each_example_runs_by_hand)
{
    const struct example *example = &examples[_i];
    struct process rtiexec = start_rtiexec(NULL);
    ck_assert_int_eq(chdir(example->folder), 0);
    struct process second = process_start(example->federates[1].command);
    assert_printed(run_command(example->federates[0].command), example->federates[0].output);
    assert_printed(process_finish(&second, 0), example->federates[1].output);
    ck_assert_int_eq(process_finish(&rtiexec, SIGTERM).status, 0);
}
END_TEST

START_TEST(an_example_in_the_wrong_folder_names_the_fom_that_it_lacks)
{
    struct process rtiexec = start_rtiexec(NULL);
    struct outcome outcome = run_command(COMMAND(stepped, "hare", "20"));
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.err, "cars.xml");
    ck_assert_int_eq(process_finish(&rtiexec, SIGTERM).status, 0);
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_example_runs_from_its_federation_file, 0,
                        ARRAY_LENGTH(examples));
    tcase_add_loop_test(tests, each_example_runs_by_hand, 0, ARRAY_LENGTH(examples));
    tcase_add_test(tests, an_example_in_the_wrong_folder_names_the_fom_that_it_lacks);
}
