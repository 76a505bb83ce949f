/* What the text of a condition means, and what is said of one that is malformed. */
#include "conditions.h"
#include "oracle/chance.h"
#include "oracle/formula.h"
#include "support/test.h"

#include <stdio.h>

#define KNOWN_MEASURES "\nThe model's measures: jobs, work, level, load, delay, least, most"

/* At time 6, three LPs have done 0, 2 and 5 jobs, and no delay has been measured. */
static const struct world three = {
    .lps = 3, .now = 6, .actors = {{0}, {4, .values = {2}}, {6, .values = {5}}}};

static const struct {
    const char *text;
    bool holds;
} meanings[] = {
    {"1 + 2 * time == 13", true},
    {"(1 + 2) * time == 18", true},
    {"time - 2 - 1 == 3", true},
    {"time / 3 / 2 == 1", true},
    {"12 / time * 2 == 4", true},
    {"-time + 7 == 1 and 1 - -time == 7 and --time == 6 and time * -(1 + 1) == -12", true},
    {"time > 0 or time < 0 and time < 0", true},
    {"time < 0 and time < 0 or time > 0", true},
    {"(time > 0 or time < 0) and time < 0", false},
    {"time <= 6 and time >= 6", true},
    {"time < 6 or time > 6 or time != 6", false},
    {"time == 6e0 and time == 60E-1 and time == .6e+1 and time == 6. and time == 006", true},
    {"time == size * share + 3.5", true},
    {"count (jobs) * 5 == count", true},
    {"sum(jobs) == 7 and min(jobs) == 0 and max(jobs) == 5 and count(jobs) == 2", true},
    {"count(jobs > 2) == 1 and count(jobs >= 2) == 2 and count(jobs == size / 2) == 1", true},
    {"count(jobs > -1) == 3 and count(jobs < 1 + 1) == 1", true},
    {"min(time) == 0 and sum(time) == 10 and count(time > 4) == 1", true},
    {"SUM(jobs) == 7 AND Max(TIME) == Time", true},
    {" \t\r\nsum ( jobs )\n==\t7 ", true},
    {"(time>1)and(time<7)", true},
    {"min(delay) < 0 or min(delay) >= 0 or max(delay) != 0", false},
    {"sum(delay) == 0 and count(delay < 1) == 0", true},
    {"1 / min(jobs) > 0 or 1 / min(jobs) <= 0 or 1 / min(jobs) != 0", false},
    {"1 / min(jobs) > 0 or time > 0", true},
};

START_TEST(a_condition_means_what_the_manual_says)
{
    ck_assert_msg(holds_in(parsed(meanings[_i].text), &three) == meanings[_i].holds, "%s",
                  meanings[_i].text);
}
END_TEST

START_TEST(a_random_condition_has_the_value_of_the_tree_that_it_was_written_from)
{
    unsigned seed = seed_of(_i);
    struct world world = {.lps = 1 + choose(&seed, 4)};
    for (int turn = 0; turn < 300; turn++) {
        struct grove grove = {.seed = &seed};
        const struct part *tree = formula_condition(&grove, &world);
        struct text text = formula_text(tree);
        if (choose(&seed, 4) == 0)
            world_stir(&world, &seed);
        if (holds_in(parsed(text.text), &world) != (formula_value(tree, &world) != 0))
            ck_abort_msg("%s", text.text);
    }
}
END_TEST

/* Empty if the text is accepted. */
static struct error error_of(const char *text)
{
    struct condition condition = {0};
    struct error error = {0};
    condition_set_formula(&condition, sample_model(), text, &error);
    return error;
}

static void assert_error(struct error error, const char *start)
{
    ck_assert_int_eq(error.status, RTI_INVALID_ARGUMENT);
    ck_assert_msg(strncmp(error.text, start, strlen(start)) == 0, "'%s' does not start: %s", start,
                  error.text);
    assert_contains(error.text, KNOWN_MEASURES);
}

#define OPERAND "expected a number, time, or sum, min, max or count of a measure, "

