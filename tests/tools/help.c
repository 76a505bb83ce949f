/* Help, version and wrong calls of the rti command. */
#include "rti_command.h"

#include <rti/version.h>

static const char *const commands[] = {"bench", "fom", "pace", "run", "script"};
static const char version[] = "rti (Escapement) " RTI_VERSION "\n";

START_TEST(each_command_is_listed_and_has_help_and_a_version)
{
    const char *command = commands[_i];
    char text[100];
    snprintf(text, sizeof text, "\n  %s ", command);
    assert_contains(run_expecting(0, RTI("--help")).out, text);

    struct outcome help = run_expecting(0, RTI(command, "--help"));
    snprintf(text, sizeof text, "Usage: rti %s ", command);
    assert_contains(help.out, text);
    ck_assert_str_eq(help.err, "");
    ck_assert_str_eq(run_expecting(0, RTI("help", command)).out, help.out);
    ck_assert_str_eq(run_expecting(0, RTI(command, "--version")).out, version);
}
END_TEST

START_TEST(rti_itself_has_a_version)
{
    ck_assert_str_eq(run_expecting(0, RTI("--version")).out, version);
}
END_TEST

static const struct {
    const char *words[6];
    const char *message;
} wrong_calls[] = {
    {{NULL}, "Usage: rti COMMAND"},
    {{"scirpt"}, "no command 'scirpt'; did you mean 'script'?"},
    {{"--verson"}, "no option '--verson'; did you mean '--version'?"},
    {{"help", "nothing"}, "no command 'nothing'"},
    {{"run"}, "missing MODEL or FEDERATION.json"},
    {{"run", "a.json", "b.json"}, "unexpected argument 'b.json'"},
    {{"run", "a.json", "--fom=a.xml", "b.xml"}, "give --fom once for each module"},
    {{"run", "a.json", "--fom"}, "--fom needs a value"},
    {{"run", "a.json", "--lgo", "a.db"}, "did you mean '--log'?"},
    {{"run", "a.json", "--log-level", "all"}, "off, summary, trace or payloads"},
    {{"run", "a.json", "--realtime", "0"}, "--realtime must be a finite number above 0, not '0'"},
    {{"run", "a.json", "--realtime", "-2"}, "above 0, not '-2'"},
    {{"run", "--realtime", "nan", "torus"}, "above 0, not 'nan'"},
    {{"run", "torus", "--realtime=inf"}, "above 0, not 'inf'"},
    {{"run", "torus", "--realtime", "1x"}, "above 0, not '1x'"},
    {{"pace", "ratio", "0"}, "the ratio must be a finite number above 0, not '0'"},
    {{"pace", "-1"}, "the ratio must be a finite number above 0, not '-1'"},
    {{"pace", "ratio", "fast"}, "above 0, not 'fast'"},
    {{"pace", "step", "-0.5"}, "the step must be a finite number above 0, not '-0.5'"},
    {{"pace", "step"}, "'step' needs a number"},
    {{"pace", "puase"}, "did you mean 'pause'?"},
    {{"pace", "pause", "2"}, "unexpected argument '2'"},
    {{"pace", "--address", "pigeon://loft"}, "pigeon://loft"},
    {{"script"}, "missing FILE"},
    {{"script", "a.rtis", "--log-level", "trase"}, "did you mean 'trace'?"},
    {{"script", "a.rtis", "--address", "unix://a.sock", "--log", "a.db"}, "keeps its own log"},
    {{"script", "a.rtis", "--address", "pigeon://loft"}, "pigeon://loft"},
};

START_TEST(a_wrong_call_is_explained_and_exits_with_2)
{
    const char *const *words = wrong_calls[_i].words;
    struct outcome outcome =
        run_expecting(2, RTI(words[0], words[1], words[2], words[3], words[4], words[5]));
    assert_contains(outcome.err, wrong_calls[_i].message);
    ck_assert_str_eq(outcome.out, "");
}
END_TEST

START_TEST(output_that_cannot_be_written_is_a_failure)
{
    const char *call = _i ? "\"$0\" --help >/dev/full" : "\"$0\" --help >&-";
    assert_contains(run_expecting(1, COMMAND("sh", "-c", call, rti_path)).err,
                    "cannot write the output");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_command_is_listed_and_has_help_and_a_version, 0,
                        ARRAY_LENGTH(commands));
    tcase_add_test(tests, rti_itself_has_a_version);
    tcase_add_loop_test(tests, a_wrong_call_is_explained_and_exits_with_2, 0,
                        ARRAY_LENGTH(wrong_calls));
    tcase_add_loop_test(tests, output_that_cannot_be_written_is_a_failure, 0, 2);
}
