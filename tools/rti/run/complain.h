/* What rti run says when it fails. */
#ifndef RUN_COMPLAIN_H
#define RUN_COMPLAIN_H

#include "base/error.h"

/* Prints the error, unless it has no text. Returns EXIT_FAILURE. */
int complain(const struct error *error);

#endif
