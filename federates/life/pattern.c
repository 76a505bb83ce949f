#include "pattern.h"

#include <string.h>

enum { SHAPE_SIZE = 3 };

static const struct shape {
    const char *name;
    const char *rows[SHAPE_SIZE];
} shapes[] = {
    {"blinker", {"...", "###", "..."}},
    {"glider", {".#.", "..#", "###"}},
};

static const struct shape *find_shape(const char *name)
{
    for (size_t i = 0; i < sizeof shapes / sizeof *shapes; i++)
        if (strcmp(shapes[i].name, name) == 0)
            return &shapes[i];
    return NULL;
}

static void draw(bool *board, uint32_t size, const struct shape *shape)
{
    for (uint32_t row = 0; row < SHAPE_SIZE; row++)
        for (uint32_t column = 0; column < SHAPE_SIZE; column++)
            board[row * size + column] = shape->rows[row][column] == '#';
}

static void scatter(bool *board, uint32_t size, double density, rti_random *random)
{
    for (uint32_t cell = 0; cell < size * size; cell++)
        board[cell] = rti_random_uniform(random, 0, 1) < density;
}

const bool *pattern_make(rti_sim_setup *setup, const char *name, uint32_t size, double density)
{
    const struct shape *shape = find_shape(name);
    if (!shape && strcmp(name, "random") != 0) {
        rti_sim_refuse(setup, "pattern must be " PATTERN_NAMES ", not '%.100s'", name);
        return NULL;
    }
    if (shape && size < SHAPE_SIZE) {
        rti_sim_refuse(setup, "the %s needs a size of at least %d, not %u", name, SHAPE_SIZE, size);
        return NULL;
    }
    bool *board = rti_sim_allocate(setup, (size_t)size * size, sizeof *board);
    if (!board)
        return NULL;
    if (shape)
        draw(board, size, shape);
    else
        scatter(board, size, density, rti_sim_random(setup));
    return board;
}
