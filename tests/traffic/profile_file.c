/* The errors of a profile: each names the file, the line and the key. */
#include "base/array.h"
#include "run.h"
#include "support/test.h"

static const char *const good_lines[] = {
    "{",
    "'delay': 2,",
    "'groups': [",
    "{'name': 'servers', 'count': 2}, {",
    "'name': 'clients',",
    "'to': 'servers',",
    "'interval': 10,",
    "'messages': 3,",
    "'about': 'a line for further keys'",
    "}]",
    "}",
};

/* One line, counted from 1, is replaced. */
static const struct fault {
    size_t line;
    const char *text;
    const char *place;
    const char *cause;
} faults[] = {
    {2, "'dealy': 2,", "2: dealy: ", "did you mean 'delay'?"},
    {2, "'delay': -1,", "2: delay: ", "at least 0, not -1"},
    {2, "'until': 'noon',", "2: until: ", "must be a number"},
    {2, "'delay': 2", "2: ", "not valid JSON"},
    {4, "7, {", "4: groups[0]: ", "must be an object"},
    {4, "{'name': 'servers', 'count': 0}, {", "4: groups[0].count: ", "at least 1, not 0"},
    {4, "{'name': 'servers', 'count': 1e6}, {", "4: groups[1]: ", "the limit is 1000000"},
    {4, "{'name': 'servers', 'interval': 1}, {", "4: groups[0].interval: ", "give it 'to'"},
    {4, "{'name': 'servers', 'work': {'send': 1}}, {", "4: groups[0].work.send: ", "give it 'to'"},
    {5, "", "4: groups[1]: ", "'name' is missing"},
    {5, "'name': '',", "5: groups[1].name: ", "must not be empty"},
    {5, "'name': 'servers',", "5: groups[1].name: ", "an earlier group is named 'servers'"},
    {6, "'to': 'server',", "6: groups[1].to: ", "'server'; the profile has 'servers', 'clients'"},
    {6, "'to': 0,", "6: groups[1].to: ", "must be text"},
    {6, "'to': [],", "6: groups[1].to: ", "at least one group"},
    {6, "'to': ['servers',\n'servers'],", "7: groups[1].to[1]: ", "twice"},
    {6, "'to': 'clients',", "6: groups[1].to: ", "no other process"},
    {7, "", "4: groups[1]: ", "'interval' is missing"},
    {7, "'interval': -1,", "7: groups[1].interval: ", "at least 0, not -1"},
    {7, "'interval': '10',", "7: groups[1].interval: ", "must be a number"},
    {7, "'interval': [0, 9],", "7: groups[1].interval: ", "such as {\"uniform\""},
    {7, "'interval': {},", "7: groups[1].interval: ", "just one distribution"},
    {7, "'interval': {'poisson': 1, 'constant': 1},", "7: groups[1].interval: ", "just one"},
    {7, "'interval': {'poison': 1},", "7: groups[1].interval.poison: ", "mean 'poisson'?"},
    {7, "'interval': {'poisson': -1},", "7: groups[1].interval.poisson: ", "at least 0"},
    {7, "'interval': {'uniform': [1]},", "7: groups[1].interval.uniform: ", "[least, most]"},
    {7, "'interval': {'uniform': [2, 1]},", "7: groups[1].interval.uniform: ", "lesser end first"},
    {7, "'interval': {'uniform': [-1, 1]},", "7: groups[1].interval.uniform[0]: ", "at least 0"},
    {7, "'interval': {'normal': [5, 1]},", "7: groups[1].interval.normal: ", "\"deviation\""},
    {7, "'interval': {'normal': {'mean': 5}},", "7: groups[1].interval.normal: ", "'deviation'"},
    {8, "", "4: groups[1]: ", "would send for ever"},
    {8, "'messages': 1.5,", "8: groups[1].messages: ", "whole number, not 1.5"},
    {9, "'stager': 1", "9: groups[1].stager: ", "did you mean 'stagger'?"},
    {9, "'about': 1", "9: groups[1].about: ", "must be text"},
    {9, "'pick': 2", "9: groups[1].pick: ", "are 0 to 1"},
    {9, "'pick': {'uniform': [-1, 1]}", "9: groups[1].pick: ", "are 0 to 1"},
    {9, "'offset': 0.5", "9: groups[1].offset: ", "whole number"},
    {9, "'pick': 0, 'offset': 0", "9: groups[1].offset: ", "not both"},
    {9, "'burst': {'messages': 2}", "9: groups[1].burst: ", "'pause' is missing"},
    {9, "'burst': {'messages': 0, 'pause': 1}", "9: groups[1].burst.messages: ", "at least 1"},
    {9, "'replies': true", "9: groups[1].replies: ", "wait"},
    {9, "'shares': {'local': 0.5}", "9: groups[1].shares: ", "add up to 1, not 0.5"},
    {9, "'shares': {'local': 100}", "9: groups[1].shares.local: ", "at most 1, not 100"},
    {9, "'shares': {'readonly': 1}", "9: groups[1].shares.readonly: ", "mean 'read_only'?"},
    {9, "'recovered': 80", "9: groups[1].recovered: ", "at most 1, not 80"},
    {9, "'work': 10", "9: groups[1].work: ", "which events"},
    {9, "'work': {'recieve': 1}", "9: groups[1].work.recieve: ", "did you mean 'receive'?"},
    {9, "'work': {'reply': 1}", "9: groups[1].work.reply: ", "gets no replies"},
    {9, "'state_bytes': 1e9", "9: groups[1].state_bytes: ", "at most 16777216"},
    {9, "'federates': 1", "9: groups[1].federates: ", "must be an array"},
    {9, "'federates': []", "9: groups[1].federates: ", "at least one"},
    {9, "'federates': [0, 1]", "9: groups[1].federates: ", "the group's count is 1"},
    {9, "'federates': [-1]", "9: groups[1].federates[0]: ", "at least 0"},
};

