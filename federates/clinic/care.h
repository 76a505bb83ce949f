/* What centres and villages share: the settings, and the events. */
#ifndef CLINIC_CARE_H
#define CLINIC_CARE_H

#include <rti/sim.h>

/* Set by the parameters, and only read after that. */
struct care {
    double arrival_rate; /* in each village */
    double arrivals_until;
    double assessment;
    double treatment;
    double treatment_chance;
    double travel;
    bool feedback;
};

enum event_kind { ILLNESS, VISIT, ASSESSED, TREATED, RETURN };

/* The data of a visit, and of the end of an assessment or a treatment. */
struct patient {
    double ill_since;
    uint64_t village; /* its LP; this wide so that there is no padding */
};

#endif
