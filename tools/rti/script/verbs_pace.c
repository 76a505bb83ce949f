/* Verbs for real time. A script has no clock, so they are those of a pause. */
#include "turn.h"

static rti_status pause_all(struct turn *turn)
{
    return rti_pause_federation(turn->federate, NULL);
}

static rti_status resume_all(struct turn *turn)
{
    return rti_resume_federation(turn->federate, NULL);
}

static rti_status step_all(struct turn *turn)
{
    return rti_step_federation(turn->federate, NULL, turn_time(turn, 0));
}

static rti_status query(struct turn *turn)
{
    rti_pace pace = {0};
    rti_status status = rti_query_pace(turn->federate, NULL, &pace);
    phrase_add_time(&turn->answer, pace.time);
    return status;
}

const struct verb pace_verbs[] = {
    {"pause", "", pause_all, VERB_CALL},
    {"resume", "", resume_all, VERB_CALL},
    {"pause-after", "L", step_all, VERB_CALL},
    {"paced-time-is", "T", query, VERB_QUERY},
    {0},
};
