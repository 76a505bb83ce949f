/* Plays a profile of messages and computation, in place of a model that has not been written. */
#include "cases.h"
#include "process.h"

extern const char model_fom[];

static const char default_case[] = "A";
static const char *case_letter = default_case;
static const char *profile_path;
static struct play play = {.unit_us = 2.5};

static const rti_sim_parameter parameters[] = {
    {"case", "one of West's cases: A, B, C or D", .text = &case_letter},
    {"profile", "a JSON file to play in place of a case", .text = &profile_path},
    {"unit_us", "microseconds of processor time for a unit of computation", .real = &play.unit_us,
     .most = 1e9},
    {"narrate", "print each event", .flag = &play.narrate},
    {0},
};

static const rti_sim_measure measures[] = {
    [MESSAGES] = {"messages", "sent, not counting replies", RTI_MEASURE_COUNTER},
    [REPLIES] = {"replies", "sent", RTI_MEASURE_COUNTER},
    [COMPUTATION] = {"computation", "of all events, in the profile's units", RTI_MEASURE_COUNTER},
    {0},
};

static void configure(rti_sim_setup *setup)
{
    if (profile_path && case_letter != default_case) {
        rti_sim_refuse(setup, "set case or profile, not both");
        return;
    }
    rti_json file =
        profile_path ? rti_sim_read_json(setup, profile_path) : case_open(setup, case_letter);
    profile_read(&play.profile, setup, file);
    rti_sim_set_lps(setup, play.profile.processes);
    rti_sim_set_lookahead(setup, play.profile.delay);
    rti_sim_set_until(setup, play.profile.until);
}

static uint32_t map(uint32_t lp, uint32_t federates)
{
    const struct group *group = play.profile.group_of[lp];
    if (group->federate_count == 0)
        return (uint32_t)((uint64_t)lp * federates / play.profile.processes);
    return group->federates[(lp - group->first) % group->federate_count] % federates;
}

static void init(rti_lp *lp, void *state)
{
    (void)state;
    process_start(lp, &play);
}

static void handle(rti_lp *lp, void *state, const rti_sim_event *event)
{
    process_handle(lp, state, event, &play);
}

int main(int argc, char **argv)
{
    const rti_sim_model model = {
        .name = "traffic",
        .summary = "processes that send and compute as a profile says",
        .parameters = parameters,
        .measures = measures,
        .event_kinds = kind_names,
        .fom = model_fom,
        .configure = configure,
        .init = init,
        .handle = handle,
        .map = map,
        .is_read_only = process_is_read_only,
    };
    return rti_sim_main(&model, argc, argv);
}