static const char *const errors[][2] = {
    {"", "column 1: " OPERAND "but the condition ends\n"},
    {"  ", "column 3: " OPERAND "but the condition ends\n"},
    {"time >", "column 7: " OPERAND "but the condition ends\n"},
    {"time > * 2", "column 8: " OPERAND "but found '*'\n"},
    {"time > 1 and", "column 13: " OPERAND "but the condition ends\n"},
    {"time", "column 5: expected one of < <= == != >= >, but the condition ends\n"},
    {"time = 5", "column 6: expected one of < <= == != >= >, but found '='\n"},
    {"time => 5", "column 6: expected one of < <= == != >= >, but found '=>'\n"},
    {"time > 1 && time < 2", "column 10: expected 'and', 'or' or the end, but found '&&'\n"},
    {"time > 1 order", "column 10: expected 'and', 'or' or the end, but found 'order'\n"},
    {"time > 1)", "column 9: expected 'and', 'or' or the end, but found ')'\n"},
    {"time > 1,000", "column 9: expected 'and', 'or' or the end, but found ','\n"},
    {"(time > 1", "column 10: expected ')', but the condition ends\n"},
    {"sum jobs > 1", "column 5: expected '(', but found 'jobs'\n"},
    {"sum(jobs > 1)", "column 10: expected ')', but found '>'\n"},
    {"sum() > 1", "column 5: expected the name of a measure, but found ')'\n"},
    {"sum(jbos) > 1", "column 5: there is no measure 'jbos'; did you mean 'jobs'?\n"},
    {"sum(Jobs) > 1", "column 5: there is no measure 'Jobs'; did you mean 'jobs'?\n"},
    {"max(unicorns) > 1", "column 5: there is no measure 'unicorns'\n"},
    {"jobs > 1", "column 1: each LP has its own 'jobs'; write sum(jobs), or min, max or count\n"},
    {"smu(jobs) > 1",
     "column 1: 'smu' is not sum, min, max, count, time or a parameter; did you mean 'sum'?\n"},
    {"time > shaer",
     "column 8: 'shaer' is not sum, min, max, count, time or a parameter; did you mean 'share'?\n"},
    {"time > inf", "column 8: 'inf' is not sum, min, max, count, time or a parameter"},
    {"time > quiet", "column 8: the parameter 'quiet' is not a number\n"},
    {"time > title", "column 8: the parameter 'title' is not a number\n"},
    {"time > endless", "column 8: this gives no finite number\n"},
    {"time > 1e308 * 10", "column 14: this gives no finite number\n"},
    {"time > 1e999", "column 8: '1e999' is not a number\n"},
    {"time > 1.2.3", "column 8: '1.2.3' is not a number\n"},
    {"time > 10k", "column 8: '10k' is not a number\n"},
    {"time > 1e+", "column 8: '1e+' is not a number\n"},
    {"time > .", "column 8: '.' is not a number\n"},
    {"time / (size - 10) > 1", "column 6: this divides by zero\n"},
    {"1 < time < 2", "column 10: this needs a number on each side; join comparisons with"},
    {"(time > 1) + 1 > 0", "column 12: this needs a number on each side"},
    {"-(time > 1)", "column 1: this needs a number on each side"},
    {"time > 1 or 2", "column 10: this needs a comparison on each side\n"},
    {"time and time > 1", "column 6: this needs a comparison on each side\n"},
    {"count(jobs > time) > 1", "column 14: count compares a measure with a fixed number\n"},
    {"count(jobs > (1 < 2)) > 1", "column 14: count compares a measure with a fixed number\n"},
    {"size > 1", "column 1: this has no measure or time in it, so it never changes\n"},
    {"time \xe2\x89\xa5 1",
     "column 6: expected one of < <= == != >= >, but found '\xe2\x89\xa5'\n"},
    {"time > \xff", "column 8: " OPERAND "but found '\xff'\n"},
    {"time > %n%s", "column 8: " OPERAND "but found '%'\n"},
};

START_TEST(an_error_gives_its_column_and_the_known_measures)
{
    assert_error(error_of(errors[_i][0]), errors[_i][1]);
}
END_TEST

START_TEST(an_error_shows_its_place_on_one_line)
{
    ck_assert_str_eq(error_of("time > 1\nand\tsum(x) > 2").text,
                     "column 18: there is no measure 'x'\n"
                     "    time > 1 and sum(x) > 2\n"
                     "                     ^" KNOWN_MEASURES);
}
END_TEST

START_TEST(an_error_says_so_if_the_model_has_no_measures)
{
    struct model model = *sample_model();
    model.measure_count = 0;
    struct condition condition = {0};
    struct error error = {0};
    ck_assert(condition_set_formula(&condition, &model, "sum(jobs) > 1", &error));
    assert_contains(error.text, "^\nThe model has no measures.");
}
END_TEST

/* The middle is repeated, with its number from 0 for any %d. The result lasts until the next call.
 */
static const char *repeated(const char *head, const char *middle, int count, const char *tail)
{
    static char text[1 << 20];
    char *at = stpcpy(text, head);
    for (int i = 0; i < count; i++)
        at += sprintf(at, middle, i);
    stpcpy(at, tail);
    return text;
}

