#include "delay.h"

#include "stream.h"

#include <string.h>

static struct delay constant(rti_json value)
{
    double time = 0;
    rti_json_number(value, 0, LONGEST_TIME, &time);
    return (struct delay){CONSTANT, .least = time, .most = time, .mode = time, .mean = time};
}

static void read_ascending(double *times, size_t count, rti_json list, const char *form)
{
    if (rti_json_type_of(list) != RTI_JSON_ARRAY || rti_json_length(list) != count)
        rti_json_fail(list, "write it as %s", form);
    rti_json value = rti_json_first(list);
    for (size_t i = 0; i < count; i++, value = rti_json_next(value)) {
        rti_json_number(value, 0, LONGEST_TIME, &times[i]);
        if (i > 0 && times[i] < times[i - 1])
            rti_json_fail(list, "%g comes after %g; write it as %s", times[i], times[i - 1], form);
    }
}

static struct delay uniform(rti_json list)
{
    double ends[2] = {0};
    read_ascending(ends, 2, list, "[least, most]");
    double middle = (ends[0] + ends[1]) / 2;
    return (struct delay){UNIFORM, .least = ends[0], .most = ends[1], .mode = middle,
                          .mean = middle};
}

static struct delay triangular(rti_json list)
{
    double corners[3] = {0};
    read_ascending(corners, 3, list, "[least, mode, most]");
    return (struct delay){TRIANGULAR, .least = corners[0], .most = corners[2], .mode = corners[1],
                          .mean = (corners[0] + corners[1] + corners[2]) / 3};
}

static struct delay exponential(rti_json value)
{
    double mean = 0;
    if (rti_json_type_of(value) != RTI_JSON_NUMBER)
        rti_json_fail(value, "give its mean, as in {\"exponential\": 5}");
    if (rti_json_number(value, -INFINITY, LONGEST_TIME, &mean) && mean <= 0)
        rti_json_fail(value, "the mean must be positive, not %g", mean);
    return (struct delay){EXPONENTIAL, .most = INFINITY, .mean = mean};
}

static struct delay distribution(rti_json object)
{
    static const char *const shapes[] = {"constant", "uniform", "triangular", "exponential", NULL};
    rti_json_check_keys(object, shapes);
    rti_json value = rti_json_first_member(object);
    if (!rti_json_type_of(value) || rti_json_type_of(rti_json_next(value))) {
        rti_json_fail(object, "name just one of constant, uniform, triangular and exponential");
        return (struct delay){0};
    }
    const char *shape = rti_json_key(value);
    if (strcmp(shape, "uniform") == 0)
        return uniform(value);
    if (strcmp(shape, "triangular") == 0)
        return triangular(value);
    return strcmp(shape, "exponential") == 0 ? exponential(value) : constant(value);
}

void delay_read(struct delay *delay, rti_json value)
{
    rti_json_type type = rti_json_type_of(value);
    if (type == RTI_JSON_NUMBER)
        *delay = constant(value);
    else if (type == RTI_JSON_OBJECT)
        *delay = distribution(value);
    else if (type != RTI_JSON_ABSENT)
        rti_json_fail(value, "give a number, or a distribution such as {\"uniform\": [3, 8]}");
}

void delay_spread(struct delay *delay, double factor)
{
    delay->least = delay->mean + factor * (delay->least - delay->mean);
    delay->mode = delay->mean + factor * (delay->mode - delay->mean);
    delay->most = delay->mean + factor * (delay->most - delay->mean);
}

/* The time below which that share of the draws lies. */
static double quantile(const struct delay *delay, double share)
{
    if (delay->shape == EXPONENTIAL)
        return -delay->mean * log1p(-share);
    double width = delay->most - delay->least;
    if (delay->shape == UNIFORM)
        return delay->least + share * width;
    double rise = delay->mode - delay->least;
    return share * width < rise ? delay->least + sqrt(share * width * rise)
                                : delay->most - sqrt((1 - share) * width * (width - rise));
}

double delay_draw(const struct delay *delay, uint64_t *stream)
{
    /* A constant takes a number too, so that routes stay the same when a spread is set to 0. */
    double share = stream_share(stream);
    if (delay->least == delay->most)
        return delay->least;
    return fmin(fmax(quantile(delay, share), delay->least), delay->most);
}
