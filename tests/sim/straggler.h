/* A play for the puppet in which a rollback is certain. LP 0 is held up in its event at time 1
 * until LP 1, on another federate, has run its events at 6, 7 and 10, of the kinds 6, 7 and 10.
 * Only then does LP 0 send it an event for time 5, of the given kind. */
#ifndef SIM_STRAGGLER_H
#define SIM_STRAGGLER_H

#include "support/test.h"

#include <sys/stat.h>

#define STRAGGLER(kind)                                                                \
    "--set play=0@i:at,0,1,1/0@1:meet/0@1:at,1,5," #kind "/1@i:at,1,6,6/1@i:at,1,7,7/" \
    "1@i:at,1,10,10/1@10:meet"

static inline void make_meeting_place(void)
{
    ck_assert_int_eq(mkfifo("meeting", S_IRUSR | S_IWUSR), 0);
}

#endif
