/* The measures that federates record in the log. */
#ifndef CORE_RESULT_H
#define CORE_RESULT_H

#include "core/member.h"

void result_record(struct member *member, const struct result_frame *result);

#endif
