/* Prints a federation's pace and laggards, as sentences or as one line of JSON. */
#ifndef PACE_REPORT_H
#define PACE_REPORT_H

#include "base/error.h"

#include <rti/rti.h>

rti_status pace_report(rti_federate *rti, const char *federation, bool json, struct error *error);

#endif
