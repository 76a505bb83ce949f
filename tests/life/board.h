/* The game on a plain array, and the boards that the model prints. */
#ifndef LIFE_BOARD_H
#define LIFE_BOARD_H

#include "sim/runs.h"

#include <stdbool.h>

#define LIFE BIN_DIR "/life"

enum { MOST_SIZE = 20 };

struct board {
    int size;
    bool cells[MOST_SIZE][MOST_SIZE];
};

struct board board_next(const struct board *board);

/* The cells that live on `board` and not on `other`. */
int board_count_only(const struct board *board, const struct board *other);
int board_count(const struct board *board);

void assert_same_board(struct board actual, struct board expected);

/* A sequential run with --json, which has to succeed and prints its last board. */
struct outcome play(int size, double until, const char *flags);
struct board board_in(struct outcome outcome);

#endif
