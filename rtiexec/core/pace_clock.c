#include "core/pace_clock.h"

/* Steps of 0.7 and 0.1 add up to a little less than 0.8, and are meant to reach it. */
#define SLACK_OF_A_STEP 1e-9L

/* Some thirty years. */
#define LONGEST_WAIT 1e18L

static long double value_of(const struct pace_clock *clock, time_key key)
{
    rti_time time = key_to_time(clock->type, key_min(key, key_final(clock->type)));
    return clock->type == RTI_TIME_INTEGER ? (long double)time.integer : time.real;
}

static long double within_range(const struct pace_clock *clock, long double value)
{
    long double final = value_of(clock, key_final(clock->type));
    return value < final ? value : final;
}

static long double position(const struct pace_clock *clock, instant now)
{
    if (clock->state != RTI_PACE_RUNNING)
        return clock->origin;
    long double elapsed = (long double)(now - clock->since);
    return within_range(clock, clock->origin + clock->ratio * elapsed / SECOND);
}

time_key pace_clock_time(const struct pace_clock *clock, instant now)
{
    long double value = position(clock, now);
    time_key key = key_final(clock->type);
    if (value < value_of(clock, key))
        key_from_time(clock->type == RTI_TIME_INTEGER ? rti_integer_time((int64_t)value)
                                                      : rti_float_time((double)value),
                      &key);
    return key;
}

bool pace_clock_is_end(const struct pace_clock *clock, time_key time)
{
    return time >= key_final(clock->type) - 1;
}

instant pace_clock_deadline(const struct pace_clock *clock, time_key time)
{
    long double ahead = value_of(clock, time) - clock->origin;
    if (ahead <= clock->slack || time <= pace_clock_time(clock, clock->since) ||
        (pace_clock_is_end(clock, time) && clock->state != RTI_PACE_PAUSED))
        return 0;
    if (clock->state != RTI_PACE_RUNNING)
        return INSTANT_NEVER;
    long double wait = ahead * SECOND / clock->ratio;
    return wait < LONGEST_WAIT ? clock->since + (instant)(wait + 0.5L) : INSTANT_NEVER;
}

double pace_clock_lateness(const struct pace_clock *clock, time_key time, instant now)
{
    if (clock->state != RTI_PACE_RUNNING || pace_clock_is_end(clock, time))
        return 0;
    long double lateness = (long double)(now - clock->since) / SECOND -
                           (value_of(clock, time) - clock->origin) / clock->ratio;
    return lateness > 0 ? (double)(lateness < LONGEST_WAIT ? lateness : LONGEST_WAIT) : 0;
}

static void anchor(struct pace_clock *clock, instant now)
{
    clock->origin = position(clock, now);
    clock->since = now;
}

static void settle_state(struct pace_clock *clock, bool is_paused)
{
    if (is_paused)
        clock->state = RTI_PACE_PAUSED;
    else if (clock->ratio == 0)
        clock->state = RTI_PACE_FREE;
    else
        clock->state = clock->has_started ? RTI_PACE_RUNNING : RTI_PACE_STARTING;
}

void pace_clock_set_ratio(struct pace_clock *clock, double ratio, instant now)
{
    anchor(clock, now);
    clock->ratio = ratio;
    clock->has_started &= ratio > 0;
    settle_state(clock, clock->state == RTI_PACE_PAUSED);
}

void pace_clock_set_paused(struct pace_clock *clock, bool is_paused, instant now)
{
    anchor(clock, now);
    settle_state(clock, is_paused);
}

void pace_clock_start(struct pace_clock *clock, instant now)
{
    clock->since = now;
    clock->has_started = true;
    settle_state(clock, false);
}

void pace_clock_move_to(struct pace_clock *clock, time_key time, instant now)
{
    clock->origin = value_of(clock, time);
    clock->since = now;
    clock->slack = 0;
}

void pace_clock_step(struct pace_clock *clock, time_key amount)
{
    clock->origin = within_range(clock, clock->origin + value_of(clock, amount));
    clock->slack = clock->type == RTI_TIME_FLOAT ? value_of(clock, amount) * SLACK_OF_A_STEP : 0;
}

void pace_clock_rewind(struct pace_clock *clock)
{
    clock->origin = 0;
    clock->slack = 0;
    clock->has_started = false;
    settle_state(clock, clock->state == RTI_PACE_PAUSED);
}
