/* What a federate can add to rtiexec's log. */
#ifndef RTI_LOG_H
#define RTI_LOG_H

#include <rti/types.h>

/* Adds a row to the log's view `results`: the measure `name` had this value at `time`, which may be
 * any time of the federation's type. A value that is NaN reads as NULL. No other federate sees it.
 * Like a send, the call does not wait for rtiexec. It succeeds also when there is no log. */
RTI_API rti_status rti_record_result(rti_federate *federate, rti_time time, const char *name,
                                     double value);

#endif
