/* What a process does at each event. Each process is an LP. */
#ifndef TRAFFIC_PROCESS_H
#define TRAFFIC_PROCESS_H

#include "profile.h"

enum kind { SEND, READ, LOCAL_WRITE, SPREADING_WRITE, IDLE_WRITE, REPLY, AWAITED_REPLY, KINDS };
enum measure { MESSAGES, REPLIES, COMPUTATION };

extern const char *const kind_names[KINDS + 1];

/* All that the processes share. */
struct play {
    struct profile profile;
    double unit_us;
    bool narrate;
};

void process_start(rti_lp *lp, const struct play *play);
void process_handle(rti_lp *lp, void *state, const rti_sim_event *event, const struct play *play);
bool process_is_read_only(const rti_sim_event *event);

#endif
