/* rti script: files that are no script, and other spellings of a good one. */
#include "rti_command.h"

static const struct {
    const char *script;
    const char *message;
} wrong_scripts[] = {
    {"", "s.rtis:1: the script has no steps"},
    {"# only words\ntime float\n", "s.rtis:1: the script has no steps"},
    {"join", "s.rtis:1: a step starts with a federate's name"},
    {"A join\nA", "s.rtis:2: 'A' needs a verb"},
    {"A join\nA advnace 5", "s.rtis:2: no verb 'advnace'; did you mean 'advance'?"},
    {"A join\nA somersault", "s.rtis:2: no verb 'somersault'; 'rti script --verbs' lists them"},
    {"A join\nA advance", "s.rtis:2: too few words; write 'advance T'"},
    {"A join\nA advance 1 2", "s.rtis:2: unexpected '2'; write 'advance T'"},
    {"A join\nA advance 1,5", "s.rtis:2: '1,5' is not a time"},
    {"A join\nA links B", "s.rtis:2: too few words; write 'links [NAME L]...'"},
    {"A join\nA links B 1 C", "s.rtis:2: too few words; write 'links [NAME L]...'"},
    {"A join\nA links B 1 2 C", "s.rtis:2: 'C' is not a time"},
    {"A join\nA quiet now", "s.rtis:2: unexpected 'now'; write 'quiet'"},
    {"A join\nA async of", "s.rtis:2: 'of' is not one of on|off"},
    {"A join\nA send Ping m at", "s.rtis:2: 'at' needs a time after it"},
    {"A join\nA send Ping m at noon", "s.rtis:2: 'noon' is not a time"},
    {"A join\nA send Ping m 5", "s.rtis:2: unexpected '5'"},
    {"A join\nA constrain fails", "s.rtis:2: 'fails' needs an exception after it"},
    {"A join\nA constrain fails NotConected", "did you mean 'NotConnected'?"},
    {"A join\nA constrain fails OK", "s.rtis:2: no exception 'OK'"},
    {"A join\nA expect", "s.rtis:2: too few words"},
    {"A join\nA expect grnat 5", "s.rtis:2: no event 'grnat'; did you mean 'grant'?"},
    {"A join\nA expect grant", "s.rtis:2: too few words; write 'grant T'"},
    {"Alice join\nAlcie quiet", "s.rtis:2: federate 'Alcie' never joins; did you mean 'Alice'?"},
    {"time double\nA join", "s.rtis:1: 'double' is not one of float|integer"},
    {"time float\ntime integer\nA join", "s.rtis:2: an earlier line chose the other type"},
    {"tiem integer\nA join", "s.rtis:1: no setting 'tiem'; did you mean 'time'?"},
    {"Tim jion", "s.rtis:1: no verb 'jion'; did you mean 'join'?"},
    {"fom\nA join", "s.rtis:1: too few words; write 'fom MODULE...'"},

    /* The whole file is checked before the first step, which would fail too. */
    {"A advance 1\r\n\r\nA advance soon\r\n", "s.rtis:3: 'soon' is not a time"},
};

START_TEST(a_wrong_script_is_refused_with_its_line)
{
    write_file("s.rtis", wrong_scripts[_i].script);
    assert_contains(run_expecting(1, RTI("script", "s.rtis")).err, wrong_scripts[_i].message);
}
END_TEST

START_TEST(a_file_that_is_not_text_is_refused)
{
    assert_contains(run_expecting(1, RTI("script", rti_path)).err, "not text");
    assert_contains(run_expecting(1, RTI("script", ".")).err, ".: Is a directory");
}
END_TEST

static const char *const good_scripts[] = {
    "\xef\xbb\xbf"
    "A join\r\n\tA\tadvance  5.0   # a comment\r\nA expect grant 5e0",
    "A\xc2\xa0join\rA advance 0.1\rA expect * .10\r",
    "time integer\nA join\nA advance 1e18\nA expect grant 1000000000000000000",
    "time join\nfom join\ntime advance 1\ntime expect grant 1\nfom quiet",
    "A join\nB join\nA publish Note\nB subscribe HLAinteractionRoot.Note\n"
    "A send Note fails\nB expect receive HLAinteractionRoot.Note fails\n"
    "A send Note at at 2\nB expect receive Note at stamped 2",
};

START_TEST(spelling_and_layout_do_not_matter)
{
    write_file("s.rtis", good_scripts[_i]);
    ck_assert_str_eq(run_expecting(0, RTI("script", "s.rtis")).out,
                     "ok     s.rtis\n1 passed, 0 failed\n");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_wrong_script_is_refused_with_its_line, 0,
                        ARRAY_LENGTH(wrong_scripts));
    tcase_add_test(tests, a_file_that_is_not_text_is_refused);
    tcase_add_loop_test(tests, spelling_and_layout_do_not_matter, 0, ARRAY_LENGTH(good_scripts));
}