START_TEST(a_condition_has_up_to_256_parts)
{
    /* Each "+time" is two parts, so this is 1 + 2 * 126 + 2 = 255, and the number is always odd. */
    ck_assert(holds_in(parsed(repeated("time", "+time", 126, " == 762")), &three));
    assert_error(error_of(repeated("time", "+time", 127, ">0")),
                 "column 640: a condition can have up to 256 parts\n");
    assert_contains(error_of(repeated("time", "+time", 100000, ">0")).text, "up to 256 parts");
    ck_assert(holds_in(parsed(repeated("time + 99994 == 0", "+1", 100000, "")), &three));
}
END_TEST

START_TEST(a_condition_has_up_to_32_different_terms)
{
    /* Two LPs have over 0 and over 1 jobs, and one has over 2, 3 and 4. */
    ck_assert(
        holds_in(parsed(repeated("", "count(jobs>%02d)+", 32, "count(jobs>0) == 9")), &three));
    assert_error(error_of(repeated("", "count(jobs>%02d)+", 33, "0 > 0")),
                 "column 481: a condition can have up to 32 different terms\n");
}
END_TEST

START_TEST(deep_nesting_is_refused_before_it_exhausts_the_stack)
{
    static const char *const openings[] = {"(", "-", "count(jobs>", "1+("};
    for (size_t i = 0; i < ARRAY_LENGTH(openings); i++)
        assert_contains(error_of(repeated("", openings[i], 90000, "time")).text,
                        "this is nested too deeply");
    ck_assert(holds_in(parsed(repeated("", "-", 48, "(time) == 6")), &three));
    assert_error(error_of(repeated("", "(", 50, "time")), "column 51: this is nested too deeply\n");
}
END_TEST

START_TEST(an_error_in_a_long_text_shows_only_what_is_near)
{
    struct error error = error_of(repeated("time > 0", " + 1", 5000, " ? 1"));
    assert_error(error, "column 20010: expected 'and', 'or' or the end, but found '?'\n");
    const char *line = strchr(error.text, '\n');
    const char *marks = strchr(line + 1, '\n');
    ck_assert_int_eq(line[strchr(marks, '^') - marks], '?');

    assert_error(error_of(repeated("sum(", "j", 90000, ") > 1")), "column 5: there is no measure");
    assert_error(error_of(repeated("time > ", "x", 90000, "")), "column 8: 'xxx");
    assert_error(error_of(repeated("time > ", "1", 90000, "")), "column 8: '111");
    assert_error(error_of(repeated("time > ", "#", 90000, "")), "column 8: expected a number");
}
END_TEST

static void damage(char *text, unsigned *seed)
{
    static const char likely[] = "()-+*/<>=!.e0 ";
    size_t length = strlen(text);
    char *place = text + choose(seed, length + 1);
    if (*place && choose(seed, 2))
        *place = (char)(choose(seed, 2) ? (int)choose(seed, 256) : ONE_OF(seed, likely));
    else
        memmove(place, text + length - choose(seed, strlen(place) + 1), strlen(place) + 1);
}

START_TEST(a_damaged_text_is_a_condition_or_an_error_with_a_column_in_it)
{
    unsigned seed = seed_of(_i);
    for (int turn = 0; turn < 500; turn++) {
        struct grove grove = {.seed = &seed};
        struct text text = formula_text(formula_condition(&grove, &three));
        damage(text.text, &seed);
        char *tight = strdup(text.text); /* so that ASan sees a read beyond its end */
        struct error error = error_of(tight);
        size_t column = strtoul(error.text + strlen("column "), NULL, 10);
        if (!error.status)
            holds_in(parsed(tight), &three);
        else if (column < 1 || column > strlen(tight) + 1 || !strstr(error.text, KNOWN_MEASURES))
            ck_abort_msg("%s: %s", tight, error.text);
        free(tight);
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_condition_means_what_the_manual_says, 0, ARRAY_LENGTH(meanings));
    ADD_RANDOM_TEST(tests, a_random_condition_has_the_value_of_the_tree_that_it_was_written_from,
                    10);
    tcase_add_loop_test(tests, an_error_gives_its_column_and_the_known_measures, 0,
                        ARRAY_LENGTH(errors));
    tcase_add_test(tests, an_error_shows_its_place_on_one_line);
    tcase_add_test(tests, an_error_says_so_if_the_model_has_no_measures);
    tcase_add_test(tests, a_condition_has_up_to_256_parts);
    tcase_add_test(tests, a_condition_has_up_to_32_different_terms);
    tcase_add_test(tests, deep_nesting_is_refused_before_it_exhausts_the_stack);
    tcase_add_test(tests, an_error_in_a_long_text_shows_only_what_is_near);
    ADD_RANDOM_TEST(tests, a_damaged_text_is_a_condition_or_an_error_with_a_column_in_it, 10);
}
