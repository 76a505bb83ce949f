/* The errors of a scenario file: each names the file, the line and the key. */
#include "base/array.h"
#include "battle/run.h"
#include "support/scratch.h"
#include "support/test.h"

static const char *const good_lines[] = {
    "{",
    "\"field\": {\"width\": 600, \"height\": 400},",
    "\"players\": [",
    "{\"name\": \"first\", \"side\": \"blue\", \"size\": 1, \"route\": [[0, 0]]}, {",
    "\"name\": \"second\",",
    "\"side\": \"red\",",
    "\"size\": 2,",
    "\"speed\": 10,",
    "\"range\": 50,",
    "\"strength\": 3,",
    "\"route\": [[100, 0], [20, 0]]",
    "}]",
    "}",
};

#define TEN "0123456789"

/* One line, counted from 1, is replaced. */
static const struct fault {
    size_t line;
    const char *text;
    const char *place;
    const char *cause;
} faults[] = {
    {2, "", "1: ", "'field' is missing"},
    {2, "\"feild\": {},", "2: feild: ", "did you mean 'field'?"},
    {2, "\"field\": 600,", "2: field: ", "must be an object"},
    {2, "\"field\": {\"width\": 600},", "2: field: ", "'height' is missing"},
    {2, "\"field\": {\"width\": 600, \"hight\": 1},", "2: field.hight: ", "'height'?"},
    {2, "\"field\": {\"width\": 0, \"height\": 1},", "2: field.width: ", "not 0"},
    {2, "\"field\": {\"width\": 1, \"height\": 1e9},", "2: field.height: ", "not 1000000000"},
    {4, "7, {", "4: players[0]: ", "must be an object"},
    {5, "", "4: players[1]: ", "'name' is missing"},
    {5, "\"name\": 2,", "5: players[1].name: ", "must be text"},
    {5, "\"name\": \"\",", "5: players[1].name: ", "1 to 63 bytes"},
    {5, "\"name\": \"" TEN TEN TEN TEN TEN TEN "0123\",", "5: players[1].name: ", "1 to 63 bytes"},
    {5, "\"name\": \"a\\nb\",", "5: players[1].name: ", "line break"},
    {5, "\"name\": \"\\u001b[31mred\",", "5: players[1].name: ", "control character"},
    {5, "\"name\": \"first\",", "5: players[1].name: ", "an earlier player is named 'first'"},
    {6, "", "4: players[1]: ", "'side' is missing"},
    {6, "\"side\": \"green\",", "6: players[1].side: ", "blue"},
    {7, "", "4: players[1]: ", "'size' is missing"},
    {7, "\"size\": 0,", "7: players[1].size: ", "not 0"},
    {7, "\"size\": \"2 m\",", "7: players[1].size: ", "2 m"},
    {7, "\"size\": 2, \"size\": 2,", "7: players[1].size: ", "given twice"},
    {8, "", "4: players[1]: ", "'speed' is missing"},
    {8, "\"speed\": 0,", "8: players[1].speed: ", "not 0"},
    {8, "\"speed\": 1e6,", "8: players[1].speed: ", "not 1000000"},
    {9, "\"range\": -1,", "9: players[1].range: ", "not -1"},
    {9, "\"rnage\": 50,", "9: players[1].rnage: ", "did you mean 'range'?"},
    {10, "\"strength\": 0,", "10: players[1].strength: ", "at least 1, not 0"},
    {10, "\"strength\": 1.5,", "10: players[1].strength: ", "whole number, not 1.5"},
    {11, "\"route\": 5", "11: players[1].route: ", "must be an array"},
    {11, "\"route\": []", "11: players[1].route: ", "where the player starts"},
    {11, "\"route\": [100, 0]", "11: players[1].route[0]: ", "as [x, y]"},
    {11, "\"route\": [[0, 0],\n[1, 2, 3]]", "12: players[1].route[1]: ", "as [x, y]"},
    {11, "\"route\": [[0, null]]", "11: players[1].route[0][1]: ", "not null"},
    {11, "\"route\": [[-1e9, 0]]", "11: players[1].route[0][0]: ", "not -1000000000"},
    {11, "\"route\": [[-1e8, 0], [1e8, 0]]", "11: players[1].route: ", "raise the speed"},
    {11, "\"route\": [[0, 0] [1, 1]]", "11: ", "not valid JSON"},
};

static void write_scenario(size_t line, const char *text)
{
    FILE *file = fopen("war.json", "w");
    ck_assert_ptr_nonnull(file);
    for (size_t i = 0; i < ARRAY_LENGTH(good_lines); i++)
        fprintf(file, "%s\n", i + 1 == line ? text : good_lines[i]);
    ck_assert_int_eq(fclose(file), 0);
}

static void assert_refused(const char *place, const char *cause)
{
    struct outcome outcome = run_command(COMMAND(battle, "--set", "scenario=war.json"));
    ck_assert_int_eq(outcome.status, 1);
    ck_assert_str_eq(outcome.out, "");
    char where[100];
    snprintf(where, sizeof where, "war.json:%s", place);
    assert_contains(outcome.err, where);
    assert_contains(outcome.err, cause);
}

START_TEST(the_file_without_a_fault_is_read)
{
    write_scenario(0, NULL);
    assert_contains(battle_narration(4, "war.json"), "5.000000 s: second senses first\n");
}
END_TEST

START_TEST(a_fault_is_named_with_its_line_and_key)
{
    write_scenario(faults[_i].line, faults[_i].text);
    assert_refused(faults[_i].place, faults[_i].cause);
}
END_TEST

#define FIELD "{\"field\": {\"width\": 1, \"height\": 1}"

START_TEST(a_file_of_another_shape_is_refused)
{
    write_file("war.json", "[]");
    assert_refused("1: ", "must be an object");
    write_file("war.json", FIELD "}");
    assert_refused("1: ", "'players' is missing");
    write_file("war.json", FIELD ",\n\"players\": 20}");
    assert_refused("2: players: ", "must be an array");
    write_file("war.json",
               FIELD ", \"players\": [\n{\"name\": \"a\", \"side\": \"red\", \"size\": 1}]}");
    assert_refused("2: players[0]: ", "'route' is missing");
}
END_TEST

START_TEST(too_many_players_are_refused)
{
    FILE *file = fopen("war.json", "w");
    ck_assert_ptr_nonnull(file);
    fputs(FIELD ", \"players\": [{}", file);
    for (int i = 0; i < 10000; i++)
        fputs(", {}", file);
    fputs("]}", file);
    ck_assert_int_eq(fclose(file), 0);
    assert_refused("1: players: ", "there are 10001, and the limit is 10000");
}
END_TEST

START_TEST(a_missing_file_is_named)
{
    struct outcome outcome = run_command(COMMAND(battle, "--set", "scenario=war.json"));
    ck_assert_int_eq(outcome.status, 1);
    assert_contains(outcome.err, "war.json");
    assert_contains(outcome.err, "No such file");
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_test(tests, the_file_without_a_fault_is_read);
    tcase_add_loop_test(tests, a_fault_is_named_with_its_line_and_key, 0, ARRAY_LENGTH(faults));
    tcase_add_test(tests, a_file_of_another_shape_is_refused);
    tcase_add_test(tests, too_many_players_are_refused);
    tcase_add_test(tests, a_missing_file_is_named);
}
