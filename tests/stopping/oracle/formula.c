#include "formula.h"

#include "chance.h"
#include "support/test.h"

#include <math.h>
#include <stdio.h>

static const struct {
    const char *text;
    int binding;
} signs[] = {
    [OP_OR] = {" or ", 1},    [OP_AND] = {" and ", 2},    [OP_LESS] = {" < ", 3},
    [OP_AT_MOST] = {"<=", 3}, [OP_GREATER] = {">", 3},    [OP_AT_LEAST] = {" >= ", 3},
    [OP_EQUAL] = {" == ", 3}, [OP_UNEQUAL] = {"!=", 3},   [OP_ADD] = {"+", 4},
    [OP_SUBTRACT] = {"-", 4}, [OP_MULTIPLY] = {" * ", 5}, [OP_DIVIDE] = {"/", 5},
    [OP_NUMBER] = {"", 6},    [OP_TERM] = {"", 6},
};

static const struct part *keep(struct grove *grove, struct part part)
{
    if (grove->count == MOST_PARTS)
        ck_abort_msg("the grove is full");
    grove->parts[grove->count] = part;
    return &grove->parts[grove->count++];
}

const struct part *formula_join(struct grove *grove, enum operation operation,
                                const struct part *left, const struct part *right)
{
    return keep(grove, (struct part){operation, left, .right = right});
}

static double draw_size(struct grove *grove)
{
    static const double sizes[] = {0.1, 0.5, 1, 2, 3, 7};
    double sign = grove->only_grows || choose(grove->seed, 3) ? 1 : -1;
    return sign * ONE_OF(grove->seed, sizes);
}

static enum operation draw_comparison(struct grove *grove)
{
    return grove->only_grows ? OP_GREATER + choose(grove->seed, 2)
                             : OP_LESS + choose(grove->seed, 6);
}

static const struct part *draw_term(struct grove *grove)
{
    static const uint32_t growing[] = {JOBS, WORK, MEASURE_TIME};
    static const uint32_t all[] = {JOBS, WORK, MEASURE_TIME, LEVEL, LOAD, DELAY, LEAST, MOST};
    unsigned *seed = grove->seed;
    struct term term = {.aggregate = choose(seed, AGGREGATE_NOW + 1), .test = OP_UNEQUAL};
    term.measure = grove->only_grows ? ONE_OF(seed, growing) : ONE_OF(seed, all);
    if (term.aggregate == AGGREGATE_COUNT && choose(seed, 4)) {
        term.test = draw_comparison(grove);
        term.threshold = choose(seed, 4) ? draw_size(grove) : 0;
    }
    return keep(grove, (struct part){OP_TERM, .term = term});
}

static const struct part *constant(struct grove *grove, double number)
{
    return keep(grove, (struct part){OP_NUMBER, .number = number});
}

/* It has a term in it, so it is never a fixed divisor of 0. */
static const struct part *draw_number(struct grove *grove, int depth)
{
    unsigned *seed = grove->seed;
    if (depth == 0 || choose(seed, 2))
        return draw_term(grove);
    enum operation operation = OP_ADD + choose(seed, 4);
    if (grove->only_grows)
        operation = choose(seed, 2) ? OP_ADD : OP_MULTIPLY;
    const struct part *one = draw_number(grove, depth - 1);
    const struct part *other =
        choose(seed, 2) ? draw_number(grove, depth - 1) : constant(grove, draw_size(grove));
    return choose(seed, 2) ? formula_join(grove, operation, one, other)
                           : formula_join(grove, operation, other, one);
}

const struct part *formula_comparison(struct grove *grove, enum operation comparison,
                                      const struct world *world)
{
    const struct part *number = draw_number(grove, 2);
    double value = formula_value(number, world);
    return formula_join(grove, comparison, number,
                        constant(grove, isfinite(value) ? value : draw_size(grove)));
}

static const struct part *draw_condition(struct grove *grove, const struct world *world, int depth)
{
    unsigned *seed = grove->seed;
    if (depth > 0 && choose(seed, 3) == 0) {
        const struct part *left = draw_condition(grove, world, depth - 1);
        const struct part *right = draw_condition(grove, world, depth - 1);
        return formula_join(grove, choose(seed, 3) ? OP_AND : OP_OR, left, right);
    }
    if (grove->only_grows || choose(seed, 4))
        return formula_comparison(grove, draw_comparison(grove), world);
    const struct part *left = draw_number(grove, 1);
    const struct part *right = draw_number(grove, 1);
    return formula_join(grove, draw_comparison(grove), left, right);
}

const struct part *formula_condition(struct grove *grove, const struct world *world)
{
    return draw_condition(grove, world, 2);
}

static void write_term(FILE *out, const struct term *term)
{
    static const char *const names[] = {[AGGREGATE_SUM] = "sum",
                                        [AGGREGATE_COUNT] = "count",
                                        [AGGREGATE_MIN] = "min",
                                        [AGGREGATE_MAX] = "max",
                                        [AGGREGATE_NOW] = "time"};
    fputs(names[term->aggregate], out);
    if (term->aggregate == AGGREGATE_NOW)
        return;
    fprintf(out, "(%s", term->measure == MEASURE_TIME ? "time" : measures[term->measure].name);
    if (term->test != OP_UNEQUAL || term->threshold != 0)
        fprintf(out, "%s%g", signs[term->test].text, term->threshold);
    fputs(")", out);
}

static void write_part(FILE *out, const struct part *part, int least_binding)
{
    int binding = signs[part->operation].binding;
    fputs(binding < least_binding ? "(" : "", out);
    if (part->operation == OP_NUMBER) {
        fprintf(out, "%.17g", part->number);
    } else if (part->operation == OP_TERM) {
        write_term(out, &part->term);
    } else {
        write_part(out, part->left, binding);
        fputs(signs[part->operation].text, out);
        write_part(out, part->right, binding + 1);
    }
    fputs(binding < least_binding ? ")" : "", out);
}

struct text formula_text(const struct part *part)
{
    struct text text;
    FILE *out = fmemopen(text.text, sizeof text.text, "w");
    write_part(out, part, 0);
    fclose(out);
    return text;
}

double formula_value(const struct part *part, const struct world *world)
{
    if (part->operation == OP_NUMBER)
        return part->number;
    if (part->operation == OP_TERM)
        return world_value(world, &part->term);
    double left = formula_value(part->left, world);
    double right = formula_value(part->right, world);
    if (part->operation == OP_AND || part->operation == OP_OR)
        return left + right >= (part->operation == OP_AND ? 2 : 1);
    if (part->operation >= OP_LESS)
        return compares(part->operation, left, right);
    const double results[] = {[OP_ADD] = left + right,
                              [OP_SUBTRACT] = left - right,
                              [OP_MULTIPLY] = left * right,
                              [OP_DIVIDE] = right != 0 ? left / right : NAN};
    return results[part->operation];
}
