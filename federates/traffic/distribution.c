#include "distribution.h"

#include <math.h>
#include <string.h>

static const char *const shapes[] = {
    [CONSTANT] = "constant", [UNIFORM] = "uniform",         [NORMAL] = "normal",
    [POISSON] = "poisson",   [EXPONENTIAL] = "exponential", NULL};

enum use { AMOUNT, PLACE };

/* Reads a value that a draw may give. */
static void read_value(double *number, rti_json value, enum use use)
{
    int64_t whole;
    if (use == AMOUNT)
        rti_json_number(value, 0, LARGEST_NUMBER, number);
    else if (rti_json_integer(value, -(int64_t)LARGEST_NUMBER, (int64_t)LARGEST_NUMBER, &whole))
        *number = (double)whole;
}

static void read_uniform(struct distribution *distribution, rti_json value, enum use use)
{
    if (rti_json_type_of(value) != RTI_JSON_ARRAY || rti_json_length(value) != 2)
        rti_json_fail(value, "write its ends as [least, most]");
    rti_json least = rti_json_first(value);
    read_value(&distribution->least, least, use);
    read_value(&distribution->most, rti_json_next(least), use);
    if (distribution->least > distribution->most)
        rti_json_fail(value, "write the lesser end first");
}

static void read_normal(struct distribution *distribution, rti_json value, enum use use)
{
    static const char *const keys[] = {"mean", "deviation", NULL};
    if (rti_json_type_of(value) != RTI_JSON_OBJECT)
        rti_json_fail(value, "write it as {\"mean\": 10, \"deviation\": 2}");
    rti_json_check_keys(value, keys);
    rti_json_number(rti_json_required(value, "mean"), use == AMOUNT ? 0 : -LARGEST_NUMBER,
                    LARGEST_NUMBER, &distribution->mean);
    rti_json_number(rti_json_required(value, "deviation"), 0, LARGEST_NUMBER,
                    &distribution->deviation);
}

static enum shape shape_named(const char *name)
{
    enum shape shape = CONSTANT;
    while (shape < EXPONENTIAL && strcmp(shapes[shape], name) != 0)
        shape++;
    return shape;
}

static void read_shape(struct distribution *distribution, rti_json object, enum use use)
{
    rti_json_check_keys(object, shapes);
    rti_json value = rti_json_first_member(object);
    if (!rti_json_type_of(value) || rti_json_type_of(rti_json_next(value))) {
        rti_json_fail(object, "give just one distribution, as in {\"uniform\": [0, 100]}");
        return;
    }
    distribution->shape = shape_named(rti_json_key(value));
    if (distribution->shape == CONSTANT)
        read_value(&distribution->mean, value, use);
    else if (distribution->shape == UNIFORM)
        read_uniform(distribution, value, use);
    else if (distribution->shape == NORMAL)
        read_normal(distribution, value, use);
    else
        rti_json_number(value, 0, LARGEST_NUMBER, &distribution->mean);
}

static void read_distribution(struct distribution *distribution, rti_json value, enum use use)
{
    rti_json_type type = rti_json_type_of(value);
    if (type == RTI_JSON_OBJECT)
        read_shape(distribution, value, use);
    else if (type == RTI_JSON_ARRAY)
        rti_json_fail(value, "give a number, or a distribution such as {\"uniform\": [0, 100]}");
    else
        read_value(&distribution->mean, value, use);
}

void read_amount(struct distribution *distribution, rti_json value)
{
    read_distribution(distribution, value, AMOUNT);
}

void read_place(struct distribution *distribution, rti_json value)
{
    read_distribution(distribution, value, PLACE);
}

static double draw(const struct distribution *distribution, rti_random *random)
{
    switch (distribution->shape) {
    case UNIFORM:
        return rti_random_uniform(random, distribution->least, distribution->most);
    case NORMAL:
        return rti_random_normal(random, distribution->mean, distribution->deviation);
    case POISSON:
        return rti_random_poisson(random, distribution->mean);
    case EXPONENTIAL:
        return rti_random_exponential(random, distribution->mean);
    case CONSTANT:
        break;
    }
    return distribution->mean;
}

double draw_amount(const struct distribution *distribution, rti_random *random)
{
    double amount = draw(distribution, random);
    return amount > 0 ? amount : 0;
}

int64_t draw_place(const struct distribution *distribution, rti_random *random)
{
    if (distribution->shape != UNIFORM)
        return llround(draw(distribution, random));
    /* Rounding would give each end only half a share. */
    uint64_t count = (uint64_t)(distribution->most - distribution->least) + 1;
    return (int64_t)distribution->least + (int64_t)rti_random_below(random, count);
}

double typical_amount(const struct distribution *distribution)
{
    if (distribution->shape == UNIFORM)
        return (distribution->least + distribution->most) / 2;
    return fmax(distribution->mean, distribution->deviation);
}
