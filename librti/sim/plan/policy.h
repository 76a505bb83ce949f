/* What a method asks of the engine and the rollback engine, and the user's settings for that. */
#ifndef PLAN_POLICY_H
#define PLAN_POLICY_H

#include <stdbool.h>
#include <stdint.h>

/* Zeroed, it is that of a method which runs only safe events. */
struct policy {
    bool predicts;
    bool is_optimistic;
    bool cancels_lazily;    /* what an undone event has sent stands until it has run again */
    bool rolls_back_lazily; /* a late event that is read-only undoes nothing */
    bool reevaluates;       /* what is undone counts again if the state turns out the same */
    bool holds_messages;    /* an event for another federate waits until its cause is certain */
};

struct warp_settings {
    double window;         /* 0 to adapt it */
    double memory_mb;      /* for each federate's past */
    int64_t save_interval; /* 0 to adapt it */
    bool self_check;
};

#endif
