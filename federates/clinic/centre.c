#include "centre.h"

#include "measures.h"

#include <endian.h>
#include <string.h>

struct visit {
    struct patient patient;
    double came_at;
};

/* Those who are being seen are not here, but in the events that end their assessment or treatment.
 * The state is never longer than its queue, so equal centres have equal bytes. */
struct centre {
    uint64_t busy;
    uint64_t waiting;
    struct visit queue[];
};

static void show(rti_lp *lp, const struct centre *centre)
{
    uint32_t self = rti_lp_id(lp);
    uint32_t level = htobe32(tree_level(self));
    uint32_t staff = htobe32(tree_staff(self));
    uint32_t busy = htobe32((uint32_t)centre->busy);
    uint64_t waiting = htobe64(centre->waiting);
    const rti_sim_value values[] = {
        {"Level", &level, sizeof level},
        {"Staff", &staff, sizeof staff},
        {"Busy", &busy, sizeof busy},
        {"Waiting", &waiting, sizeof waiting},
    };
    rti_lp_publish(lp, "Centre", self, values, sizeof values / sizeof *values);
    rti_lp_measure(lp, PRESENT, (double)(centre->busy + centre->waiting));
    rti_lp_measure(lp, WAITING, (double)centre->waiting);
    rti_lp_measure(lp, BUSY_STAFF, (double)centre->busy);
    rti_lp_measure(lp, BUSY_STAFF_AT + tree_level(self), (double)centre->busy);
}

/* The centre moves. NULL if memory ran out. */
static struct centre *resize_queue(rti_lp *lp, uint64_t waiting)
{
    struct centre *centre = rti_lp_resize(lp, sizeof *centre + waiting * sizeof *centre->queue);
    if (centre)
        centre->waiting = waiting;
    return centre;
}

void centre_start(rti_lp *lp)
{
    const struct centre *centre = resize_queue(lp, 0);
    if (centre)
        show(lp, centre);
}

static void begin_assessment(const struct care *care, rti_lp *lp, const struct visit *visit)
{
    uint32_t self = rti_lp_id(lp);
    rti_lp_measure(lp, WAIT_AT + tree_level(self), rti_lp_now(lp) - visit->came_at);
    rti_lp_schedule(lp, self, care->assessment, ASSESSED, &visit->patient, sizeof visit->patient);
}

static void admit(const struct care *care, rti_lp *lp, struct centre *centre,
                  const struct patient *patient)
{
    struct visit visit = {*patient, rti_lp_now(lp)};
    rti_lp_measure(lp, VISITS_AT + tree_level(rti_lp_id(lp)), 1);
    if (centre->busy < tree_staff(rti_lp_id(lp))) {
        centre->busy++;
        begin_assessment(care, lp, &visit);
    } else {
        centre = resize_queue(lp, centre->waiting + 1);
        if (!centre)
            return;
        centre->queue[centre->waiting - 1] = visit;
    }
    show(lp, centre);
}

static void call_next(const struct care *care, rti_lp *lp, struct centre *centre)
{
    if (centre->waiting == 0) {
        centre->busy--;
    } else {
        uint64_t rest = centre->waiting - 1;
        begin_assessment(care, lp, &centre->queue[0]);
        memmove(centre->queue, centre->queue + 1, rest * sizeof *centre->queue);
        centre = resize_queue(lp, rest);
    }
    if (centre)
        show(lp, centre);
}

static void treat_or_refer(const struct care *care, rti_lp *lp, struct centre *centre,
                           const struct patient *patient)
{
    uint32_t self = rti_lp_id(lp);
    if (self == TOP || rti_random_uniform(rti_lp_random(lp), 0, 1) < care->treatment_chance) {
        rti_lp_schedule(lp, self, care->treatment, TREATED, patient, sizeof *patient);
        return;
    }
    rti_lp_schedule(lp, tree_parent(self), care->travel, VISIT, patient, sizeof *patient);
    rti_lp_measure(lp, REFERRALS, 1);
    call_next(care, lp, centre);
}

static void discharge(const struct care *care, rti_lp *lp, struct centre *centre,
                      const struct patient *patient)
{
    rti_lp_measure(lp, TREATMENTS, 1);
    rti_lp_measure(lp, TIME_IN_SYSTEM, rti_lp_now(lp) - patient->ill_since);
    if (care->feedback)
        rti_lp_schedule(lp, (uint32_t)patient->village, care->travel, RETURN, NULL, 0);
    call_next(care, lp, centre);
}

void centre_handle(const struct care *care, rti_lp *lp, struct centre *centre,
                   const rti_sim_event *event)
{
    if (event->kind == VISIT)
        admit(care, lp, centre, event->data);
    else if (centre->busy == 0)
        rti_lp_fail(lp, "a patient has been seen, but none of the staff is busy");
    else if (event->kind == ASSESSED)
        treat_or_refer(care, lp, centre, event->data);
    else
        discharge(care, lp, centre, event->data);
}
