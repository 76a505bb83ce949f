#include "village.h"

#include "measures.h"

#include <endian.h>

struct village {
    uint64_t away;
};

static void show(rti_lp *lp, const struct village *village)
{
    uint64_t away = htobe64(village->away);
    const rti_sim_value value = {"Away", &away, sizeof away};
    rti_lp_publish(lp, "Village", tree_centre_of(rti_lp_id(lp)), &value, 1);
}

static void await_illness(const struct care *care, rti_lp *lp)
{
    if (care->arrival_rate == 0)
        return;
    double gap = rti_random_exponential(rti_lp_random(lp), 1) / care->arrival_rate;
    if (rti_lp_now(lp) + gap < care->arrivals_until)
        rti_lp_schedule(lp, rti_lp_id(lp), gap, ILLNESS, NULL, 0);
}

void village_start(const struct care *care, rti_lp *lp)
{
    const struct village *village = rti_lp_resize(lp, sizeof *village);
    if (!village)
        return;
    await_illness(care, lp);
    show(lp, village);
}

static void send_patient(const struct care *care, rti_lp *lp, struct village *village)
{
    struct patient patient = {.ill_since = rti_lp_now(lp), .village = rti_lp_id(lp)};
    rti_lp_schedule(lp, tree_centre_of(rti_lp_id(lp)), care->travel, VISIT, &patient,
                    sizeof patient);
    village->away++;
    rti_lp_measure(lp, ARRIVALS, 1);
    await_illness(care, lp);
}

/* Only a return that is later withdrawn can find nobody away. */
static void welcome_back(rti_lp *lp, struct village *village)
{
    if (village->away == 0) {
        rti_lp_fail(lp, "a patient returns, but none is away");
        return;
    }
    village->away--;
    rti_lp_measure(lp, RETURNS, 1);
}

void village_handle(const struct care *care, rti_lp *lp, struct village *village,
                    const rti_sim_event *event)
{
    if (event->kind == ILLNESS)
        send_patient(care, lp, village);
    else
        welcome_back(lp, village);
    show(lp, village);
}
