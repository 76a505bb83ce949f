/* The model is the plain product n × size, and a search over it. */
#include "base/grid.h"

#include "base/array.h"
#include "support/test.h"

#include <float.h>
#include <inttypes.h>
#include <stdlib.h>

#define FLOAT(size)                    \
    {                                  \
        RTI_TIME_FLOAT, .real = (size) \
    }
#define INTEGER(size)                       \
    {                                       \
        RTI_TIME_INTEGER, .integer = (size) \
    }

/* clang-format off */
static const rti_time sizes[] = {
    FLOAT(1), FLOAT(0.25), FLOAT(0.1), FLOAT(1.0 / 3), FLOAT(0.7), FLOAT(1 - DBL_EPSILON / 2),
    FLOAT(86400), FLOAT(1e-9), FLOAT(1e-300), FLOAT(DBL_MIN), FLOAT(DBL_TRUE_MIN),
    FLOAT(7 * DBL_TRUE_MIN), FLOAT(1e294), FLOAT(1e300), FLOAT(DBL_MAX / 3), FLOAT(DBL_MAX),
    INTEGER(1), INTEGER(2), INTEGER(7), INTEGER(1000000007), INTEGER((INT64_C(1) << 53) + 1),
    INTEGER(INT64_MAX / 2), INTEGER(INT64_MAX / 2 + 1), INTEGER(INT64_MAX)};
/* clang-format on */

static time_key key_of(rti_time time)
{
    time_key key;
    return key_from_time(time, &key) ? key : KEY_NEVER;
}

static time_key time_in_model(rti_time size, uint64_t step)
{
    if (size.type == RTI_TIME_FLOAT)
        return step > UINT64_C(1) << 48 ? KEY_NEVER
                                        : key_of(rti_float_time((double)step * size.real));
    int64_t product;
    return __builtin_mul_overflow(step, size.integer, &product) ? KEY_NEVER : (time_key)product;
}

static uint64_t step_in_model(rti_time size, time_key time)
{
    uint64_t step = 0;
    for (uint64_t bit = UINT64_C(1) << 62; bit > 0; bit /= 2)
        if (time_in_model(size, step + bit) <= time)
            step += bit;
    return step;
}

static void compare_at(const struct grid *grid, rti_time size, time_key time)
{
    uint64_t step = step_in_model(size, time);
    time_key before = time_in_model(size, step);
    time_key after = time_in_model(size, step + 1);
    time_key slack = size.type == RTI_TIME_FLOAT ? 4 : 0;
    time_key miss = key_min(time - before, after - time);
    uint64_t found;
    bool is_found = grid_find(grid, time, &found);
    time_key named = time_in_model(size, found);
    if (grid_step_at(grid, time) != step || grid_time(grid, step) != before ||
        grid_time(grid, step + 1) != after ||
        grid_round_up(grid, time) != (time == before ? before : after) ||
        is_found != (miss <= slack) || (is_found && named != time - miss && named != time + miss))
        ck_abort_msg("size %s is wrong at %s, in step %" PRIu64, rti_time_format(size).text,
                     key_format(size.type, time).text, step);
}

static void compare_around(const struct grid *grid, rti_time size, time_key middle)
{
    time_key last = key_final(size.type);
    for (time_key time = middle - key_min(middle, 6);
         middle <= last && time <= key_min(middle + 6, last); time++)
        compare_at(grid, size, time);
}

static uint64_t of_any_magnitude(unsigned *seed)
{
    uint64_t bits = 0;
    for (int i = 0; i < 3; i++)
        bits = bits << 31 | (uint64_t)rand_r(seed);
    return bits >> (1 + rand_r(seed) % 63);
}

START_TEST(a_time_finds_the_steps_around_it)
{
    rti_time size = sizes[_i];
    struct grid grid = grid_make(size.type, key_of(size));
    uint64_t last = step_in_model(size, key_final(size.type));
    ck_assert_uint_eq(grid.last, last);
    ck_assert_uint_eq(grid_round_up(&grid, key_final(size.type) + 1), KEY_NEVER);
    ck_assert_uint_eq(grid_round_up(&grid, KEY_NEVER), KEY_NEVER);
    compare_around(&grid, size, key_final(size.type));
    unsigned seed = 1;
    for (uint64_t i = 0; i < 200; i++) {
        compare_around(&grid, size, time_in_model(size, i));
        compare_around(&grid, size, time_in_model(size, last - key_min(last, i)));
        compare_around(&grid, size, time_in_model(size, of_any_magnitude(&seed) % (last + 1)));
        compare_around(&grid, size, of_any_magnitude(&seed));
    }
}
END_TEST

START_TEST(a_decimal_names_its_step_and_a_half_step_names_none)
{
    const double parts[] = {3, 10, 60, 1000};
    for (size_t i = 0; i < ARRAY_LENGTH(parts); i++) {
        struct grid grid = grid_make(RTI_TIME_FLOAT, key_of(rti_float_time(1 / parts[i])));
        for (uint64_t step = 0, found; step < UINT64_C(1) << 46; step += step / 500 + 1) {
            double number = (double)step;
            if (!grid_find(&grid, key_of(rti_float_time(number / parts[i])), &found) ||
                found != step ||
                grid_find(&grid, key_of(rti_float_time((number + 0.5) / parts[i])), &found))
                ck_abort_msg("step %" PRIu64 " of size 1/%g", step, parts[i]);
        }
    }
}
END_TEST

void add_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_time_finds_the_steps_around_it, 0, ARRAY_LENGTH(sizes));
    tcase_add_test(tests, a_decimal_names_its_step_and_a_half_step_names_none);
}
