/* Prints the outcome, for people or as JSON. */
#ifndef LEAD_SUMMARY_H
#define LEAD_SUMMARY_H

#include "sim/lead/outcome.h"

/* To standard output. */
rti_status summary_print(const struct outcome *outcome, const struct plan *plan,
                         struct error *error);

#endif
