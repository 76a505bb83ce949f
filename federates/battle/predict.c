#include "predict.h"

#include "meeting.h"

#include <math.h>

void predict_route_point(struct sector *sector, struct image image)
{
    struct leg leg = route_leg(&sector_player(sector, image.player)->route, image.leg);
    sector_predict(sector, EVENT_ROUTE_POINT, leg.end,
                   (struct parties){image.player, image.player});
}

void predict_crossing(struct sector *sector, struct image image)
{
    static const enum event_kind events[] = {[CROSSING_FRONT] = EVENT_FRONT,
                                             [CROSSING_CENTRE] = EVENT_CENTRE,
                                             [CROSSING_BACK] = EVENT_BACK};
    struct crossing crossing = grid_next_crossing(
        &sector->battle->grid, sector_player(sector, image.player), image.leg, &image.footprint);

    /* Crossings of one time, as at a corner, follow each other a double apart. */
    sector_predict(sector, events[crossing.kind], fmax(crossing.time, rti_lp_now(sector->lp)),
                   (struct parties){image.player, image.player});
}

static void predict_meetings(struct sector *sector, struct image subject, struct image other)
{
    if (subject.player == other.player)
        return;
    const struct player *met = sector_player(sector, subject.player);
    const struct player *meeting = sector_player(sector, other.player);
    struct parties parties = {subject.player, other.player};
    sector_predict(sector, EVENT_CONTACT, contact_time(meeting, other.leg, met, subject.leg),
                   parties);
    sector_predict(sector, EVENT_COLLISION, collision_time(meeting, other.leg, met, subject.leg),
                   parties);
}

void predict_meetings_of(struct sector *sector, struct image image)
{
    for (uint32_t i = 0; i < sector->state->image_count; i++)
        predict_meetings(sector, image, sector->state->images[i]);
}

void predict_meetings_by(struct sector *sector, struct image image)
{
    for (uint32_t i = 0; i < sector->state->image_count; i++)
        if (sector_owns(sector, &sector->state->images[i]))
            predict_meetings(sector, sector->state->images[i], image);
}