static const char *profile_with(size_t line, const char *replacement)
{
    char text[1024];
    size_t length = 0;
    for (size_t i = 0; i < ARRAY_LENGTH(good_lines); i++)
        length += (size_t)snprintf(text + length, sizeof text - length, "%s\n",
                                   i + 1 == line ? replacement : good_lines[i]);
    return profile("%s", text);
}

static void assert_refused(const char *flag, const char *place, const char *cause)
{
    struct outcome outcome = run_alone(TRAFFIC, flag);
    ck_assert_int_eq(outcome.status, 1);
    ck_assert_str_eq(outcome.out, "");
    assert_contains(outcome.err, flags_of("profile.json:%s", place).text);
    assert_contains(outcome.err, cause);
}

START_TEST(the_file_without_a_fault_is_read)
{
    ck_assert_double_eq(result(play(profile_with(0, "")), "messages"), 3);
}
END_TEST

START_TEST(a_fault_is_named_with_its_line_and_key)
{
    const struct fault *fault = &faults[_i];
    assert_refused(profile_with(fault->line, fault->text), fault->place, fault->cause);
}
END_TEST

START_TEST(a_file_of_another_shape_is_refused)
{
    assert_refused(profile("[]"), "1: ", "must be an object");
    assert_refused(profile("{}"), "1: ", "'groups' is missing");
    assert_refused(profile("{'groups': {}}"), "1: groups: ", "must be an array");
    assert_refused(profile("{'groups': []}"), "1: groups: ", "1 to 10000 groups, not 0");
}
END_TEST

#define ENDLESS "{'until': 9, 'groups': [{'name': 'a', 'count': 2, 'to': 'a', %s}]}"

START_TEST(a_group_whose_time_stands_still_is_refused)
{
    assert_refused(profile(ENDLESS, "'interval': 0"), "1: groups[0].interval: ", "too short");
    assert_refused(profile(ENDLESS, "'interval': 1e-20"), "1: groups[0].interval: ", "too short");
    play(profile(ENDLESS, "'interval': 0, 'replies': 'wait'"));
    play(profile(ENDLESS, "'interval': 0, 'burst': {'messages': 3, 'pause': 1}"));
}
END_TEST

START_TEST(thirds_may_be_rounded)
{
    const char *thirds = "'shares': {'read_only': 0.333, 'local': 0.333, 'spreading': 0.333}";
    play(profile_with(9, thirds));
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_file_without_a_fault_is_read);
    tcase_add_loop_test(tests, a_fault_is_named_with_its_line_and_key, 0, ARRAY_LENGTH(faults));
    tcase_add_test(tests, a_file_of_another_shape_is_refused);
    tcase_add_test(tests, a_group_whose_time_stands_still_is_refused);
    tcase_add_test(tests, thirds_may_be_rounded);
}
