#include "board.h"

#include "support/test.h"

static int living_around(const struct board *board, int row, int column)
{
    int size = board->size;
    int count = -board->cells[row][column];
    for (int r = row - 1; r <= row + 1; r++)
        for (int c = column - 1; c <= column + 1; c++)
            count += board->cells[(r + size) % size][(c + size) % size];
    return count;
}

struct board board_next(const struct board *board)
{
    struct board next = {.size = board->size};
    for (int row = 0; row < board->size; row++)
        for (int column = 0; column < board->size; column++) {
            int around = living_around(board, row, column);
            next.cells[row][column] =
                board->cells[row][column] ? around == 2 || around == 3 : around == 3;
        }
    return next;
}

int board_count_only(const struct board *board, const struct board *other)
{
    int count = 0;
    for (int row = 0; row < board->size; row++)
        for (int column = 0; column < board->size; column++)
            count += board->cells[row][column] && !other->cells[row][column];
    return count;
}

int board_count(const struct board *board)
{
    return board_count_only(board, &(struct board){0});
}

void assert_same_board(struct board actual, struct board expected)
{
    ck_assert_int_eq(actual.size, expected.size);
    ck_assert_int_eq(board_count_only(&actual, &expected), 0);
    ck_assert_int_eq(board_count_only(&expected, &actual), 0);
}

struct outcome play(int size, double until, const char *flags)
{
    struct flags all =
        flags_of("--json --set print_board=true --set size=%d --until %g %s", size, until, flags);
    return succeeded(run_alone(LIFE, all.text));
}

/* With --json, the board comes alone on standard error. */
struct board board_in(struct outcome outcome)
{
    const char *line = outcome.err;
    struct board board = {.size = (int)strcspn(line, "\n")};
    ck_assert(board.size > 0 && board.size <= MOST_SIZE);
    for (int row = 0; row < board.size; row++, line += board.size + 1) {
        ck_assert_msg((int)strspn(line, ".#") == board.size && line[board.size] == '\n',
                      "not a board: %.2000s", outcome.err);
        for (int column = 0; column < board.size; column++)
            board.cells[row][column] = line[column] == '#';
    }
    ck_assert_str_eq(line, "");
    return board;
}
