/* What a model gives the kernel, and the main() that runs it. */
#ifndef RTI_SIM_MODEL_H
#define RTI_SIM_MODEL_H

#include <rti/sim/forecast.h>
#include <rti/sim/lp.h>
#include <rti/sim/setup.h>

/* A value that users change with --set NAME=VALUE. It has one of the four variables, whose initial
 * value is the default. */
typedef struct rti_sim_parameter {
    const char *name;
    const char *help;
    double *real;
    int64_t *integer;
    bool *flag;
    const char **text;
    /* The range of a number, ends included. With both zero it has none. An end may be INFINITY,
     * but a value is finite. */
    double least;
    double most;
} rti_sim_parameter;

typedef struct rti_sim_measure {
    const char *name;
    const char *help;
    rti_measure_kind kind;
} rti_sim_measure;

/* Only `name` and `handle` are needed. Names are letters, digits and underscores. */
typedef struct rti_sim_model {
    const char *name;
    const char *summary; /* one line for the help */

    /* The first two end with an entry that has no name, and the third with NULL. A measure and a
     * kind of event are known by their index. */
    const rti_sim_parameter *parameters;
    const rti_sim_measure *measures;
    const char *const *event_kinds;

    /* `configure` can set these three instead; see setup.h. */
    uint32_t lps;
    double lookahead; /* the least delay of an event for another LP */
    double until;     /* the default end time; 0 runs until no event is left */

    size_t state_size; /* each state starts as that many zero bytes */
    bool promises;     /* the model calls rti_lp_promise() */
    const char *fom;   /* the text of a FOM module with the classes of rti_lp_publish() */

    /* Runs once in each process, when the parameters are set. */
    void (*configure)(rti_sim_setup *setup);
    /* Runs for each LP before any event, at time 0. */
    void (*init)(rti_lp *lp, void *state);
    void (*handle)(rti_lp *lp, void *state, const rti_sim_event *event);
    /* Runs for each LP at the end time, for last measures and output. It cannot schedule. */
    void (*finish)(rti_lp *lp, void *state);
    /* The federate of an LP, from 0. Default: blocks of neighbouring numbers. */
    uint32_t (*map)(uint32_t lp, uint32_t federates);

    /* The size of a step, for the stepping methods; `configure` can set it instead. It changes no
     * event's time. Default: the lookahead, or the least delay of a link. */
    double step;

    /* Whether an event leaves its LP's state and random stream as they are, like a query. It may
     * still schedule, measure and print. Under timewarp-lazy-rollback, a late one undoes nothing.
     * The answer depends on the event alone, and every method checks it. */
    bool (*is_read_only)(const rti_sim_event *event);

    /* Lists an LP's potential output messages; see forecast.h. The methods `predicted` and `paced`
     * call it after `init`, and then now and then between events. `now` is the time of the LP's
     * last event. */
    void (*predict)(rti_forecast *forecast, uint32_t lp, double now, const void *state);
} rti_sim_model;

RTI_API int rti_sim_main_sized(const rti_sim_model *model, int argc, char **argv, size_t model_size,
                               size_t parameter_size, size_t measure_size);

/* Reads the common flags, runs this process's part of the model, prints the result or the error,
 * and returns the exit status: 0 done, 1 failed, 2 wrong call. */
static inline int rti_sim_main(const rti_sim_model *model, int argc, char **argv)
{
    return rti_sim_main_sized(model, argc, argv, sizeof *model, sizeof(rti_sim_parameter),
                              sizeof(rti_sim_measure));
}

#endif
