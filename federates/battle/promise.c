#include "promise.h"

#include "meeting.h"

#include <math.h>

static bool will_send(const struct sector *sector, const struct prediction *prediction)
{
    if (prediction->kind == EVENT_CONTACT)
        return false;
    if (prediction->kind != EVENT_ROUTE_POINT && prediction->kind != EVENT_COLLISION)
        return true;
    const struct image *subject = sector_find(sector, prediction->parties.subject);
    return subject && footprint_has_copies(&subject->footprint);
}

/* The first time before `limit` at which the other could hit the subject on its present leg, or
 * else `limit`. That may be some turns ahead on the other's route, and so not predicted yet. */
static double earliest_hit(const struct sector *sector, const struct image *subject,
                           const struct image *other, double limit)
{
    const struct player *hit = sector_player(sector, subject->player);
    const struct player *hitting = sector_player(sector, other->player);
    const struct route *route = &hitting->route;
    for (uint32_t leg = other->leg; leg < route->count && route->points[leg].time < limit; leg++) {
        double time = collision_time(hitting, leg, hit, subject->leg);
        if (time > rti_lp_now(sector->lp))
            limit = fmin(limit, time);
    }
    return limit;
}

void promise_next_send(const struct sector *sector)
{
    const struct sector_state *state = sector->state;
    const struct prediction *predictions = sector_predictions(sector);
    double earliest = INFINITY;
    for (uint32_t i = 0; i < state->prediction_count; i++)
        if (predictions[i].time < earliest && will_send(sector, &predictions[i]))
            earliest = predictions[i].time;

    for (uint32_t i = 0; i < state->image_count; i++) {
        const struct image *subject = &state->images[i];
        if (!sector_owns(sector, subject) || !footprint_has_copies(&subject->footprint))
            continue;
        for (uint32_t other = 0; other < state->image_count; other++)
            if (other != i)
                earliest = earliest_hit(sector, subject, &state->images[other], earliest);
    }

    /* A message is stamped one double after the event that sends it. */
    rti_lp_promise(sector->lp, nextafter(earliest, INFINITY));
}
